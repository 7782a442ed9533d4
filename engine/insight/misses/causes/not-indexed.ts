import type { Field } from "../../../mapping/field";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import { mentionsIn } from "../evidence/field-mentions";
import type { Change } from "../evidence/report";
import { code } from "../evidence/wording";

export const NOT_INDEXED = "not_indexed";

/** A value that is in `_source` and not in the index. */
export function notIndexed(failed: FailedClause): Suspicion | undefined {
  const mentions = mentionsIn(failed);
  for (const { name, rename } of mentions) {
    const field = failed.mapping.field(name);
    if (!field || isSearchable(field)) continue;
    const remedies = failed
      .siblings(field)
      .map((other): Change => ({ label: `Search ${code(other.name)}`, edits: rename(other.name) }));
    const reason = `The mapping sets \`index\` to false for ${code(name)}, so its values are kept in \`_source\` and cannot be searched.`;
    const isDecisive = mentions.length === 1 || failed.clause.error !== undefined;
    return {
      type: NOT_INDEXED,
      remedies,
      confirm: (_, isCured) => (isDecisive || isCured ? reason : undefined),
    };
  }
  const [{ name } = { name: undefined }] = mentions;
  if (name === undefined || mentions.length > 1 || failed.mapping.field(name)) return;
  return {
    type: NOT_INDEXED,
    remedies: [],
    confirm: (missed) =>
      missed.written([name]).length > 0
        ? `The document has ${code(name)} in \`_source\`, but the mapping left it out of the index, as \`dynamic: false\` and \`enabled: false\` do.`
        : undefined,
  };
}

/** Doc values can stand in for the index. */
function isSearchable({ isIndexed, hasDocValues }: Field): boolean {
  return isIndexed || hasDocValues;
}
