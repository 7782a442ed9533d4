import { isScalar, type Json, JsonObject } from "../json";
import { inHashMapOrder } from "../json/java-hash";
import type { Field } from "../mapping/field";
import { defineFieldType, type FieldType } from "../mapping/field-type";
import { MAX_OBJECT_DEPTH } from "../mapping/parse-mapping";
import { flatMapper } from "./flat";
import { levelByLevel, refuseFormat, sourceText } from "./source-values";
import { plainTerms } from "./term-values";

/** As Java prints its maps and lists. */
function javaText(json: Json): string {
  if (Array.isArray(json)) return `[${json.map(javaText).join(", ")}]`;
  if (!(json instanceof JsonObject)) return isScalar(json) ? sourceText(json) : "null";
  const members = inHashMapOrder([...json.keys()]).map(
    (key) => `${key}=${javaText(json.get(key)!)}`,
  );
  return `{${members.join(", ")}}`;
}

export const flatObject: FieldType = defineFieldType({
  help: "A whole object as one field. Its values are keywords, found by their dotted paths.",
  parameters: {},
  isStrict: true,

  build(_values, base, context) {
    // Even for one key, the real server gives the whole object.
    const fetcher: Field["fetcher"] = (format) => {
      refuseFormat(base, format);
      return (found) => found.flatMap(levelByLevel).flatMap((each) => (each ? javaText(each) : []));
    };
    return flatMapper(
      { ...base, isIndexed: true, hasDocValues: true },
      {
        ...plainTerms(context),
        ignoreAbove: Infinity,
        depthLimit: MAX_OBJECT_DEPTH,
        prefixOf: (key) => `${base.name}.${key}=`,
        whole: (plain) => ({ ...plain, fetcher, docValues: undefined }),
        keyed: (plain) => ({
          ...plain,
          fetcher,
          docValues: {
            ...plain.docValues!,
            holds: "opaque",
            unsupportedIn: ["terms", "multi_terms", "cardinality", "value_count", "missing"],
          },
        }),
      },
    );
  },
});
