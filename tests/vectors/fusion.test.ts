// No node confirms these, so the expected values are worked out from the manuals' formulas.
import { describe, expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

/** The documents of the worked example in Elastic's page on reciprocal rank fusion. */
const DOCUMENTS = [
  { text: "rrf", v: [5], n: 1 },
  { text: "rrf rrf", v: [4], n: 2 },
  { text: "rrf rrf rrf", v: [3], n: 1 },
  { text: "rrf rrf rrf rrf", n: 2 },
  { v: [0], n: 1 },
];
const words = { term: { text: "rrf" } };

async function start(dialect, number_of_shards = 1) {
  const isElastic = dialect === "elasticsearch-9";
  const v = isElastic
    ? { type: "dense_vector", dims: 1, similarity: "l2_norm" }
    : { type: "knn_vector", dimension: 1 };
  const engine = await scratchEngine({ dialect });
  const settings = { number_of_shards, knn: !isElastic || undefined };
  await engine.load("i", { settings, mappings: { properties: { v } } }, DOCUMENTS);
  const search = (body) => engine.send("POST", "/i/_search", body);
  const ranked = async (body) =>
    (await engine.ok("POST", "/i/_search", body)).hits.hits.map(
      (hit) => `${hit._id}: ${Number(hit._score.toFixed(4))}`,
    );
  return { ...engine, search, ranked };
}

/** Each side's share adds up to the score, and the vector's side leads down to its distance. */
function expectShares({ hits }) {
  for (const { _score, _explanation: whole } of hits.hits) {
    expect(whole.value).toBe(_score);
    expect(whole.details[0].value + whole.details[1].value).toBeCloseTo(_score, 6);
  }
  expect(JSON.stringify(hits.hits[0]._explanation.details[1])).toContain(
    "squared Euclidean distance",
  );
}

describe("Elasticsearch", () => {
  const knn = { field: "v", query_vector: [3], k: 5 };
  const retrievers = [{ standard: { query: words } }, { knn }];
  const rrf = { retrievers, rank_window_size: 5, rank_constant: 1 };

  test("rrf gives the manual's worked example, and counts past its window", async () => {
    const { ranked, search } = await start("elasticsearch-9");
    expect(await ranked({ retriever: { rrf }, size: 3 })).toEqual([
      "3: 0.8333",
      "2: 0.5833",
      "4: 0.5",
    ]);
    const retriever = { rrf: { ...rrf, rank_window_size: 2 } };
    const { json } = await search({ retriever, size: 2, aggs: { n: { sum: { field: "n" } } } });
    expect([json.hits.total.value, json.aggregations.n.value]).toEqual([4, 6]);
    expect((await search({ retriever })).errorType).toBe("action_request_validation_exception");
    expectShares((await search({ retriever: { rrf }, size: 5, explain: true })).json);
  });

  test("a filter reaches each retriever below, and a weight multiplies a share", async () => {
    const { ranked } = await start("elasticsearch-9", 2);
    const weighted = [{ retriever: { knn: { ...knn, k: 1 } }, weight: 3 }, { knn }];
    const inner = { rrf: { ...rrf, retrievers: weighted } };
    const filter = { term: { n: 2 } };
    expect(await ranked({ retriever: { rrf: { ...inner.rrf, filter } }, size: 5 })).toEqual([
      "2: 2",
    ]);
    expect(
      await ranked({ retriever: { rrf: { ...rrf, retrievers: [inner], filter } }, size: 5 }),
    ).toEqual(["2: 0.5"]);
  });

  test("linear sums weighted, normalized scores", async () => {
    const { ranked, search } = await start("elasticsearch-9");
    const flat = { standard: { query: { constant_score: { filter: words, boost: 7 } } } };
    const parts = [{ retriever: flat, weight: 2 }, { retriever: { knn } }];
    const linear = { retrievers: parts, normalizer: "minmax" };
    expect(await ranked({ retriever: { linear } })).toEqual([
      "3: 3",
      "2: 2.4444",
      "1: 2.1111",
      "4: 2",
      "5: 0",
    ]);
    expect(await ranked({ retriever: { linear: { retrievers: parts, min_score: 14.3 } } })).toEqual(
      ["3: 15", "2: 14.5"],
    );
    expectShares((await search({ retriever: { linear }, explain: true })).json);
  });

  test.each([
    ["cosineSimilarity(params.q, 'v')", 0.6],
    ["dotProduct(params.q, 'v')", 6],
    ["l1norm(params.q, 'v')", 5],
    ["l2norm(params.q, 'v')", Math.sqrt(17)],
    ["hamming(params.q, 'b')", 2],
    ["doc['v'].magnitude + doc['v'].vectorValue[1] + doc['v'].size()", 10],
  ])("a script has %s", async (source, score) => {
    const { load, scored } = await scratchEngine({ dialect: "elasticsearch-9" });
    const properties = {
      v: { type: "dense_vector" },
      b: { type: "dense_vector", element_type: "byte" },
    };
    await load("i", { mappings: { properties } }, [{ v: [3, 4], b: [3, 4] }]);
    const script = { source, params: { q: [2, 0] } };
    expect(
      (await scored("i", { script_score: { query: { match_all: {} }, script } }))[0][1],
    ).toBeCloseTo(score, 6);
  });

  test("sparse_vector is a dot product, without the tokens that are common and light", async () => {
    const { load, scored } = await scratchEngine({ dialect: "elasticsearch-9" });
    const documents = [{ s: { the: 1, tent: 2 } }, { s: { the: 1, rope: 4 } }, { s: { the: 1 } }];
    await load("i", { mappings: { properties: { s: { type: "sparse_vector" } } } }, documents);
    const given = { field: "s", query_vector: { the: 0.25, tent: 1.5, map: 1 } };
    expect(await scored("i", { sparse_vector: given })).toEqual([
      ["1", 3.25],
      ["2", 0.25],
      ["3", 0.25],
    ]);
    const pruning = { prune: true, pruning_config: { tokens_freq_ratio_threshold: 1.5 } };
    expect(await scored("i", { sparse_vector: { ...given, ...pruning } })).toEqual([["1", 3]]);
  });
});

describe("OpenSearch's hybrid", () => {
  const flat = { constant_score: { filter: words, boost: 7 } };
  const knn = { knn: { v: { vector: [3], k: 3 } } };
  const hybrid = (processor, more = {}) => ({
    query: { hybrid: { queries: [flat, knn], ...more } },
    search_pipeline: {
      phase_results_processors: [processor],
      response_processors: [{ hybrid_score_explanation: {} }],
    },
  });
  const normalized = (technique, mean?, parameters?) => ({
    "normalization-processor": {
      normalization: { technique, parameters },
      combination: { technique: mean, parameters: { weights: [0.25, 0.75] } },
    },
  });
  const byRank = { "score-ranker-processor": { combination: { rank_constant: 1 } } };
  const floors = { lower_bounds: [{ mode: "ignore" }, { min_score: 0 }] };

  test.each([
    [normalized("min_max"), ["3: 1", "2: 0.5313", "1: 0.2507", "4: 0.25"]],
    [normalized("min_max", undefined, floors), ["3: 1", "2: 0.625", "1: 0.4", "4: 0.25"]],
    [normalized("l2"), ["3: 0.7853", "2: 0.4552", "1: 0.2571", "4: 0.125"]],
    [normalized("min_max", "harmonic_mean"), ["3: 1", "4: 1", "2: 0.4444", "1: 0.0013"]],
    [normalized("min_max", "geometric_mean"), ["3: 1", "4: 1", "2: 0.4792", "1: 0.0056"]],
    [byRank, ["1: 0.75", "3: 0.75", "2: 0.6667", "4: 0.2"]],
  ])("combines by %j", async (processor, expected) => {
    expect(await (await start("opensearch-3")).ranked(hybrid(processor))).toEqual(expected);
  });

  test("explains each share, filters first, and pages within its depth", async () => {
    const { search, ranked } = await start("opensearch-3");
    expectShares((await search({ ...hybrid(normalized("z_score")), explain: true })).json);
    expect(await ranked(hybrid(byRank, { filter: { ids: { values: ["5"] } } }))).toEqual([
      "5: 0.5",
    ]);
    expect(await ranked({ ...hybrid(byRank, { pagination_depth: 1 }), from: 1 })).toEqual([
      "3: 0.5",
    ]);
    expect((await search({ ...hybrid(byRank), from: 1 })).status).toBe(400);
  });

  test("2.19 ranks within each shard, and 3.5 over all", async () => {
    const firsts = async (dialect) => {
      const body = hybrid(byRank, { queries: [knn] });
      return (await (await start(dialect, 3)).ranked(body)).filter((hit) => hit.endsWith(": 0.5"))
        .length;
    };
    expect([await firsts("opensearch-2"), await firsts("opensearch-3")]).toEqual([3, 1]);
  });

  test("is judged by _rank_eval through the index's own pipeline, and needs one", async () => {
    const { ok, search } = await start("opensearch-2");
    const { query, search_pipeline } = hybrid(normalized("min_max"));
    expect((await search({ query })).status).toBe(501);
    expect((await search({ query: { bool: { should: query } }, search_pipeline })).status).toBe(
      400,
    );
    await ok("PUT", "/_search/pipeline/p", search_pipeline);
    await ok("PUT", "/i/_settings", { "search.default_pipeline": "p" });
    const requests = [
      { id: "q", request: { query }, ratings: [{ _index: "i", _id: "2", rating: 1 }] },
    ];
    expect(
      (await ok("POST", "/i/_rank_eval", { requests, metric: { mean_reciprocal_rank: {} } }))
        .metric_score,
    ).toBe(0.5);
  });
});

test.each([
  ["elasticsearch-9", { query: { semantic: { field: "v", query: "tents" } } }, "query_vector"],
  ["elasticsearch-9", { knn: { field: "v", query_vector_builder: {} } }, "query_vector"],
  ["opensearch-3", { query: { neural: { v: { query_text: "tents" } } } }, "knn_vector"],
  [
    "opensearch-2",
    { search_pipeline: { request_processors: [{ neural_query_enricher: {} }] } },
    "knn_vector",
  ],
])("%s shows how to send a vector in place of %j", async (dialect, body, word) => {
  const { status, json } = await (await start(dialect)).search(body);
  expect([status, json.error.hint]).toEqual([501, expect.stringContaining(word)]);
});

test("a nested item that holds only a hidden vector stays in the source", async () => {
  const { ok } = await scratchEngine({ dialect: "elasticsearch-9" });
  const dish = { type: "nested", properties: { taste: { type: "dense_vector", dims: 2 } } };
  await ok("PUT", "/menus", { mappings: { properties: { dish } } });
  await ok("PUT", "/menus/_doc/1", { dish: [{ taste: [2, 8] }, { taste: [9, 0] }] });
  expect((await ok("GET", "/menus/_search")).hits.hits[0]._source).toEqual({ dish: [{}, {}] });
});
