// Vector searches on indices small enough that a real server's search is exact too.
import { printJson } from "../case-file";
import { integer, many, maybe, pick, random } from "./random";

const DIMENSIONS = 6;
const WORDS = ["tent", "lamp", "rope", "stove", "map", "boots"];

const floats = (length = DIMENSIONS) => Array.from({ length }, () => integer(-2000, 2000) / 1000);
const bytes = () => Array.from({ length: DIMENSIONS }, () => integer(-128, 127));
const word = () => ({ match: { name: pick(WORDS) } });
const filter = () =>
  pick([
    { term: { shelf: pick(["a", "b", "c"]) } },
    { range: { price: { lt: integer(5, 40) } } },
    { bool: { must_not: { term: { shelf: "a" } } } },
  ]);

/** Each field's similarity in Elasticsearch and OpenSearch, and its vectors. */
const FIELDS = {
  angle: ["cosine", "cosinesimil", floats],
  near: ["l2_norm", "l2", floats],
  product: ["max_inner_product", "innerproduct", floats],
  small: ["l2_norm", "l2", bytes],
};

function mapping(name, isElastic) {
  const [similarity, space_type, make] = FIELDS[name];
  const type = make === bytes ? "byte" : "float";
  return isElastic
    ? {
        ...{ type: "dense_vector", dims: DIMENSIONS, similarity, element_type: type },
        index_options: { type: name === "product" ? "flat" : "hnsw" },
      }
    : {
        ...{ type: "knn_vector", dimension: DIMENSIONS, data_type: type },
        method: { name: "hnsw", engine: "lucene", space_type },
      };
}

function elasticKnn(field = pick(Object.keys(FIELDS)), own = FIELDS[field]) {
  const similarity = { cosine: 0.2, l2_norm: own[2] === bytes ? 200 : 3.5, max_inner_product: 1 };
  return {
    ...{ field, query_vector: own[2](), k: integer(1, 8), num_candidates: 100 },
    filter: maybe(0.4, filter()),
    similarity: maybe(0.2, similarity[own[0]]),
  };
}

function openKnn(field = pick(Object.keys(FIELDS)), own = FIELDS[field], extra = {}) {
  const values = { vector: own[2](), k: integer(1, 8), filter: maybe(0.4, filter()), ...extra };
  return { knn: { [field]: { ...values, method_parameters: { ef_search: 200 } } } };
}

const INNER_HITS = { _source: false, size: 2, fields: ["parts.kind"] };

const inNested = (query) => ({
  nested: {
    path: "parts",
    query,
    score_mode: pick(["max", "avg"]),
    inner_hits: maybe(0.6, INNER_HITS),
  },
});

const around = (knn) =>
  pick([
    knn,
    { bool: { must: knn, filter: filter() } },
    { bool: { should: [knn, word()] } },
    { dis_max: { queries: [knn, word()], tie_breaker: 0.5 } },
    { bool: { must: word(), must_not: knn } },
    { function_score: { query: knn, weight: 2 } },
  ]);

const ELASTIC = [
  () => ({ knn: { ...elasticKnn(), boost: maybe(0.3, 2) }, query: maybe(0.5, word()) }),
  () => ({ knn: many(2, 3, () => elasticKnn()) }),
  () => ({ query: around({ knn: elasticKnn() }) }),
  () => ({ retriever: { knn: elasticKnn() } }),
  () => ({ knn: { ...elasticKnn("parts.near", FIELDS.near), inner_hits: maybe(0.6, INNER_HITS) } }),
  () => ({
    query: inNested({
      knn: {
        ...elasticKnn("parts.near", FIELDS.near),
        filter: pick([undefined, filter(), { term: { "parts.kind": "x" } }]),
      },
    }),
  }),
  () => ({
    retriever: {
      rescorer: {
        retriever: pick([{ knn: elasticKnn() }, { standard: { query: word() } }]),
        rescore: { window_size: integer(5, 8), query: { rescore_query: word() } },
        filter: maybe(0.3, filter()),
      },
    },
  }),
];

const scripted = (script) => ({ query: { script_score: { query: filter(), script } } });

const OPEN = [
  () => ({ query: openKnn() }),
  () => ({ query: around(openKnn()) }),
  () => ({
    query: inNested(openKnn("parts.near", FIELDS.near, { expand_nested_docs: random() < 0.5 })),
    // The real server fails to explain expanded hits.
    explain: undefined,
  }),
  () =>
    scripted({
      ...{ lang: "knn", source: "knn_score" },
      params: {
        ...pick([
          { field: "near", query_value: floats() },
          { field: "small", query_value: bytes() },
        ]),
        space_type: pick(["l1", "l2", "linf", "cosinesimil", "innerproduct"]),
      },
    }),
  () =>
    scripted({
      source: `30 + ${pick(["l2Squared", "l1Norm", "lInfNorm", "innerProduct", "cosineSimilarity"])}(params.v, doc['near'])`,
      params: { v: floats() },
    }),
];

const BESIDE = [
  () => ({}),
  () => ({ aggs: { shelves: { terms: { field: "shelf" } } } }),
  () => ({ post_filter: filter() }),
  () => ({ explain: true }),
  () => ({ from: 2, size: 3 }),
  () => ({ highlight: { fields: { name: {} } } }),
  () => ({ collapse: { field: "shelf" } }),
  () => ({ size: 1, _source: true, fields: ["near", "small"] }),
];

function gear(price) {
  const vectors = Object.entries(FIELDS).map(([name, [, , make]]) => [name, make()]);
  return {
    ...{ name: many(1, 3, () => pick(WORDS)).join(" "), shelf: pick(["a", "b", "c"]), price },
    ...Object.fromEntries(vectors),
    parts: many(0, 3, () => ({ kind: pick(["x", "y"]), near: floats() })),
  };
}

/** The OpenSearch 2 node has no k-NN plugin. */
export function vectorCases(count: number, dialect?: string) {
  const isElastic = dialect === "elasticsearch-9";
  if (!isElastic && dialect !== "opensearch-3") return [];
  const keyword = { type: "keyword" };
  const properties = {
    ...{ name: { type: "text" }, shelf: keyword, price: { type: "integer" } },
    ...Object.fromEntries(Object.keys(FIELDS).map((name) => [name, mapping(name, isElastic)])),
    parts: { type: "nested", properties: { kind: keyword, near: mapping("near", isElastic) } },
  };
  return [1, 3].map((shards) => {
    const settings = {
      number_of_shards: shards,
      refresh_interval: -1,
      knn: !isElastic || undefined,
    };
    const lines = Array.from(
      { length: 40 },
      (_, at) => `{"index":{"_id":"${at}"}}\n${printJson(gear(at))}\n`,
    );
    const search = () => ({
      method: "POST",
      path: "/gear/_search",
      body: printJson({
        size: 5,
        _source: false,
        ...pick(BESIDE)(),
        ...pick(isElastic ? ELASTIC : OPEN)(),
      }),
    });
    return {
      name: `generated/vectors-${shards}`,
      steps: [
        { method: "PUT", path: "/gear", body: printJson({ settings, mappings: { properties } }) },
        { method: "POST", path: "/gear/_bulk", body: lines.join("") },
        ...Array.from({ length: Math.ceil(count / 2) }, search),
      ],
    };
  });
}
