import { type Json, JsonObject } from "@/engine/json/value";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "./members";
import { formatNumber, inlineText } from "../text/wording";

/** Buckets that lie along an axis, and are drawn as columns. */
const AXIS_TYPES = [
  "histogram",
  "date_histogram",
  "auto_date_histogram",
  "variable_width_histogram",
];
/** The members of a bucket that may be objects without being aggregations. */
const NOT_AGGREGATIONS = ["meta", "key", "after_key"];

export interface Figure {
  /** Absent if there was nothing to measure. */
  readonly value?: number;
  readonly text: string;
}

/** `percent` of the values are at most `value`. */
export interface Quantile {
  readonly percent: number;
  readonly value: number;
}

/** Only its count is read at once, since there may be 65,535 buckets and few are drawn. */
export class Bucket {
  readonly count: number;

  constructor(
    private readonly json: Json,
    private readonly definition: MaybeJson,
    private readonly labelAt: (index: number) => string,
    private readonly index: number,
  ) {
    this.count = numberAt(json, "doc_count") ?? 0;
  }

  get label(): string {
    return this.labelAt(this.index);
  }

  children(): Aggregation[] {
    const significance = numberAt(this.json, "bg_count") === undefined ? [] : ["bg_count", "score"];
    return [
      ...significance.map((name): Aggregation => ({
        name,
        kind: "value",
        figure: figureOf(this.json, name),
      })),
      ...readAggregations(this.json, this.definition),
    ];
  }
}

export type Drawing =
  | {
      readonly kind: "bars" | "columns";
      readonly buckets: readonly Bucket[];
      /** Documents in buckets that the answer left out. */
      readonly others: number;
    }
  | { readonly kind: "single"; readonly bucket: Bucket }
  | { readonly kind: "value"; readonly figure: Figure }
  | {
      readonly kind: "figures";
      readonly figures: ReadonlyMap<string, Figure>;
      readonly quantiles?: readonly Quantile[];
    }
  | { readonly kind: "hits" | "json"; readonly json: Json };

export type Aggregation = Drawing & {
  readonly name: string;
  /** Such as "terms on brand", if the request says. */
  readonly caption?: string;
  /** For a pipeline: the names of the values that it is computed from. */
  readonly inputs?: readonly string[];
};

/** The aggregations in an answer's `aggregations` or in a bucket; `asked` is what requested them. */
export function readAggregations(parent: MaybeJson, asked: MaybeJson): Aggregation[] {
  const definitions = at(asked, "aggs") ?? at(asked, "aggregations");
  const order = entriesAt(definitions).map(([name]) => name);
  return entriesAt(parent)
    .filter(
      ([key, value]) =>
        value instanceof JsonObject && (order.includes(key) || !NOT_AGGREGATIONS.includes(key)),
    )
    .map(([key, json]): Aggregation => {
      // With `typed_keys`, a name comes as `sterms#brands`.
      const name = order.includes(key) ? key : key.slice(key.indexOf("#") + 1);
      const definition = at(definitions, name);
      const [type, settings] =
        entriesAt(definition).find(([member]) => !/^(aggs|aggregations|meta)$/.test(member)) ?? [];
      const field =
        textAt(settings, "field") ?? textAt(settings, "path") ?? textAt(settings, "buckets_path");
      const paths = at(settings, "buckets_path");
      const inputs = paths
        ? [textAt(paths) ?? entriesAt(paths).map(([, path]) => String(path))].flat()
        : undefined;
      const caption = field ? `${type} on ${field}` : type;
      return { name, caption, inputs, ...drawingOf(json, definition, type) };
    })
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}

function drawingOf(json: Json, definition: MaybeJson, type: string = ""): Drawing {
  const isSingle = numberAt(json, "doc_count") !== undefined;
  const found = at(json, "buckets");
  if (Array.isArray(found) || (found instanceof JsonObject && !isSingle)) {
    const values = [...found.values()];
    const shorten = type.includes("histogram") ? keyShortener(values) : shortenRange;
    const keys = Array.isArray(found) ? [] : [...found.keys()];
    const labelAt = (index: number): string =>
      shorten(labelOf(values[index]) ?? keys[index] ?? `#${index + 1}`);
    return {
      kind: AXIS_TYPES.includes(type) && values.length > 1 ? "columns" : "bars",
      buckets: values.map((value, index) => new Bucket(value, definition, labelAt, index)),
      others: numberAt(json, "sum_other_doc_count") ?? 0,
    };
  }
  if (isSingle) return { kind: "single", bucket: new Bucket(json, definition, () => "", 0) };
  if (Array.isArray(at(json, "hits", "hits"))) return { kind: "hits", json };
  const value = at(json, "value");
  if (value === null || textAt(value) !== undefined) {
    const figure = figureOf(json, "value");
    const keys = listAt(json, "keys")
      .slice(0, 3)
      .map((key) => shortenRange(String(key)));
    return {
      kind: "value",
      figure:
        keys.length > 0 ? { ...figure, text: `${figure.text} at ${keys.join(", ")}` } : figure,
    };
  }
  if (type.startsWith("percentile") && at(json, "values")) return distributionOf(json, type);
  const holder = at(json, "values") ?? json;
  const names = entriesAt(holder)
    .filter(([key, member]) => !key.endsWith("_as_string") && !(member instanceof JsonObject))
    .map(([key]) => key);
  if (names.length === 0 || listAt(holder).length > 0) return { kind: "json", json };
  return { kind: "figures", figures: new Map(names.map((key) => [key, figureOf(holder, key)])) };
}

/** Ranks are percentiles read the other way: from a value to its percent. */
function distributionOf(json: Json, type: string): Drawing {
  const values = at(json, "values") ?? null;
  const figures = new Map(
    Array.isArray(values)
      ? values.map((item) => [textAt(item, "key") ?? "", figureOf(item, "value")])
      : entriesAt(values)
          .filter(([key]) => !key.endsWith("_as_string"))
          .map(([key]) => [key, figureOf(values, key)]),
  );
  const quantiles = [...figures]
    .map(([key, { value = NaN }]) =>
      type === "percentile_ranks"
        ? { percent: value, value: Number(key) }
        : { percent: Number(key), value },
    )
    .filter(({ percent, value }) => Number.isFinite(percent + value))
    .sort((a, b) => a.value - b.value || a.percent - b.percent);
  return { kind: "figures", figures, quantiles: quantiles.length > 1 ? quantiles : undefined };
}

function figureOf(json: Json, key: string): Figure {
  const value = numberAt(json, key);
  const formatted = textAt(json, `${key}_as_string`);
  if (value === undefined) return { text: textAt(json, key) ?? "none" };
  return { value, text: formatted ? shortenRange(formatted) : formatNumber(value) };
}

function labelOf(bucket: Json): string | undefined {
  const key = at(bucket, "key");
  if (key === undefined) return undefined;
  if (Array.isArray(key)) return key.map((part) => inlineText(part)).join(" · ");
  return textAt(bucket, "key_as_string") ?? (inlineText(key) || '""');
}

/** Drops what the first keys have alike: the `.0` of numbers, and the unused end of dates. */
function keyShortener(buckets: readonly Json[]): (label: string) => string {
  const labels = buckets.slice(0, 100).map((bucket) => labelOf(bucket) ?? "");
  const endings = [
    /^(-?\d+)\.0$/,
    /^(\d{4})-01-01T00:00:00\.000(?:Z|[+-]\d\d:\d\d)$/,
    /^(\d{4}-\d\d)-01T00:00:00\.000(?:Z|[+-]\d\d:\d\d)$/,
    /^(\d{4}-\d\d-\d\d)T00:00:00\.000(?:Z|[+-]\d\d:\d\d)$/,
    /^(\d{4}-\d\d-\d\dT\d\d:\d\d):00\.000(?:Z|[+-]\d\d:\d\d)$/,
  ];
  const ending = endings.find((pattern) => labels.every((label) => pattern.test(label)));
  return (label) => (ending ? label.replace(ending, "$1") : label);
}

function shortenRange(label: string): string {
  return label.replaceAll("T00:00:00.000Z", "");
}
