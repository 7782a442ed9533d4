import { meter } from "../core/meter";
import * as moving from "../core/moving-functions";
import { invalid } from "../core/script-error";
import { asBoolean, asDouble, asInstance, asInt } from "../values/casts";
import { JavaArray, type Value } from "../values/value";
import type { Static, Statics } from "./members";

function overWindow(summary: (window: number[], ...rest: Value[]) => number): Static {
  return [
    "double",
    (values, ...rest) => {
      const { slots } = asInstance(values, JavaArray, "double[]");
      meter.step(slots.length);
      return summary(slots.map(asDouble), ...rest);
    },
  ];
}

export const MOVING_STATICS: Statics = {
  "MovingFunctions.max/1": overWindow((window) => moving.extreme(window, Math.max)),
  "MovingFunctions.min/1": overWindow((window) => moving.extreme(window, Math.min)),
  "MovingFunctions.sum/1": overWindow(moving.sum),
  "MovingFunctions.unweightedAvg/1": overWindow(moving.mean),
  "MovingFunctions.linearWeightedAvg/1": overWindow(moving.linearMean),
  "MovingFunctions.stdDev/2": overWindow((window, mean) =>
    moving.deviation(window, asDouble(mean)),
  ),
  "MovingFunctions.ewma/2": overWindow((window, alpha) =>
    moving.exponentialMean(window, asDouble(alpha)),
  ),
  "MovingFunctions.holt/3": overWindow((window, alpha, beta) =>
    moving.holt(window, asDouble(alpha), asDouble(beta)),
  ),
  "MovingFunctions.holtWinters/6": overWindow((window, ...rest) => {
    const [alpha, beta, gamma] = rest.slice(0, 3).map(asDouble);
    const [period, isMultiplied] = [asInt(rest[3]), asBoolean(rest[4])];
    if (window.length === 0) return NaN;
    if (period < 1 || window.length < 2 * period) {
      throw invalid(
        `[holtWinters] needs two periods of [${period}], but has ${window.length} values`,
      );
    }
    const padding = isMultiplied ? moving.SEASON_PADDING : 0;
    return moving.holtWinters(window, { alpha, beta, gamma, period, isMultiplied, padding })(1);
  }),
};
