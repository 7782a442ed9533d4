// Distributions, unusual terms, samplers and the rarer metrics.
import { word } from "./catalogue";
import { TERM_LEVEL } from "./queries";
import { integer, many, maybe, pick, random } from "./random";

const numeric = () => pick(["price", "stock", "weight", "rating"]);
const unsigned = () => pick(["price", "weight", "sku"]);
const points = (make) => [...new Set(many(1, 4, make))];

/** Few enough values that no server's digest merges them by chance. */
const someDocuments = () => ({ range: { sku: { lt: 401 * pick([1, 2, 5, 30, 90, 150]) } } });

/** By itself, or in buckets, which it may order by `path`. */
function placed(aggregation, path?) {
  if (random() < 0.5) return { m: aggregation };
  const order = path && maybe(0.5, { [path]: pick(["asc", "desc"]) });
  return { by: { terms: { field: "needed", order }, aggs: { m: aggregation } } };
}

export function distribution() {
  const method = pick([
    { field: numeric(), missing: maybe(0.2, 3) },
    { field: numeric(), tdigest: { compression: pick([100, 200]) } },
    { field: unsigned(), hdr: { number_of_significant_value_digits: integer(1, 4) } },
  ]);
  const shared = { ...method, keyed: maybe(0.2, false), format: maybe(0.1, "0.0") };
  const percents = points(() => pick([0, 1, 10, 25, 50, 75, 99, 100, integer(1, 999) / 10]));
  const aggs = pick([
    () => placed({ percentiles: { ...shared, percents } }, `m[${percents[0]}]`),
    () => placed({ percentile_ranks: { ...shared, values: points(() => integer(0, 300) / 10) } }),
    () => placed({ median_absolute_deviation: { field: numeric() } }),
  ])();
  return { query: someDocuments(), aggs };
}

export function statistic() {
  const aggs = pick([
    () =>
      placed(
        {
          weighted_avg: {
            value: { field: numeric(), missing: maybe(0.3, 2) },
            weight: { field: pick(["weight", "price"]), missing: maybe(0.3, 1) },
          },
        },
        "m",
      ),
    () =>
      placed({
        matrix_stats: {
          fields: ["price", pick(["stock", "weight"])],
          mode: maybe(0.5, pick(["min", "max", "sum", "median"])),
          missing: maybe(0.3, { price: 5 }),
        },
      }),
    () =>
      placed({
        scripted_metric: {
          params: { k: integer(1, 3) },
          init_script: "state.all = []",
          map_script: "state.all.add(doc['stock'].value * params.k)",
          combine_script: pick(["state.all.size()", "long n = 0; for (x in state.all) n += x; n"]),
          reduce_script: "def n = 0; for (s in states) n += s; n",
        },
      }),
  ])();
  return { query: { range: { sku: { lt: 401 * integer(40, 400) } } }, aggs };
}

const significance = () => ({
  size: maybe(0.5, integer(1, 6)),
  min_doc_count: maybe(0.5, integer(1, 5)),
  shard_min_doc_count: maybe(0.1, 2),
  ...pick([
    {},
    { background_filter: { term: { active: true } }, gnd: { background_is_superset: false } },
    { percentage: {} },
    { gnd: {} },
    { chi_square: { include_negatives: random() < 0.5 } },
    { mutual_information: { background_is_superset: random() < 0.5 } },
  ]),
});

export function unusualTerms() {
  const inner = { top: { max: { field: "price" } } };
  const terms = () => ({
    significant_terms: { field: pick(["tags", "brand", "stock", "host"]), ...significance() },
    aggs: maybe(0.3, inner),
  });
  const text = () => ({
    significant_text: {
      field: pick(["title", "body"]),
      exclude: maybe(0.2, pick([["the", "and"], "s.*"])),
      filter_duplicate_text: maybe(0.3, true),
      ...significance(),
    },
  });
  const rare = () => ({
    rare_terms: { field: pick(["tags", "host", "stock"]), max_doc_count: integer(1, 4) },
  });
  const aggs = pick([
    () => placed(terms()),
    () => placed(text()),
    () => placed(rare()),
    // Inside other buckets, a real server gives rare terms each other's sub-aggregations.
    () => ({ m: { ...rare(), aggs: inner } }),
    () => ({ m: { sampler: { shard_size: integer(1, 40) }, aggs: { t: pick([terms, text])() } } }),
    () => ({
      m: {
        diversified_sampler: {
          field: pick(["brand", "needed", "maker.city"]),
          shard_size: integer(1, 40),
          max_docs_per_value: maybe(0.7, integer(1, 5)),
        },
        aggs: inner,
      },
    }),
  ])();
  return { query: random() < 0.7 ? { match: { title: word() } } : pick(TERM_LEVEL)(), aggs };
}
