import { badRequest, Fault } from "../../errors";
import { jsonDouble } from "../../json";
import { UNSIGNED_LONG } from "../../mapping/values/number-order";
import { jsonLong } from "../../mapping/values/value-format";
import { kinds, optional } from "../../parameters";
import type { Key } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { TERM_SOURCES, ValueSource } from "../value-source";
import { goTogether, termChoice, termTest } from "./term-filter";
import { TOP_TERMS_PARAMETERS, topTerms } from "./top-terms";

export const terms: AggregationDefinition = defineAggregation({
  name: "terms",
  help: "A bucket for each of the most frequent values of a field.",
  family: "bucket",
  parameters: {
    ...sourceParameters(),
    ...TOP_TERMS_PARAMETERS,
    format: formatParameter,
    include: optional(termChoice, "Keeps only these values: a pattern, a list or a partition."),
    exclude: optional(termChoice, "Leaves out these values: a pattern or a list."),
    execution_hint: optional(
      kinds.choice("map", "global_ordinals"),
      "How a real server counts. It never changes the answer.",
    ),
  },
  check(values) {
    checkSource(values);
    if (goTogether(values.include, values.exclude)) return;
    const reason = "[include] and [exclude] must be both patterns or both lists";
    throw badRequest(Fault.badMember, reason);
  },
  prepare(values, context) {
    const source = new ValueSource(values, context, TERM_SOURCES);
    const [includes, excludes] = [values.include, values.exclude].map((choice) =>
      choice === undefined ? undefined : termTest(choice, source, context),
    );
    const accepts = (key: Key): boolean => (includes?.(key) ?? true) && !excludes?.(key);
    const aggregator = topTerms(values, context, {
      keys: (matches) => source.keys(matches),
      describe: (key) => describe(key, source),
      standIn:
        source.holds === "strings" && source.field && !values.script ? source.missing : undefined,
      accepts: includes || excludes ? accepts : undefined,
    });
    return { ...aggregator, typeName: typeNameOf(source) };
  },
});

function describe(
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
