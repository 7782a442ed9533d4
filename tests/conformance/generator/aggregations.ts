import { day } from "./catalogue";
import { TERM_LEVEL } from "./queries";
import { integer, many, maybe, pick, random } from "./random";

const metric = () => ({
  [pick(["avg", "sum", "min", "max", "stats", "value_count", "extended_stats"])]: {
    field: pick(["price", "stock"]),
  },
});
const BUCKETS = [
  () => ({
    terms: {
      field: pick(["tags", "brand", "stock", "active", "maker.city"]),
      size: maybe(0.5, 3),
      order: maybe(0.3, { _key: pick(["asc", "desc"]) }),
    },
  }),
  () => ({ terms: { field: "brand", missing: "none", min_doc_count: pick([1, 5]) } }),
  () => ({ filter: pick(TERM_LEVEL)() }),
  () => ({
    filters: {
      filters: { first: pick(TERM_LEVEL)(), second: pick(TERM_LEVEL)() },
      other_bucket: maybe(0.5, true),
    },
  }),
  () => ({
    range: {
      field: "price",
      keyed: maybe(0.3, true),
      ranges: [{ to: 50 }, { from: 50, to: 99.5 }, { from: 99.5 }],
    },
  }),
  () => ({ histogram: { field: "price", interval: pick([40, 62.5]) } }),
  () => ({
    date_histogram: {
      field: "added",
      calendar_interval: pick(["quarter", "year"]),
      time_zone: maybe(0.4, "Europe/Oslo"),
      format: maybe(0.4, "yyyy-MM"),
    },
  }),
  () => ({ missing: { field: pick(["brand", "tags"]) } }),
];

const RARER_METRICS = [
  () => ({ [pick(["min", "max", "stats"])]: { field: "added", format: maybe(0.5, "yyyy-MM-dd") } }),
  () => ({
    [pick(["avg", "sum", "max"])]: {
      field: pick(["rating", "cost", "weight"]),
      missing: maybe(0.5, 2),
    },
  }),
  () => ({
    sum: { script: { source: "doc['weight'].value * params.k", params: { k: integer(1, 3) } } },
  }),
  () => ({
    [pick(["value_count", "cardinality"])]: { field: pick(["tags", "stock", "host", "active"]) },
  }),
  () => ({
    top_hits: {
      size: integer(1, 2),
      sort: [{ [pick(["sku", "added"])]: "desc" }],
      _source: ["brand"],
    },
  }),
];
const RARER_BUCKETS = [
  () => ({
    terms: {
      field: pick(["tags", "label"]),
      [pick(["include", "exclude"])]: pick(["[a-k].*", ["sale", "acme", "eco"]]),
    },
  }),
  () => ({
    terms: {
      field: pick(["host", "added", "rating", "serial"]),
      size: 4,
      order: pick([{ _key: "desc" }, { _count: "desc" }]),
    },
  }),
  () => ({
    multi_terms: {
      terms: [{ field: "brand" }, { field: pick(["active", "needed", "maker.city"]) }],
      size: 5,
    },
  }),
  () => ({
    date_range: {
      field: "added",
      keyed: maybe(0.3, true),
      time_zone: maybe(0.3, "+02:00"),
      ranges: [{ to: day() }, { from: `${day()}||/M`, key: maybe(0.5, "late") }],
    },
  }),
  () => ({
    histogram: {
      field: "stock",
      interval: pick([5, 7.5]),
      offset: maybe(0.4, 2),
      min_doc_count: pick([0, 1]),
      extended_bounds: maybe(0.3, { min: -10, max: 30 }),
    },
  }),
  () => ({
    date_histogram: {
      field: "added",
      fixed_interval: pick(["200d", "5000h"]),
      time_zone: maybe(0.4, "America/New_York"),
      offset: maybe(0.3, "+6h"),
      keyed: maybe(0.2, true),
    },
  }),
  () => ({
    filters: {
      filters: many(1, 3, () => pick(TERM_LEVEL)()),
      other_bucket_key: maybe(0.5, "rest"),
    },
  }),
];
const variantCounts = () => ({
  nested: { path: "variants" },
  aggs: {
    colours: {
      terms: { field: "variants.colour" },
      aggs: { products: { reverse_nested: {}, aggs: { inner: metric() } } },
    },
  },
});
const orderedByMetric = () => ({
  terms: { field: pick(["brand", "tags"]), order: { weight: pick(["asc", "desc"]) }, size: 4 },
  aggs: { weight: { [pick(["avg", "max", "sum"])]: { field: "weight" } } },
});

function nesting(buckets, leaf, depth) {
  return depth === 0
    ? leaf()
    : { ...pick(buckets)(), aggs: maybe(0.6, { inner: nesting(buckets, leaf, depth - 1) }) };
}

export const aggregation = (depth) =>
  nesting(BUCKETS, () => pick([metric(), metric(), { cardinality: { field: "brand" } }]), depth);

export function rarerAggregation(depth) {
  const inner = nesting(
    RARER_BUCKETS,
    () => pick([...RARER_METRICS, variantCounts, orderedByMetric])(),
    depth,
  );
  return random() < 0.1 ? { global: {}, aggs: { inner } } : inner;
}
