import { closest } from "../../../errors";
import { hasFeatures } from "../../../queries/fields/features";
import { mentionsIn } from "../evidence/field-mentions";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

/** A name that the mapping lacks. A query on it is no error, and matches nothing. */
export function unmappedField(failed: FailedClause): Suspicion | undefined {
  const { mapping } = failed;
  const mentions = mentionsIn(failed);
  const isKnown = (name: string): boolean =>
    (failed.is("rank_feature") && hasFeatures(mapping.field(name.replace(/\.[^.]*$/, "")))) ||
    Boolean(mapping.field(name) ?? (failed.is("exists") && mapping.object(name)));
  const unknown = mentions.filter(({ name }) => !isKnown(name));
  if (unknown.length === 0) return;
  const remedies = unknown.flatMap(({ name, rename }) =>
    likelyNames(name, failed).map((meant) => ({
      name,
      label: `Search ${code(meant)}`,
      edits: rename(meant),
    })),
  );
  return {
    type: "unmapped_field",
    remedies: remedies.map(({ label, edits }) => ({ label, edits })),
    confirm({ doc }) {
      const cure = remedies.find((remedy) => failed.changedBy(remedy)?.matches(doc));
      // Among fields that do exist, a stray name is the cause only if mending it helps.
      const isAlone = unknown.length === mentions.length && !failed.is("query_string");
      if (!cure && !isAlone) return undefined;
      const { name } = cure ?? unknown[0];
      const index = code(failed.clause.context.index.name);
      return mapping.object(name)
        ? `${code(name)} is an object in ${index}, and only the fields inside it can be searched.`
        : `${index} has no field ${code(name)}, and a query on a field that does not exist matches nothing.`;
    },
  };
}

function likelyNames(name: string, failed: FailedClause): string[] {
  const { mapping } = failed;
  const names = mapping.fieldNames("*");
  const near = [
    closest(name, names),
    names.find((each) => name.startsWith(`${each}.`)),
    ...names.filter((each) => each.endsWith(`.${name}`) || each.startsWith(`${name}.`)).slice(0, 5),
  ].flatMap((each) => (each === undefined ? [] : mapping.field(each)!));
  return [
    ...new Set(
      near.flatMap((field) => [field, ...failed.siblings(field)]).map((field) => field.name),
    ),
  ];
}
