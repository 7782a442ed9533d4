import { illegalArgument } from "../errors";
import { floatToString, jsonDouble, type JsonScalar } from "../json";
import type { Bound } from "../mapping/field";
import { defineFieldType, type FieldType } from "../mapping/field-type";
import { DOUBLE } from "../mapping/values/number-order";
import { kinds, required } from "../parameters";
import { NUMBER_PARAMETERS, type NumberKind, numberMapper } from "./number-field";
import { decimalRules, nextDouble, toDouble } from "./number-values";

/** Steps are held in a `long`. */
const MOST_STEPS = 2 ** 63;

export const scaledFloat: FieldType = defineFieldType({
  help: "A decimal held as a whole number of steps, such as cents.",
  parameters: {
    ...NUMBER_PARAMETERS,
    scaling_factor: required(kinds.double, "Steps in 1: with 100, values are rounded to 0.01."),
  },
  updatable: ["ignore_malformed", "coerce"],
  order: DOUBLE,

  build(values, base, context) {
    const factor = values.scaling_factor;
    if (!(factor > 0 && Number.isFinite(factor))) {
      throw illegalArgument(`[scaling_factor] must be above zero, but is [${factor}]`);
    }
    const mapper = numberMapper(scaledRules(factor), values, base, context);
    return { ...mapper, printed: { ...mapper.printed, scaling_factor: jsonDouble(factor) } };
  },
});

function scaledRules(factor: number): NumberKind {
  // The real server multiplies by the inverse, which can differ from dividing in the last bit.
  // Adding 0 turns -0, which a `long` lacks, into 0.
  const unscale = (steps: number): number =>
    Math.max(-MOST_STEPS, Math.min(MOST_STEPS, steps + 0)) * (1 / factor);
  // It scales a query's values in decimal arithmetic, so that 1.1 × 100 is exactly 110.
  const scale = (value: JsonScalar): number => {
    const double = toDouble(value);
    if (!Number.isFinite(double)) throw illegalArgument(`[${value}] is not a finite number`);
    return Number((double * factor).toPrecision(15));
  };
  const steps = ({ value, isInclusive }: Bound, inward: 1 | -1): number =>
    isInclusive ? scale(value) : nextDouble(scale(value), inward);
  return {
    ...decimalRules("scaled_float", Number, (value) => unscale(Math.round(value * factor))),
    order: DOUBLE,
    isCollapsible: false,
    reportsExtremes: false,
    fetchesRounded: true,
    spelt: (value) => floatToString(Number(value)),
    toValue: (value) => unscale(Math.round(scale(value))),
    toRange(lower, upper) {
      const from = lower ? unscale(Math.ceil(steps(lower, 1))) : -Infinity;
      const to = upper ? unscale(Math.floor(steps(upper, -1))) : Infinity;
      return from <= to ? [from, to] : undefined;
    },
  };
}
