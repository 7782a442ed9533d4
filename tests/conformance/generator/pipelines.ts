// Pipeline aggregations over the buckets of others, and the rarer ways of making buckets.
import { day } from "./catalogue";
import { TERM_LEVEL } from "./queries";
import { integer, many, maybe, pick, random } from "./random";

const gaps = () => ({ gap_policy: maybe(0.3, "insert_zeros") });
const format = () => ({ format: maybe(0.2, pick(["0.00", "#,##0"])) });
const path = () =>
  pick(["one", "one.value", "several.max", "several[count]", "_count", "some>one", "some>_count"]);

// Sums of whole numbers, so that equal values are equal to the last digit.
const metrics = () => ({
  one: { [pick(["sum", "min", "avg", "value_count"])]: { field: pick(["stock", "needed"]) } },
  several: { stats: { field: "stock" } },
  some: { filter: pick(TERM_LEVEL)(), aggs: { one: { max: { field: "price" } } } },
});

const SERIES = [
  () => ({
    date_histogram: {
      field: "added",
      calendar_interval: pick(["month", "quarter"]),
      time_zone: maybe(0.3, "Europe/Oslo"),
      keyed: maybe(0.2, true),
    },
  }),
  () => ({
    histogram: {
      field: "price",
      interval: pick([12.5, 30]),
      extended_bounds: maybe(0.3, { min: -40, max: 0 }),
    },
  }),
];
const autoDates = () => ({
  auto_date_histogram: {
    field: "added",
    buckets: maybe(0.8, integer(1, 60)),
    minimum_interval: maybe(0.2, pick(["day", "month"])),
    time_zone: maybe(0.4, pick(["America/New_York", "+05:30"])),
    format: maybe(0.3, "yyyy-MM-dd"),
  },
});
const LISTS = [
  ...SERIES,
  () => ({ terms: { field: pick(["brand", "tags", "stock"]), size: 30 } }),
  () => ({ range: { field: "price", ranges: [{ to: 20 }, { from: 20, to: 21 }, { from: 21 }] } }),
  () => ({
    ip_range: {
      field: "host",
      ranges: [
        { mask: pick(["10.0.0.0/8", "10.0.1.0/24", "::/0"]) },
        { to: "10.0.2.0" },
        { from: "10.0.2.0" },
      ],
    },
  }),
  () => ({
    adjacency_matrix: {
      filters: { a: pick(TERM_LEVEL)(), b: pick(TERM_LEVEL)(), c: { term: { active: true } } },
    },
  }),
];

const WINDOWS = [
  "min(values)",
  "sum(values)",
  "unweightedAvg(values)",
  "linearWeightedAvg(values)",
  "ewma(values, 0.4)",
  "holt(values, 0.4, 0.2)",
];
const ALONG = [
  () => ({ derivative: { buckets_path: path(), unit: maybe(0.3, "1d"), ...gaps(), ...format() } }),
  () => ({ cumulative_sum: { buckets_path: path(), ...format() } }),
  () => ({ serial_diff: { buckets_path: path(), lag: integer(1, 3), ...gaps() } }),
  () => ({
    moving_fn: {
      buckets_path: path(),
      window: integer(1, 5),
      shift: maybe(0.4, integer(-1, 2)),
      script: `MovingFunctions.${pick(WINDOWS)}`,
      ...gaps(),
    },
  }),
  () => ({
    moving_avg: {
      buckets_path: path(),
      model: pick(["simple", "linear", "ewma", "holt"]),
      predict: maybe(0.3, 2),
      ...gaps(),
    },
  }),
];
const PER_BUCKET = [
  () => ({
    bucket_script: {
      buckets_path: { a: path(), b: path() },
      script: "params.a / params.b",
      ...gaps(),
      ...format(),
    },
  }),
  () => ({
    bucket_selector: {
      buckets_path: { a: path() },
      script: { source: "params.a > params.least", params: { least: integer(0, 20) } },
      ...gaps(),
    },
  }),
  () => ({
    bucket_sort: {
      sort: many(1, 2, () => ({ [maybe(0.2, "_key") ?? path()]: pick(["asc", "desc"]) })),
      from: maybe(0.3, 1),
      size: maybe(0.6, 4),
      ...gaps(),
    },
  }),
];

const sibling = (metric) => ({
  [`${pick(["avg", "sum", "min", "max", "stats", "extended_stats", "percentiles"])}_bucket`]: {
    buckets_path: `list>${metric}`,
    ...gaps(),
    ...format(),
  },
});

function piped(lists, pipelines) {
  const pipeline = pick(pipelines)();
  const hasValue = !pipeline.bucket_selector && !pipeline.bucket_sort;
  return {
    summary: sibling(hasValue && random() < 0.5 ? "piped" : path()),
    list: { ...pick(lists)(), aggs: { piped: pipeline, ...metrics() } },
  };
}

const summarized = () => ({
  list: { ...pick(LISTS)(), aggs: metrics() },
  summary: sibling(path()),
});

const SOURCES = [
  () => ["terms", { field: "brand" }, "acme"],
  () => ["terms", { field: "tags" }, "eco"],
  () => ["terms", { field: "stock" }, integer(0, 12)],
  () => ["terms", { field: "active" }, true],
  () => ["terms", { field: "host" }, "10.0.1.0"],
  () => ["geotile_grid", { field: "place", precision: 6 }, "6/33/20"],
  () => ["histogram", { field: "price", interval: 62.5 }, 62.5],
  () => [
    "date_histogram",
    {
      field: "added",
      calendar_interval: "quarter",
      format: "yyyy-MM-dd",
      time_zone: maybe(0.3, "+02:00"),
    },
    day(),
  ],
];

function composite() {
  const parts = many(1, 3, () => pick(SOURCES)());
  const sources = parts.map(([type, body], at) => {
    const missing = maybe(0.4, {
      missing_bucket: true,
      missing_order: maybe(0.4, pick(["first", "last"])),
    });
    return { [`part${at}`]: { [type]: { ...body, order: maybe(0.3, "desc"), ...missing } } };
  });
  const after = maybe(0.5, Object.fromEntries(parts.map(([, , key], at) => [`part${at}`, key])));
  return {
    pages: { composite: { sources, size: maybe(0.5, 4), after }, aggs: maybe(0.5, metrics()) },
  };
}

// The server's request cache does not tell sizes apart, so each number of buckets has its own.
const clusters = (buckets = integer(1, 8)) => ({
  clusters: {
    variable_width_histogram: {
      field: pick(["price", "stock"]),
      buckets,
      ...(buckets % 2 && { shard_size: 12, initial_buffer: 10 * buckets }),
    },
    aggs: maybe(0.5, { most: { max: { field: "stock" } } }),
  },
});

const dates = () => ({ dates: { ...autoDates(), aggs: maybe(0.5, metrics()) } });

export function pipelineAggregations() {
  const level = pick([() => piped(SERIES, ALONG), () => piped(LISTS, PER_BUCKET), summarized])();
  return random() < 0.2 ? { outer: { terms: { field: "active" }, aggs: level } } : level;
}

export const rarerBuckets = () => pick([composite, composite, clusters, dates])();
