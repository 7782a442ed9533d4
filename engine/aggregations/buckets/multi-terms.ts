import { illegalArgument } from "../../errors";
import { kinds, optional, required } from "../../parameters";
import { compareKeys, type Key } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  sourceParameters,
  zoneParameter,
} from "../source-parameters";
import { Tuples } from "../tuples";
import { TERM_SOURCES, ValueSource } from "../value-source";
import { termChoice, termTest } from "./term-filter";
import { TOP_TERMS_PARAMETERS, topTerms } from "./top-terms";

const sourceKind = kinds.objectOf({
  ...sourceParameters(),
  format: formatParameter,
  time_zone: zoneParameter,
  exclude: optional(termChoice, "Leaves out these values: a pattern or a list."),
});

const sourceList = kinds.refine(kinds.listOf(sourceKind), (sources) => {
  if (sources.length < 2) throw illegalArgument("[multi_terms] needs at least two [terms]");
  sources.forEach(checkSource);
  return sources;
});

export const multiTerms: AggregationDefinition = defineAggregation({
  name: "multi_terms",
  help: "A bucket for each of the most frequent combinations of several fields' values.",
  family: "bucket",
  parameters: {
    terms: required(sourceList, "The fields or scripts to combine, two or more."),
    ...TOP_TERMS_PARAMETERS,
  },
  prepare(values, context) {
    const sources = values.terms.map((each) => new ValueSource(each, context, TERM_SOURCES));
    const exclusions = values.terms.map(({ exclude }, at) =>
      exclude === undefined ? undefined : termTest(exclude, sources[at], context),
    );
    const tuples = new Tuples();
    const tupleOf = (key: Key): Key[] => tuples.of(key);

    return topTerms(values, context, {
      keys: (matches) => tuples.rows(sources.map((source) => source.keys(matches))),
      accepts: exclusions.some(Boolean)
        ? (key) => !tupleOf(key).some((part, at) => exclusions[at]?.(part))
        : undefined,
      compare: (left, right) =>
        tupleOf(left).reduce<number>(
          (order, key, at) => order || compareKeys(key, tupleOf(right)[at]),
          0,
        ),
      describe: (key) => ({
        key: sources.map(({ format, isFloating }, at) => format.json(tupleOf(key)[at], isFloating)),
        key_as_string: sources
          .map(({ format, isFloating }, at) => format.text(tupleOf(key)[at], isFloating))
          .join("|"),
      }),
    });
  },
});
