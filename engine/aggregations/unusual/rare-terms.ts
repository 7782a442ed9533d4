import { illegalArgument } from "../../errors";
import { kinds, optional } from "../../parameters";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { BucketOrder } from "../bucket-order";
import { checkTermChoices, TERM_CHOICES, termFilter } from "../buckets/term-filter";
import { describeTerm } from "../buckets/terms";
import { Groups } from "../groups";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { TERM_SOURCES, ValueSource } from "../value-source";

const MAX_RARE_COUNT = 100;

const countKind = kinds.refine(kinds.integer, (count, { key, place }) => {
  if (count <= MAX_RARE_COUNT) return count;
  throw illegalArgument(`[${key}] must be at most ${MAX_RARE_COUNT}, but is [${count}]`, { place });
});

export const rareTerms: AggregationDefinition = defineAggregation({
  name: "rare_terms",
  help: "A bucket for each value that few documents have, the rarest first.",
  family: "bucket",
  parameters: {
    ...sourceParameters(),
    ...TERM_CHOICES,
    format: formatParameter,
    max_doc_count: optional(countKind, "The most documents that a rare value is in.", 1),
    precision: optional(
      kinds.atLeast(0.00001, kinds.double),
      "How often a real server may miss a rare value. Here, none is missed.",
      0.001,
    ),
  },
  check(values) {
    checkSource(values);
    checkTermChoices(values);
  },
  prepare(values, context) {
    const source = new ValueSource(values, context, TERM_SOURCES);
    if (source.isFloating) throw illegalArgument("[rare_terms] cannot use values with fractions");
    const accepts = termFilter(values, source, context);
    const order = new BucketOrder([{ by: "_count", sign: 1 }], context);
    const isUnmapped = !source.field && !values.script && source.missing === undefined;
    return {
      typeName: isUnmapped ? "sterms" : source.isNumeric ? "lrareterms" : "srareterms",
      answer(selection) {
        const groups = new Groups(selection, (matches) => source.keys(matches));
        const rare = groups
          .all()
          .filter((group) => groups.count(group) <= values.max_doc_count)
          .filter((group) => accepts?.(groups.key(group)) ?? true);
        const buckets = order.answer(groups, order.first(groups, rare, rare.length), (group) => ({
          ...describeTerm(groups.key(group), source),
          doc_count: groups.count(group),
        }));
        return { buckets };
      },
    };
  },
});
