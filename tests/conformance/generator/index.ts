// Makes unrecorded cases from a seed: a random catalogue and random requests over it.
import { printJson } from "../case-file";
import { aggregation, rarerAggregation } from "./aggregations";
import { analysisCases } from "./analysis";
import { ANALYSIS, MAPPINGS, NESTED, product } from "./catalogue";
import { edgeCase } from "./edges";
import { extrasCase } from "./extras";
import { fieldKindCases } from "./field-kinds";
import { geoCases } from "./geo";
import { commonWords, vectorHighlight, WITH_VECTORS } from "./rarer-text";
import { distribution, statistic, unusualTerms } from "./metrics";
import { pipelineAggregations, rarerBuckets } from "./pipelines";
import { ingestCase } from "./ingest";
import { BOOLEAN, COMPOUND, filterTree, FULL_TEXT, TERM_LEVEL, tree } from "./queries";
import { integer, many, maybe, pick, random, seed } from "./random";
import { rangeCases } from "./ranges";
import { RARER_COMPOUND, RARER_QUERIES } from "./rarer-queries";
import { positionCases } from "./positions";
import { rarerFieldCases } from "./rarer-fields";
import { relationCases } from "./relations";
import { SEARCH_OPTIONS } from "./search-options";
import { suggestCases } from "./suggest";
import { vectorCases } from "./vectors";
import { housekeepingCases } from "./housekeeping";

const search = (body, query = "") => ({
  method: "POST",
  path: `/catalogue/_search${query}`,
  body: printJson({ _source: false, ...body }),
});
const sortKey = () => ({
  [pick(["price", "added", "brand", "stock", "serial", "tags"])]: {
    order: pick(["asc", "desc"]),
    missing: maybe(0.2, "_first"),
  },
});
const rated = (id) => ({
  id: `topic-${id}`,
  request: { query: pick(FULL_TEXT.slice(0, 2))() },
  ratings: [...new Set(many(0, 120, () => integer(1, 400)))].map((doc) => ({
    _index: "catalogue",
    _id: String(doc),
    rating: integer(0, 3),
  })),
});
const rankMetric = (k) =>
  pick([
    {
      precision: { k, relevant_rating_threshold: integer(1, 3), ignore_unlabeled: random() < 0.5 },
    },
    { recall: { k, relevant_rating_threshold: integer(1, 3) } },
    { mean_reciprocal_rank: { k, relevant_rating_threshold: integer(1, 3) } },
    { dcg: { k, normalize: random() < 0.5 } },
    { expected_reciprocal_rank: { k, maximum_relevance: 3 } },
  ]);

const SUITES = {
  "term-level": {
    request: () =>
      search({ query: tree(TERM_LEVEL, BOOLEAN, 2), post_filter: maybe(0.15, pick(TERM_LEVEL)()) }),
  },
  "full-text": { request: () => search({ query: tree(FULL_TEXT, BOOLEAN, 1) }) },
  compound: {
    nested: true,
    request: () => search({ query: tree([...TERM_LEVEL, ...FULL_TEXT], COMPOUND, 2) }),
  },
  aggregations: {
    request: () =>
      search({ size: 0, query: filterTree(), aggs: { outer: aggregation(integer(0, 2)) } }),
  },
  paging: {
    request: () =>
      search({
        query: filterTree(),
        sort: many(1, 2, sortKey),
        from: maybe(0.4, 7),
        size: 5,
        _source: pick([false, ["brand", "maker.*"]]),
        track_total_hits: maybe(0.2, 20),
      }),
  },
  shards: {
    shards: 3,
    request: () =>
      search({ query: FULL_TEXT[0]() }, pick(["", "?search_type=dfs_query_then_fetch"])),
  },
  "rarer-queries": {
    nested: true,
    request: () => search({ query: tree(RARER_QUERIES, RARER_COMPOUND, 1) }),
  },
  "rarer-aggregations": {
    nested: true,
    request: () =>
      search({
        size: 0,
        query: pick(TERM_LEVEL)(),
        aggs: { outer: rarerAggregation(integer(0, 2)) },
      }),
  },
  "search-options": {
    nested: true,
    request: () =>
      search({
        size: 4,
        query: tree([...TERM_LEVEL, ...FULL_TEXT], BOOLEAN, 1),
        ...pick(SEARCH_OPTIONS)(),
      }),
  },
  "sharded-paging": {
    shards: 3,
    share: 0.5,
    request: () =>
      search(
        {
          query: pick([...TERM_LEVEL, ...FULL_TEXT])(),
          sort: maybe(0.5, [sortKey()]),
          from: maybe(0.4, 7),
          size: 5,
        },
        pick(["", "?routing=a"]),
      ),
  },
  metrics: {
    nested: true,
    share: 0.5,
    request: () => search({ size: 0, ...pick([distribution, statistic, unusualTerms])() }),
  },
  "rarer-text": {
    share: 0.4,
    properties: WITH_VECTORS,
    request: () => search({ size: 3, ...pick([commonWords, vectorHighlight])() }),
  },
  "sharded-metrics": {
    shards: 3,
    share: 0.3,
    request: () => search({ size: 0, ...pick([distribution, statistic, unusualTerms])() }),
  },
  pipelines: {
    shards: 2,
    request: () =>
      search({ size: 0, query: maybe(0.5, filterTree()), aggs: pipelineAggregations() }),
  },
  "pipelines-composite": {
    share: 0.5,
    request: () => search({ size: 0, query: maybe(0.5, filterTree()), aggs: rarerBuckets() }),
  },
  "rank-eval": {
    share: 0.2,
    request: () => ({
      method: "POST",
      path: "/catalogue/_rank_eval",
      body: printJson({
        requests: many(1, 3, (_, id) => rated(id)),
        metric: rankMetric(pick([1, 5, 10])),
      }),
    }),
  },
};

/** One case for each suite, of about `count` requests. A dialect may have suites of its own. */
export function generateCases(seedValue: number, count: number, dialect?: string) {
  seed(seedValue);
  // The rarer families get half as many, which keeps a comparison with live servers short.
  const few = Math.ceil(count / 2);
  return Object.entries(SUITES)
    .map(([name, { request, properties = {}, nested = false, shards = 1, share = 1 }]) => {
      const mappings = {
        properties: { ...MAPPINGS.properties, ...properties, ...(nested ? NESTED : {}) },
      };
      const settings = { number_of_shards: shards, refresh_interval: -1, analysis: ANALYSIS };
      const documents = Array.from(
        { length: 400 },
        (_, index) => `{"index":{"_id":"${index + 1}"}}\n${printJson(product(index, nested))}\n`,
      );
      const steps = [
        { method: "PUT", path: "/catalogue", body: printJson({ settings, mappings }) },
        { method: "POST", path: "/catalogue/_bulk", body: documents.join("") },
        ...Array.from({ length: Math.ceil(count * share) }, request),
      ];
      return { name: `generated/${name}`, steps };
    })
    .concat(fieldKindCases(count), edgeCase(count), rangeCases(count))
    .concat(housekeepingCases(few))
    .concat(suggestCases(few), dialect === "elasticsearch-9" ? [] : ingestCase(few))
    .concat(analysisCases(few, dialect !== "elasticsearch-9"))
    .concat(dialect === "elasticsearch-9" ? extrasCase(few) : [])
    .concat(rarerFieldCases(few, dialect))
    .concat(geoCases(few, dialect !== "elasticsearch-9"))
    .concat(relationCases(few, dialect !== "elasticsearch-9"))
    .concat(positionCases(few, dialect !== "elasticsearch-9"))
    .concat(vectorCases(few, dialect));
}
