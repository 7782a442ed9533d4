import { Fault, illegalArgument, parsingError } from "../../errors";
import { doubleToString, printJson } from "../../json";
import { kinds, optional, readParameters, type ValueKind } from "../../parameters";
import { placing } from "../failures";
import { findField } from "../fields/lookup";
import { matched } from "../primitives";
import { DECAY_PARAMETERS, distancesOf } from "./decay-distances";
import type { FunctionBinder } from "./score-function";

/** Each curve is 1 at a distance of 0, and `decay` at `scale`. `shape` is worked out once. */
interface Curve {
  shape(scale: number, decay: number): number;
  at(distance: number, shape: number): number;
  formula(distance: string, shape: number): string;
}

const CURVES: Readonly<Record<"gauss" | "exp" | "linear", Curve>> = {
  gauss: {
    shape: (scale, decay) => (0.5 * (scale * scale)) / Math.log(decay),
    at: (distance, shape) => Math.exp((0.5 * (distance * distance)) / shape),
    formula: (distance, shape) => `exp(-0.5*pow(${distance},2.0)/${doubleToString(-shape)})`,
  },
  exp: {
    shape: (scale, decay) => Math.log(decay) / scale,
    at: (distance, shape) => Math.exp(shape * distance),
    formula: (distance, shape) => `exp(- ${distance} * ${doubleToString(-shape)})`,
  },
  linear: {
    shape: (scale, decay) => scale / (1 - decay),
    at: (distance, shape) => Math.max(0, (shape - distance) / shape),
    formula: (distance, shape) =>
      `max(0.0, ((${doubleToString(shape)} - ${distance})/${doubleToString(shape)})`,
  },
};

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b);

/** Each is given at least one distance, in rising order. */
const MODES = {
  min: (sorted) => sorted[0],
  max: (sorted) => sorted[sorted.length - 1],
  avg: (sorted) => sum(sorted) / sorted.length,
  sum,
  median: (sorted) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2,
} as const satisfies Record<string, (sorted: readonly number[]) => number>;

const OPTIONS = {
  multi_value_mode: optional(
    kinds.choice(...(Object.keys(MODES) as (keyof typeof MODES)[])),
    "Which distance counts when a document has several values.",
    "min",
  ),
};

/** Reads `{FIELD: {origin, scale, offset, decay}, multi_value_mode}`. */
export function decayFunction(curveName: keyof typeof CURVES): ValueKind<FunctionBinder> {
  const curve = CURVES[curveName];
  return kinds.refine(kinds.object, (body, { place }): FunctionBinder => {
    const name = [...body.keys()].find((key) => key !== "multi_value_mode");
    if (name === undefined) throw parsingError(`[${curveName}] needs a field`, { place });
    const options = readParameters(body, OPTIONS, { owner: curveName, except: [name] });
    const mode = options.multi_value_mode;
    const fieldPlace = { object: body, key: name };
    const settings = placing(fieldPlace, () =>
      readParameters(body.get(name), DECAY_PARAMETERS, {
        owner: curveName,
        errorType: Fault.unreadable,
      }),
    );

    return (context, label) => {
      const field = findField(name, context);
      if (!field) {
        throw parsingError(`[${curveName}] cannot use [${name}], which is not mapped`, {
          place: fieldPlace,
        });
      }
      const { scale, distances } = placing(fieldPlace, () => distancesOf(field, settings, context));
      if (!(scale > 0) || !(settings.decay > 0 && settings.decay < 1)) {
        const reason = `[${curveName}] needs a [scale] above 0, and a [decay] between 0 and 1`;
        throw illegalArgument(reason, { place: fieldPlace });
      }
      const shape = curve.shape(scale, settings.decay);
      // A document without a value counts as being at the origin.
      const distanceOf = (doc: number): number => {
        const all = distances(doc);
        return all.length === 0 ? 0 : MODES[mode](all.sort((a, b) => a - b));
      };
      const value = (doc: number): number => curve.at(distanceOf(doc), shape);
      return {
        description: `${curveName}(${printJson(body)})`,
        value,
        explain(doc) {
          const distance = `${mode.toUpperCase()}[${distances(doc).map(doubleToString).join(", ") || "0.0"}]`;
          const detail = matched(value(doc), curve.formula(distance, shape) + label);
          return matched(value(doc), `Function for field ${field.name}:`, [detail]);
        },
      };
    };
  });
}
