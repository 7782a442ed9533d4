import { jsonDouble } from "../../json";
import { UNSIGNED_LONG } from "../../mapping/values/number-order";
import { jsonLong } from "../../mapping/values/value-format";
import { kinds, optional } from "../../parameters";
import type { Key } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { TERM_SOURCES, ValueSource } from "../value-source";
import { checkTermChoices, TERM_CHOICES, termFilter } from "./term-filter";
import { TOP_TERMS_PARAMETERS, topTerms } from "./top-terms";

export const terms: AggregationDefinition = defineAggregation({
  name: "terms",
  help: "A bucket for each of the most frequent values of a field.",
  family: "bucket",
  parameters: {
    ...sourceParameters(),
    ...TOP_TERMS_PARAMETERS,
    format: formatParameter,
    ...TERM_CHOICES,
    execution_hint: optional(
      kinds.choice("map", "global_ordinals"),
      "How a real server counts. It never changes the answer.",
    ),
  },
  check(values) {
    checkSource(values);
    checkTermChoices(values);
  },
  prepare(values, context) {
    const source = new ValueSource(values, context, TERM_SOURCES);
    const aggregator = topTerms(values, context, {
      keys: (matches) => source.keys(matches),
      describe: (key) => describeTerm(key, source),
      standIn:
        source.holds === "strings" && source.field && !values.script ? source.missing : undefined,
      accepts: termFilter(values, source, context),
    });
    return { ...aggregator, typeName: typeNameOf(source) };
  },
});

export function describeTerm(
  key: Key,
  { format, isNumeric, isFloating }: ValueSource,
): Record<string, unknown> {
  if (!isNumeric) return { key: format.text(key, false) };
  return {
    key: isFloating ? jsonDouble(Number(key)) : jsonLong(key),
    key_as_string: format.isRaw ? undefined : format.text(key, isFloating),
  };
}

function typeNameOf({ isNumeric, isFloating, field }: ValueSource): string {
  if (!isNumeric) return "sterms";
  return isFloating ? "dterms" : field?.docValues.order === UNSIGNED_LONG ? "ulterms" : "lterms";
}
