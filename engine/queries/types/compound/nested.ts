import { Fault, illegalArgument } from "../../../errors";
import { kinds, optional, required } from "../../../parameters";
import { defineQuery } from "../../define";
import { shardError } from "../../failures";
import { unmapped } from "../../fields/lookup";
import { confinedTo } from "../../fields/nesting";
import { subQuery } from "../../parse";
import { BlockJoinPrimitive } from "../../primitives/block-join";
import type { QueryContext, QueryDefinition } from "../../query";

export const nested: QueryDefinition = defineQuery({
  name: "nested",
  help: "Runs a query on each nested object by itself, and matches the documents that hold a hit.",
  parameters: {
    path: required(kinds.fieldName("nested"), "The nested field."),
    query: required(subQuery(), "The query for one object. It names fields by their full path."),
    score_mode: optional(
      kinds.choice("avg", "sum", "min", "max", "none"),
      "How the scores of the matching objects make the document's score.",
      "avg",
    ),
    ignore_unmapped: optional(kinds.boolean, "Matches nothing if `path` is not mapped.", false),
    inner_hits: optional(kinds.object, "Returns the objects that matched, with each hit."),
  },
  missingType: Fault.badArgument,
  childContext: ({ values }, context) => inside(values.path, context),
  bind({ values }, context) {
    const { path, inner_hits: json } = values;
    const object = context.index.mapping.object(path);
    if (!object && values.ignore_unmapped) return unmapped(path);
    if (!object?.isNested) {
      throw shardError(`[nested] needs a nested field, but [${path}] is not mapped as one`, {
        hint: 'Give it "type": "nested" in the mapping, before any document is indexed.',
      });
    }
    const inner = inside(path, context);
    const primitive = values.query.bind(inner);
    const parentPath = context.nestedPaths.at(-1);
    const children = inner.innerHits;
    const shown =
      json && values.query.isWidenedForInnerHits
        ? values.query.bind({ ...inner, innerHits: [], isForInnerHits: true })
        : primitive;
    context.innerHits.push(
      ...(json ? [{ json, path, parentPath, primitive: shown, children }] : children),
    );
    return new BlockJoinPrimitive(
      confinedTo(path, primitive, inner),
      path,
      parentPath,
      values.score_mode,
    );
  },
});

function inside(path: string, context: QueryContext): QueryContext {
  const nestedPaths = [...context.nestedPaths, path];
  const limit = context.index.settings.integer("query.max_nested_depth");
  if (nestedPaths.length <= limit) return { ...context, nestedPaths, innerHits: [] };
  throw illegalArgument(`[nested] queries stand inside each other past the limit of ${limit}`, {
    hint: "The index setting `query.max_nested_depth` sets the limit.",
  });
}
