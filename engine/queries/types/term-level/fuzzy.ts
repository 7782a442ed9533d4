import { Fault } from "../../../errors";
import { defineFieldQuery } from "../../define";
import { onField } from "../../fields/lookup";
import { similarTo } from "../../fields/patterns";
import type { QueryDefinition } from "../../query";
import { AUTO_FUZZINESS } from "../../values/fuzziness";
import { parseRewrite, REWRITE } from "../../values/rewrite";
import { textOf } from "../../values/scalars";
import {
  FUZZINESS,
  MAX_EXPANSIONS,
  PREFIX_LENGTH,
  soughtValue,
  TRANSPOSITIONS,
} from "../../values/term-parameters";

export const fuzzy: QueryDefinition = defineFieldQuery({
  name: "fuzzy",
  help: "Matches terms within one or two edits of a word.",
  fieldKey: { style: "keyed", shorthand: "value", types: ["keyword", "text"] },
  parameters: {
    value: soughtValue("The word. It is not analyzed."),
    fuzziness: FUZZINESS,
    prefix_length: PREFIX_LENGTH,
    max_expansions: MAX_EXPANSIONS,
    transpositions: TRANSPOSITIONS,
    rewrite: REWRITE,
  },
  synonyms: { term: "value" },
  missingType: Fault.badArgument,
  bind({ field, values }, context) {
    return onField(field, context, (found) => {
      const options = {
        fuzziness: values.fuzziness ?? AUTO_FUZZINESS,
        prefixLength: values.prefix_length,
        maxExpansions: values.max_expansions,
        allowsSwaps: values.transpositions,
        usesDocValues: values.rewrite === undefined,
        rewrite: parseRewrite(values.rewrite),
      };
      return similarTo(found, textOf(values.value), options, context);
    });
  },
});
