import {
  type Aggregation,
  type AggregationDefinition,
  defineAggregation,
} from "../../../aggregations/aggregation";
import { docCountOf } from "../../../aggregations/doc-count";
import { illegalArgument, unsupported } from "../../../errors";
import { jsonDouble } from "../../../json";
import { kinds, optional, required } from "../../../parameters";

const probabilityKind = kinds.refine(kinds.double, (probability, { place }) => {
  if ((probability > 0 && probability <= 0.5) || probability === 1) return probability;
  throw illegalArgument("[probability] must be above 0 and at most 0.5, or else 1", { place });
});

const isFieldsEnd = ({ definition, body }: Aggregation): boolean =>
  ["min", "max"].includes(definition.name) && !body.has("script") && !body.has("missing");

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
    const own = { seed, shard_seed, probability: jsonDouble(probability) };
    const needsOnlyEnds = children.aggregations.every(isFieldsEnd);
    return {
      select: (selection) => selection,
      answer(selection) {
        // A real server reads the ends of a whole shard from its index, and draws no documents.
        const drawn = selection.filter(
          ({ docs, shard }) => !needsOnlyEnds || docs.length < shard.store.liveRoots().length,
        );
        return children.answer(selection, { ...own, doc_count: docCountOf(drawn) });
      },
    };
  },
});
