import { Fault, illegalArgument } from "../../../errors";
import { addFeature, featuresField, weightOf } from "../../../field-types/rank-features";
import { JsonObject, kindOf } from "../../../json";
import * as common from "../../../mapping/common-parameters";
import { defineFieldType, type FieldType } from "../../../mapping/field-type";
import { kinds, modelParameter, optional, required, type Values } from "../../../parameters";
import { defineQuery, type QueryDefinition } from "../../../queries";
import { checkClauseCount } from "../../../queries/clause-limit";
import { boolOf } from "../../../queries/combine";
import { hasValue } from "../../../queries/fields/exists";
import { FeaturePrimitive, hasFeatures, LINEAR } from "../../../queries/fields/features";
import { onField } from "../../../queries/fields/lookup";
import { boosted, MatchNonePrimitive } from "../../../queries/primitives";
import type { Shard } from "../../../store";

const PRUNING = {
  prune: optional(kinds.boolean, "Drops the query's tokens that are both common and light."),
  pruning_config: optional(
    kinds.objectOf({
      tokens_freq_ratio_threshold: optional(
        kinds.float,
        "A token is common if it is this many times as frequent as the average one.",
        5,
      ),
      tokens_weight_threshold: optional(
        kinds.float,
        "It is light below this share of the greatest weight.",
        0.4,
      ),
      only_score_pruned_tokens: optional(
        kinds.boolean,
        "Keeps those tokens alone, for a rescore.",
        false,
      ),
    }),
    "Which tokens `prune` drops.",
  ),
};

type Pruning = Partial<Values<typeof PRUNING>>;

const USUAL_PRUNING = {
  tokens_freq_ratio_threshold: 5,
  tokens_weight_threshold: 0.4,
  only_score_pruned_tokens: false,
};

const pruningKind = kinds.objectOf(PRUNING);

export const sparseVector: FieldType = defineFieldType({
  help: "An object of tokens and their weights, as a sparse model gives for a text.",
  parameters: {
    store: common.store,
    index_options: optional(
      {
        shape: pruningKind.shape,
        read: (json, at) => ({ json, pruning: pruningKind.read(json, at) }),
      },
      "How queries on it are pruned, unless they say.",
    ),
    meta: common.meta,
  },
  updatable: ["index_options"],
  build({ index_options: options }, base, context) {
    const isRebuilt = context.setting("mapping.exclude_source_vectors") !== "false";
    const field = featuresField(base, true, {
      exists: () => hasValue({ ...base, isIndexed: true }),
      term: (value) => new FeaturePrimitive(base.name, String(value), LINEAR),
    });
    return {
      field: Object.assign(field, {
        isOneValue: () => true,
        inSource: isRebuilt ? "ifAsked" : "unlessRefused",
        pruning: options?.pruning ?? { prune: true },
      }),
      write(value, draft) {
        // A token that comes twice keeps its greater weight.
        const weights = new Map<string, number>();
        for (const object of [value].flat().filter((each) => each !== null)) {
          if (!(object instanceof JsonObject))
            throw illegalArgument(`It holds an object of weights, but was given ${kindOf(object)}`);
          for (const [token, given] of object)
            if (given !== null)
              weights.set(token, Math.max(weights.get(token) ?? 0, weightOf(given)));
        }
        draft.terms(base.name, false);
        for (const [token, weight] of weights) addFeature(draft, base.name, token, weight);
      },
      printed: { index_options: options?.json },
    };
  },
});

const weightsKind = kinds.refine(kinds.object, (object, reading) =>
  Array.from(
    object,
    ([key, weight]) =>
      [key, kinds.atLeast(0, kinds.float).read(weight, { ...reading, key })] as const,
  ),
);

export const sparseVectorQuery: QueryDefinition = defineQuery({
  name: "sparse_vector",
  help: "Scores by the dot product of given token weights with a document's.",
  parameters: {
    field: required(
      kinds.fieldName("sparse_vector", "rank_features"),
      "The field of tokens and weights.",
    ),
    query_vector: required(weightsKind, "The query's tokens, each with its weight."),
    inference_id: modelParameter,
    query: modelParameter,
    ...PRUNING,
  },
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
  bind: ({ values }, context) =>
    onField(values.field, context, (field) => {
      if (!hasFeatures(field) || field.features !== "several")
        throw illegalArgument(
          `[${field.name}] is a [${field.type}] field, which holds no tokens with weights`,
        );
      const mapped = "pruning" in field ? (field.pruning as Pruning) : {};
      const isPruned = values.prune ?? mapped.prune;
      const config = values.pruning_config ?? mapped.pruning_config ?? USUAL_PRUNING;
      const tokens = isPruned
        ? pruned(values.query_vector, config, context.view.shard, field.name)
        : values.query_vector;
      checkClauseCount(tokens.length);
      if (tokens.length === 0) return new MatchNonePrimitive("no tokens");
      return boolOf(
        "should",
        tokens.map(([token, weight]) =>
          boosted(new FeaturePrimitive(field.name, token, LINEAR), weight),
        ),
      );
    }),
});

type Token = readonly [token: string, weight: number];

function pruned(
  tokens: readonly Token[],
  config: typeof USUAL_PRUNING,
  shard: Shard,
  field: string,
): readonly Token[] {
  const terms = shard.terms(field);
  if (!terms) return [];
  const average = terms.sumTotalTermFreq / terms.dictionary.size;
  const heaviest = tokens.reduce((most, [, weight]) => Math.max(most, weight), 0);
  return tokens.filter(([token, weight]) => {
    const id = terms.dictionary.find(token);
    if (id < 0) return false;
    const isRare = terms.docFreq(id) < config.tokens_freq_ratio_threshold * average;
    return (
      (isRare || weight > config.tokens_weight_threshold * heaviest) !==
      config.only_score_pruned_tokens
    );
  });
}
