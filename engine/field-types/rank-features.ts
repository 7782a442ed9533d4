import { illegalArgument } from "../errors";
import { isNumber, type Json, jsonFloat, JsonObject, kindOf } from "../json";
import * as common from "../mapping/common-parameters";
import type { Field, FieldBase } from "../mapping/field";
import { defineFieldType, type FieldType } from "../mapping/field-type";
import type { MappedDraft } from "../mapping/mapped-draft";
import { termsOf } from "../mapping/values/doc-values";
import { kinds, optional } from "../parameters";
import { hasValue } from "../queries/fields/exists";
import {
  type FeatureField,
  FeaturePrimitive,
  keptWeight,
  LINEAR,
} from "../queries/fields/features";
import { type FieldQueries, withQueries } from "../queries/fields/field-queries";
import { conventions } from "../runtime";
import { fromScalars, levelByLevel, refuseFormat } from "./source-values";

const SMALLEST_NORMAL_FLOAT = 2 ** -126;
const HINT = "Use the `rank_feature` query.";

const POSITIVE_IMPACT = optional(
  common.flag,
  "Whether a higher value should score higher, and not lower.",
  true,
);

export const rankFeature: FieldType = defineFieldType({
  help: "A positive number, such as a popularity, that the `rank_feature` query adds to scores.",
  parameters: {
    positive_score_impact: POSITIVE_IMPACT,
    null_value: common.nullValue(kinds.float),
    meta: common.meta,
  },
  build({ positive_score_impact: isPositive }, base) {
    const field: FeatureField = {
      ...base,
      ...fromScalars(base, (value) => jsonFloat(Math.fround(Number(String(value))))),
      isIndexed: true,
      features: "one",
      hasPositiveImpact: isPositive,
      indexed: (shard, doc) => shard.numbers(base.name)?.valuesOf(doc).map(String) ?? [],
    } as FeatureField;
    return {
      field: withQueries(field, { exists: () => hasValue(field), term: refuse(base), hint: HINT }),
      write: (value, draft) => addFeature(draft, base.name, base.name, weightOf(value, isPositive)),
    };
  },
});

export const rankFeatures: FieldType = defineFieldType({
  help: "An object of positive numbers, such as topic weights, for the `rank_feature` query.",
  parameters: { positive_score_impact: POSITIVE_IMPACT, meta: common.meta },
  build({ positive_score_impact: isPositive }, base) {
    const refuseTerm = refuse(base);
    return {
      // A null is to reach `write`, which refuses it.
      field: featuresField({ ...base, nullValue: null }, isPositive, {
        exists: refuse(base),
        term: (value) =>
          conventions().treatsFeaturesAsTerms
            ? new FeaturePrimitive(base.name, String(value), LINEAR)
            : refuseTerm(),
      }),
      write(value, draft) {
        if (!(value instanceof JsonObject)) {
          throw illegalArgument(`It holds an object of numbers, but was given ${kindOf(value)}`);
        }
        for (const [feature, given] of value) {
          if (feature.includes(".") && conventions().treatsFeaturesAsTerms) {
            throw illegalArgument(`The feature [${feature}] has a dot in its name`);
          }
          if (given !== null) addFeature(draft, base.name, feature, weightOf(given, isPositive));
        }
      },
    };
  },
});

/** A field whose keys are features. Write them with `addFeature`. */
export function featuresField(base: FieldBase, isPositive: boolean, queries: FieldQueries): Field {
  const field: FeatureField = {
    ...base,
    isIndexed: true,
    features: "several",
    hasPositiveImpact: isPositive,
    fetcher(format) {
      refuseFormat(base, format);
      return (found) => found.flatMap(levelByLevel).filter((value) => value !== null);
    },
    stored: (value) => value,
    indexed: (shard, doc) => termsOf(shard, base.name, doc),
  };
  return withQueries(field, { hint: HINT, ...queries });
}

/** The features of each draft's field, since an object may have thousands. */
const written = new WeakMap<object, Set<string>>();

export function addFeature(
  draft: MappedDraft,
  field: string,
  feature: string,
  weight: number,
): void {
  const terms = draft.terms(field, false);
  const seen = written.get(terms) ?? new Set();
  if (seen.has(feature)) throw illegalArgument(`The feature [${feature}] has more than one value`);
  written.set(terms, seen.add(feature));
  terms.addTerm(feature);
  draft.addNumbers(field, [keptWeight(weight)], false);
}

export function weightOf(value: Json, isPositive: boolean = true): number {
  if (!isNumber(value) && typeof value !== "string") {
    throw illegalArgument(`A feature's value must be a number, but is ${kindOf(value)}`);
  }
  const given = Math.fround(Number(String(value)));
  const weight = isPositive ? given : Math.fround(1 / given);
  if (weight >= SMALLEST_NORMAL_FLOAT && weight < Infinity) return weight;
  throw illegalArgument(`A feature's value must be a positive number, but is [${value}]`);
}

function refuse({ name, type }: FieldBase): () => never {
  return () => {
    throw illegalArgument(`This query cannot run on the [${type}] field [${name}]`, { hint: HINT });
  };
}
