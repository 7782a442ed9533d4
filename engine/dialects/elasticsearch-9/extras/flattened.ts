import { illegalArgument, unsupported } from "../../../errors";
import { flatMapper } from "../../../field-types/flat";
import { keyword } from "../../../field-types/keyword";
import { eachScalar, refuseFormat } from "../../../field-types/source-values";
import { isScalar, type Json, JsonObject } from "../../../json";
import * as common from "../../../mapping/common-parameters";
import { defineFieldType, type FieldType } from "../../../mapping/field-type";
import { kinds, notSupported, optional } from "../../../parameters";
import { queriesOf, withQueries } from "../../../queries/fields/field-queries";

export const flattened: FieldType = defineFieldType({
  help: "A whole object as one field. Its values are keywords, found by their dotted paths.",
  parameters: {
    index: common.index,
    doc_values: common.docValues,
    depth_limit: optional(kinds.atLeast(0, kinds.integer), "How deep objects may nest in it.", 20),
    null_value: common.nullValue(kinds.string),
    eager_global_ordinals: common.eagerGlobalOrdinals,
    ignore_above: optional(kinds.integer, "Leave longer values out of the index.", 2 ** 31 - 1),
    index_options: optional(
      common.exactChoice("docs", "freqs"),
      "Accepted, but a repeated value still counts once.",
      "docs",
    ),
    similarity: common.similarity,
    split_queries_on_whitespace: keyword.parameters.split_queries_on_whitespace,
    time_series_dimensions: notSupported,
    properties: notSupported,
    meta: common.meta,
  },
  updatable: ["depth_limit", "eager_global_ordinals", "ignore_above"],
  order: "terms",

  build(values, base, context) {
    if (values.split_queries_on_whitespace) {
      throw unsupported("[split_queries_on_whitespace] on a [flattened] field");
    }
    common.findSimilarity(values.similarity, context);
    /** Without nulls, long values and empty lists. */
    const pruned = (json: Json): Json | undefined => {
      if (json === null) return values.null_value;
      if (isScalar(json)) return String(json).length > values.ignore_above ? undefined : json;
      if (json instanceof JsonObject) {
        const members = Array.from(json, ([key, value]) => [key, pruned(value)] as const);
        return new JsonObject(
          members.filter(([, value]) => value !== undefined) as [string, Json][],
        );
      }
      const items = json.map(pruned).filter((item) => item !== undefined);
      return items.length > 0 ? items : undefined;
    };
    const refuse = (): never => {
      throw illegalArgument(`One key of the [flattened] field [${base.name}] takes no pattern`);
    };
    const mapper = flatMapper(
      { ...base, nullValue: undefined },
      {
        // The real server takes `index_options` and `similarity`, and scores as without them.
        indexOptions: "docs",
        similarity: common.findSimilarity(undefined, context),
        ignoreAbove: values.ignore_above,
        depthLimit: values.depth_limit,
        nullValue: values.null_value,
        prefixOf: (key) => `${key}\0`,
        whole: (plain) => ({
          ...plain,
          fetcher(format) {
            refuseFormat(base, format);
            return (found) =>
              found.map(pruned).filter((each) => each instanceof JsonObject && each.size > 0);
          },
        }),
        keyed: (plain, key) =>
          withQueries(
            {
              ...plain,
              nullValue: values.null_value,
              sourcePaths: base.sourcePaths.map((path) => `${path}.${key}`),
              fetcher(format) {
                refuseFormat(plain, format);
                return eachScalar((value) => value);
              },
            },
            { ...queriesOf(plain), wildcard: refuse, regexp: refuse, fuzzy: refuse },
          ),
      },
    );
    return { ...mapper, takesDottedKeys: true };
  },
});
