import {
  all,
  everything,
  jackets,
  logs,
  match,
  not,
  places,
  products,
  range,
  search,
  term,
} from "./requests";

const byService = (options = {}) => ({
  size: 0,
  aggs: { mine: { terms: { field: "service", ...options } } },
});
const byBrand = (options = {}) => ({ mine: { terms: { field: "brand", ...options } } });
const cheapestByBrand = { sort: "price", collapse: { field: "brand" } };
const runningTotal = (query) =>
  search("traffic")(query, {
    size: 0,
    aggs: {
      mine: {
        date_histogram: { field: "at", fixed_interval: "24h" },
        aggs: {
          day: { sum: { field: "bytes" } },
          all: { cumulative_sum: { buckets_path: "day" } },
        },
      },
    },
  });
const capitalsWithin = (distance, rest) =>
  places(all(term("capital", true), { geo_distance: { distance, location: [4.35, 50.85] } }), {
    sort: { _geo_distance: { location: [4.35, 50.85], unit: "km" } },
    ...rest,
  });

export const SHAPING_RESULTS = {
  aggregations: {
    right: [
      logs(term("level", "error"), byService({ order: { _key: "desc" } })),
      logs(term("level", "error"), byService({ min_doc_count: 0 })),
    ],
    wrong: [
      logs(all(range("status", { gte: 500 }), not(term("service", "web"))), byService()),
      logs(term("level", "error"), byService({ size: 2 })),
    ],
  },
  "post-filter": {
    right: [
      products(jackets, {
        post_filter: term("brand", "Tern"),
        aggs: byBrand({ order: { _count: "asc" } }),
      }),
    ],
    wrong: [
      products(match("name", "jacket"), { post_filter: term("brand", "Tern"), aggs: byBrand() }),
      products(jackets, { post_filter: range("price", { lt: 70 }), aggs: byBrand() }),
    ],
  },
  "sorting-and-paging": {
    right: [products(all(jackets), { size: 3, sort: [{ sold: { order: "desc" } }, "product_id"] })],
    wrong: [products(match("name", "jacket"), { size: 3, sort: { sold: "desc" } })],
  },
  collapse: {
    right: [products(all(range("stock", { gte: 1 })), cheapestByBrand)],
    wrong: [products(range("stock", { gt: 0 }), { ...cheapestByBrand, size: 3 })],
  },
  "pipeline-aggregations": {
    right: [runningTotal(everything)],
    wrong: [runningTotal(range("at", { gte: "2025-06-01" }))],
  },
  geo: {
    right: [capitalsWithin("400000m")],
    wrong: [capitalsWithin("500km"), capitalsWithin("400km", { size: 4 })],
  },
};
