import { mentionsIn } from "../evidence/field-mentions";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import { spell } from "../evidence/text-edits";
import { code } from "../evidence/wording";

/** A field of nested objects, sought in the document that holds them. */
export function nestedField(failed: FailedClause): Suspicion | undefined {
  const { mapping, source, query, clause } = failed;
  const level = clause.context.nestedPaths.at(-1);
  const mentions = mentionsIn(failed);
  const field = mentions
    .flatMap(({ name }) => mapping.field(name) ?? [])
    .find(
      ({ nestedPath }) => nestedPath !== level && nestedPath?.startsWith(level ? `${level}.` : ""),
    );
  if (!field) return;
  const path = field.nestedPath!;
  const opening = `{ "nested": { "path": ${spell(path)}, "query": `;
  return {
    type: "nested_field",
    remedies: [
      {
        label: "Wrap it in `nested`",
        edits: source.wrap(source.spanOf(query.json), opening, " } }"),
      },
    ],
    confirm(missed, isCured) {
      // With `include_in_parent`, the values are in the parent too.
      if (missed.indexed(field).length > 0 || (mentions.length > 1 && !isCured)) return undefined;
      return `${code(path)} is nested, so each of its objects is a hidden document of its own, and only a \`nested\` query can see ${code(field.name)}.`;
    },
  };
}
