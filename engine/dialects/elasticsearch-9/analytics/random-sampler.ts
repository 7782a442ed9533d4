import { type AggregationDefinition, defineAggregation } from "../../../aggregations/aggregation";
import { illegalArgument, unsupported } from "../../../errors";
import { jsonDouble } from "../../../json";
import { kinds, optional, required } from "../../../parameters";

const probabilityKind = kinds.refine(kinds.double, (probability, { place }) => {
  if ((probability > 0 && probability <= 0.5) || probability === 1) return probability;
  throw illegalArgument("[probability] must be above 0 and at most 0.5, or else 1", { place });
});

export const randomSampler: AggregationDefinition = defineAggregation({
  name: "random_sampler",
  help: "One bucket, of documents taken by chance. Scorebook runs it with a `probability` of 1.",
  family: "bucket",
  parameters: {
    probability: required(probabilityKind, "The chance that a document is taken."),
    seed: optional(kinds.integer, "Makes the same sample each time.", 0),
    shard_seed: optional(kinds.integer, "Makes the same sample on each copy of a shard."),
  },
  prepare({ probability, seed, shard_seed }, { children, enclosing, name, placeOf }) {
    if (enclosing.length > 0) throw illegalArgument(`[${name}] cannot be in another aggregation`);
    if (children.isEmpty) throw illegalArgument(`[${name}] needs aggregations inside it`);
    if (probability < 1) {
      const what =
        "a [random_sampler] whose [probability] is below 1, as no two servers draw alike";
      throw unsupported(what, placeOf("probability"));
    }
    // The real server counts only the documents that it draws, and here it draws none.
    const own = { seed, shard_seed, probability: jsonDouble(probability), doc_count: 0 };
    return {
      select: (selection) => selection,
      answer: (selection) => children.answer(selection, own),
    };
  },
});
