import { badRequest, Fault, illegalArgument, parsingError, unsupported } from "../../errors";
import { JsonObject } from "../../json";
import { numberFormat } from "../../mapping/values/value-format";
import { kinds, optional, readParameters, type Values } from "../../parameters";
import { checkInterrupt, warn } from "../../runtime";
import * as moving from "../../script/core/moving-functions";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { Bucket, type ListedBucket } from "../bucket";
import {
  gapParameter,
  malformedIfBad,
  numberFormatParameter,
  pathParameter,
  placeInSeries,
  simpleValue,
} from "./pipeline";
import { isValue, keyOf, seriesOf } from "./series";

const fraction = kinds.refine(kinds.double, (value, { key }) => {
  if (value >= 0 && value <= 1) return value;
  throw parsingError(`[${key}] must be from 0 to 1, but is [${value}]`);
});

const SETTINGS = {
  alpha: optional(fraction, "How fast the level follows new values.", 0.3),
  beta: optional(fraction, "How fast the trend does, in `holt` and `holt_winters`.", 0.1),
  gamma: optional(fraction, "How fast the seasons do, in `holt_winters`.", 0.3),
  period: optional(kinds.atLeast(1, kinds.integer), "How many buckets a season's cycle has.", 1),
  type: optional(
    kinds.choice("add", "mult"),
    "Whether seasons add to the level or scale it.",
    "add",
  ),
  pad: optional(kinds.boolean, "Keeps zeros out of the divisions of `mult`."),
};

interface Model {
  readonly takes: readonly string[];
  /** The value for the bucket after the window, and the forecast by steps from 1. */
  fit(window: number[], settings: Values<typeof SETTINGS>): [number, ((ahead: number) => number)?];
}

const MODELS: Readonly<Record<string, Model>> = {
  simple: { takes: [], fit: (window) => [moving.mean(window)] },
  linear: { takes: [], fit: (window) => [moving.linearMean(window)] },
  ewma: { takes: ["alpha"], fit: (window, { alpha }) => [moving.exponentialMean(window, alpha)] },
  holt: {
    takes: ["alpha", "beta"],
    fit(window, { alpha, beta }) {
      const forecast = (ahead: number): number => moving.holt(window, alpha, beta, ahead - 1);
      return [forecast(1), forecast];
    },
  },
  holt_winters: {
    takes: Object.keys(SETTINGS),
    fit(window, { type, pad = type === "mult", ...rates }) {
      const padding = pad && type === "mult" ? moving.SEASON_PADDING : 0;
      const forecast = moving.holtWinters(window, {
        ...rates,
        isMultiplied: type === "mult",
        padding,
      });
      return [forecast(1), forecast];
    },
  },
};

const positive = malformedIfBad(kinds.atLeast(1, kinds.integer));

export const movingAvg: AggregationDefinition = defineAggregation({
  name: "moving_avg",
  help: "Deprecated: use `moving_fn`. A metric's average over the buckets before each.",
  family: "pipeline",
  errorType: Fault.malformed,
  parameters: {
    buckets_path: pathParameter,
    window: optional(positive, "How many buckets are averaged.", 5),
    model: optional(
      malformedIfBad(kinds.choice(...Object.keys(MODELS))),
      "How the values are weighted.",
      "simple",
    ),
    settings: optional(
      { ...kinds.object, shape: { kind: "object", parameters: SETTINGS } },
      "The model's own parameters.",
    ),
    predict: optional(positive, "How many buckets of forecast to add at the end."),
    minimize: optional(
      kinds.boolean,
      "Searches at random for the best settings. On for `holt_winters`.",
    ),
    gap_policy: gapParameter,
    format: numberFormatParameter,
  },
  check({ model, settings, window }) {
    warn("The moving_avg aggregation has been deprecated in favor of the moving_fn aggregation.");
    const stray = [...(settings?.keys() ?? [])].find((key) => !MODELS[model].takes.includes(key));
    if (stray && MODELS[model].takes.length > 0)
      throw parsingError(`The [${model}] model has no setting [${stray}]`);
    const { period } = settingsOf(model, settings);
    if (model === "holt_winters" && window < 2 * period) {
      throw illegalArgument("[window] must hold at least two of [period]");
    }
  },
  place(values, placement) {
    if (!values.minimize || MODELS[values.model].takes.length > 0)
      return placeInSeries(values, placement);
    throw badRequest(Fault.invalidRequest, `The [${values.model}] model has nothing to [minimize]`);
  },
  prepare(values, context) {
    const { model, window, predict = 0, minimize = model === "holt_winters" } = values;
    if (minimize) {
      throw unsupported("[minimize] in [moving_avg], which is a random search: set it to false");
    }
    const settings = settingsOf(model, values.settings);
    const fewest = model === "holt_winters" ? 2 * settings.period : 1;
    return {
      compute(buckets, { following }) {
        const format = numberFormat(values.format);
        const series = seriesOf(buckets, values);
        const seen: number[] = [];
        const averages = series.map((value) => {
          if (!isValue(value)) return undefined;
          checkInterrupt();
          const before = seen.slice(-window);
          seen.push(value);
          return before.length < fewest ? undefined : MODELS[model].fit(before, settings)[0];
        });
        if (predict > 0 && buckets.length > 0) {
          if (!following) throw unsupported("[predict] in an [auto_date_histogram]");
          const bucketAfter = (listed: ListedBucket): ListedBucket => {
            const bucket = new Bucket([], (listed.bucket as Bucket).members);
            for (const [key, value] of Object.entries(following(keyOf(listed))))
              bucket.set(key, value);
            return { label: String(bucket.get("key_as_string") ?? bucket.get("key")), bucket };
          };
          const last = Math.max(0, series.findLastIndex(isValue));
          context.budget.spend(predict, 1, context.placeOf("predict"));
          const [level, forecast = (): number => level] =
            seen.length < fewest ? [NaN] : MODELS[model].fit(seen.slice(-window), settings);
          for (let ahead = 1; ahead <= predict; ahead++) {
            if (last + ahead === buckets.length) buckets.push(bucketAfter(buckets.at(-1)!));
            averages[last + ahead] = forecast(ahead);
          }
        }
        return averages.map((value) => (value === undefined ? value : simpleValue(value, format)));
      },
    };
  },
});

/** A model without settings passes over any. */
function settingsOf(model: string, given: JsonObject | undefined): Values<typeof SETTINGS> {
  return readParameters((MODELS[model].takes.length > 0 && given) || new JsonObject(), SETTINGS, {
    owner: "settings",
  });
}
