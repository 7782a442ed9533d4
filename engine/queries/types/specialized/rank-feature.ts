import { badRequest, Fault, illegalArgument } from "../../../errors";
import { kinds, optional, required, type Values } from "../../../parameters";
import { defineQuery } from "../../define";
import {
  type FeatureFunction,
  FeaturePrimitive,
  hasFeatures,
  LINEAR,
  typicalWeight,
} from "../../fields/features";
import { unmapped } from "../../fields/lookup";
import type { QueryDefinition } from "../../query";

const f = Math.fround;
const FUNCTIONS = ["saturation", "log", "sigmoid", "linear"] as const;
const PIVOT_HELP = "The value that scores 0.5.";
const PIVOT_MEANING = "k, pivot feature value that would give a score contribution equal to w/2";

const PARAMETERS = {
  field: required(
    kinds.fieldName("rank_feature", "rank_features"),
    "A `rank_feature` field, or a `rank_features` field with a dot and one of its keys.",
  ),
  saturation: optional(
    kinds.objectOf({
      pivot: optional(kinds.float, `${PIVOT_HELP} Default: about the geometric mean.`),
    }),
    "Scores `S / (S + pivot)`. This is the default.",
  ),
  log: optional(
    kinds.objectOf(
      { scaling_factor: required(kinds.float, "Added to the value first. At least 1.") },
      { missingType: Fault.badArgument },
    ),
    "Scores `log(scaling_factor + S)`.",
  ),
  sigmoid: optional(
    kinds.objectOf(
      {
        pivot: required(kinds.float, PIVOT_HELP),
        exponent: required(kinds.float, "How steeply scores rise around the pivot."),
      },
      { missingType: Fault.badArgument },
    ),
    "Scores `S^exponent / (S^exponent + pivot^exponent)`.",
  ),
  linear: optional(kinds.objectOf({}), "Scores the value itself."),
};

export const rankFeature: QueryDefinition = defineQuery({
  name: "rank_feature",
  help: "Scores documents by a numeric feature, such as a popularity.",
  parameters: PARAMETERS,
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
  check({ values }) {
    const [first, second] = FUNCTIONS.filter((name) => values[name]);
    if (!second) return;
    throw badRequest(
      Fault.badMember,
      `[rank_feature] takes one function, but has [${first}] and [${second}]`,
    );
  },
  bind({ values }, { index: { mapping }, view }) {
    const dot = values.field.lastIndexOf(".");
    const own = mapping.field(values.field);
    const field = own ?? (dot < 0 ? undefined : mapping.field(values.field.slice(0, dot)));
    if (!hasFeatures(field) || field.features !== (own ? "one" : "several")) {
      if (!own) return unmapped(values.field);
      throw illegalArgument(`[rank_feature] needs a feature, but [${own.name}] is [${own.type}]`, {
        hint: "Name a `rank_feature` field, or one key of a `rank_features` field, as in `topics.sports`.",
      });
    }
    const feature = own ? field.name : values.field.slice(dot + 1);
    // The real server forgets that the keys of an object may be inverted too.
    const isInverted = !field.hasPositiveImpact && own !== undefined;
    const typical = (): number => typicalWeight(view.shard, field.name, feature);
    const scoring = functionOf(values, isInverted, typical);
    return new FeaturePrimitive(field.name, feature, scoring, own ? "_feature" : field.name);
  },
});

function functionOf(
  { saturation, log, sigmoid, linear }: Values<typeof PARAMETERS>,
  isInverted: boolean,
  typical: () => number,
): FeatureFunction {
  if (linear) return LINEAR;
  if (log) {
    const { scaling_factor: factor } = log;
    if (isInverted) throw illegalArgument("[log] needs a field with a positive score impact");
    if (!(factor >= 1 && factor < Infinity)) {
      throw illegalArgument(`[scaling_factor] must be at least 1, but is [${factor}]`);
    }
    return {
      name: "Log",
      formula: "w * log(a + S)",
      constants: [["scalingFactor", factor, "a, scaling factor"]],
      score: (boost, weight) => f(boost * Math.log(f(factor + weight))),
    };
  }
  const given = (sigmoid ?? saturation)?.pivot;
  const pivot = given === undefined ? typical() : positive("pivot", given);
  if (!sigmoid) {
    return {
      name: "Saturation",
      formula: "w * S / (S + k)",
      constants: [["pivot", pivot, PIVOT_MEANING]],
      score: (boost, weight) => f(boost * f(1 - f(pivot / f(weight + pivot)))),
    };
  }
  const exponent = positive("exponent", sigmoid.exponent);
  const raised = pivot ** exponent;
  return {
    name: "Sigmoid",
    formula: "w * S^a / (S^a + k^a)",
    constants: [
      ["pivot", pivot, PIVOT_MEANING],
      [
        "a",
        exponent,
        "a, exponent, higher values make the function grow slower before k and faster after k",
      ],
    ],
    score: (boost, weight) => f(boost * (1 - raised / (weight ** exponent + raised))),
  };
}

function positive(name: string, value: number): number {
  if (value > 0 && value < Infinity) return value;
  throw illegalArgument(`[${name}] must be above 0, but is [${value}]`);
}
