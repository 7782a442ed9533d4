import type { Field } from "../../../mapping/field";
import { mentionsIn } from "../evidence/field-mentions";
import type { Change } from "../evidence/report";
import type { Suspect, Suspicion } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

export const NOT_INDEXED = "not_indexed";

/** A value that is in `_source` and not in the index. */
export function notIndexed(suspect: Suspect): Suspicion | undefined {
  const mentions = mentionsIn(suspect);
  for (const { name, rename } of mentions) {
    const field = suspect.mapping.field(name);
    if (!field || isSearchable(field)) continue;
    const remedies = suspect
      .siblings(field)
      .map((other): Change => ({ label: `Search ${code(other.name)}`, edits: rename(other.name) }));
    const reason = `The mapping sets \`index\` to false for ${code(name)}, so its values are kept in \`_source\` and cannot be searched.`;
    const isDecisive = mentions.length === 1 || suspect.clause.error !== undefined;
    return {
      type: NOT_INDEXED,
      remedies,
      confirm: (_, isCured) => (isDecisive || isCured ? reason : undefined),
    };
  }
  const [{ name } = { name: undefined }] = mentions;
  if (name === undefined || mentions.length > 1 || suspect.mapping.field(name)) return;
  return {
    type: NOT_INDEXED,
    remedies: [],
    confirm: (subject) =>
      subject.written([name]).length > 0
        ? `The document has ${code(name)} in \`_source\`, but the mapping left it out of the index, as \`dynamic: false\` and \`enabled: false\` do.`
        : undefined,
  };
}

/** Doc values can stand in for the index. */
function isSearchable({ isIndexed, hasDocValues, kind }: Field): boolean {
  return isIndexed || hasDocValues || kind === "constant" || kind === "id";
}
