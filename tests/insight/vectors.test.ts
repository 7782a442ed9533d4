import { describe, expect, test } from "vitest";
import { parseJson } from "@/engine/json";
import { listAt, numberAt } from "@/lib/answers/members";
import { applyEdits } from "@/lib/console";
import { explainHit } from "@/lib/insight/explain-hit";
import { figure } from "@/lib/insight/explanation";
import { blendText, innerScores, splitScore } from "@/lib/insight/score-parts";
import { scratchEngine } from "../engine/support";

const [ES, OS2, OS3] = ["elasticsearch-9", "opensearch-2", "opensearch-3"];

/** Document n lies at a distance of n from the origin, but for 7, which has no vector. */
async function gear(dialect, number_of_shards = 1) {
  const scratch = await scratchEngine({ dialect });
  const v =
    dialect === ES
      ? { type: "dense_vector", dims: 2, similarity: "l2_norm", index_options: { type: "hnsw" } }
      : { type: "knn_vector", dimension: 2 };
  const properties = { v, parts: { type: "nested", properties: { v } } };
  const settings = { number_of_shards, knn: dialect !== ES || undefined };
  const documents = [1, 2, 3, 4, 5, 6].map((n) => ({
    ...{ n, name: n === 2 ? "tent" : "stove", v: [n, 0] },
    parts: [{ v: [9, 9] }, { v: [0, n] }],
  }));
  await scratch.load("gear", { settings, mappings: { properties } }, [...documents, { n: 7 }]);
  return scratch;
}

const tent = { match: { name: "tent" } };
const far = { range: { n: { gte: 3 } } };
const elastic = (more?) => ({ field: "v", query_vector: [0, 0], k: 2, ...more });
const open = (more?, field = "v") => ({ knn: { [field]: { vector: [0, 0], k: 2, ...more } } });
const nested = (query) => ({ nested: { path: "parts", query } });
const sides = (more?) => [{ standard: { query: tent } }, { knn: elastic(more) }];
const hybrid = (more?) => ({ hybrid: { queries: [tent, open(more)] } });
const scaling = (technique?) => ({
  phase_results_processors: [{ "normalization-processor": { combination: { technique } } }],
});
const RANKING = { phase_results_processors: [{ "score-ranker-processor": {} }] };
const scripted = (script) => ({
  query: { script_score: { query: { exists: { field: "v" } }, script } },
});

describe("why this score", () => {
  /** Each part of document 2's score, with the numbers of its account and the parts inside it. */
  async function told({ engine, send }, search, path = "/gear/_search") {
    const answer = parseJson((await send("POST", path, search)).body);
    const hit = listAt(answer, "hits", "hits").find((each) => each.get("_id") === "2");
    const explanation = await explainHit(engine, { path, body: JSON.stringify(search) }, hit);
    expect(explanation.value).toBeCloseTo(numberAt(hit, "_score"), 6);
    const tell = (step) =>
      splitScore(step).map((part) => {
        const numbers = part.account?.lines.map(({ value }) => figure(value)) ?? [];
        const inner = innerScores(part).map((each) => `(${tell(each).join(", ")})`);
        return [part.label, ...numbers, ...inner].join(" ");
      });
    return { parts: tell(explanation), blend: blendText(splitScore(explanation)) };
  }

  const NEAR = "vector 4 0.2";
  const BY_RANK = ["words 0.0164 1 0.0164 (tent)", `vector 0.0161 1 0.0161 (${NEAR})`];
  const BY_SCORE = ["words 1 0.5 0.5 (tent)", `vector 0.001 0.5 0.0005 (${NEAR})`];
  test.each([
    [ES, { knn: elastic({ k: undefined, boost: 2 }), size: 2 }, [NEAR]],
    [ES, { knn: elastic(), query: tent }, ["tent", NEAR]],
    [ES, { knn: elastic({ field: "parts.v" }) }, [NEAR]],
    [ES, { retriever: { rrf: { retrievers: sides() } } }, BY_RANK],
    [
      ES,
      {
        retriever: {
          linear: {
            retrievers: sides({ k: 1 }).map((retriever) => ({ retriever, weight: 3 })),
            normalizer: "minmax",
          },
        },
      },
      ["words 1 3 3 (tent)", "not found"],
    ],
    [ES, scripted({ source: "1 / l2norm([0, 0], 'v')" }), ["script 2 0.5"]],
    [OS2, scripted({ source: "1 / l2Squared([0, 0], doc['v'])" }), ["script 4 0.25"]],
    [
      OS3,
      scripted({
        ...{ lang: "knn", source: "knn_score" },
        params: { field: "v", query_value: [0, 0], space_type: "l2" },
      }),
      [NEAR],
    ],
    [OS3, { query: nested(open({}, "parts.v")) }, [NEAR]],
    [OS2, { query: hybrid(), search_pipeline: scaling(), explain: true }, BY_SCORE],
    [OS3, { query: hybrid(), search_pipeline: RANKING }, BY_RANK],
    [
      OS3,
      { query: hybrid(), search_pipeline: scaling("harmonic_mean") },
      [`harmonic mean 0.00200 (words 1 0.5 (tent)) (vector 0.001 0.5 (${NEAR}))`],
    ],
  ])("%s %j", async (dialect, search, expected) => {
    expect((await told(await gear(dialect), search)).parts).toEqual(expected);
  });

  test("a named or default pipeline is explained, and is left as it was", async () => {
    const scratch = await gear(OS3);
    await scratch.ok("PUT", "/_search/pipeline/ranks", RANKING);
    await scratch.ok("PUT", "/_search/pipeline/scores", scaling());
    await scratch.ok("PUT", "/gear/_settings", { "index.search.default_pipeline": "scores" });
    const search = { query: hybrid() };
    expect(await told(scratch, search)).toEqual({
      parts: BY_SCORE,
      blend:
        "The score fuses 2 rankings: it gets 0.5 from query 1 (words) and 0.0005 from query 2 (vector).",
    });
    const named = await told(scratch, search, "/gear/_search?search_pipeline=ranks");
    expect(named.parts).toEqual(BY_RANK);
    expect(await scratch.ok("GET", "/_search/pipeline/ranks")).toEqual({ ranks: RANKING });
  });
});

describe("why not", () => {
  /** Each cause with its first fix, whose promise is checked against a search. */
  async function causes({ ok }, id, search, index = "/gear") {
    const body = JSON.stringify(search);
    const report = await ok("POST", `${index}/_scorebook/why_not/${id}`, body);
    const found = [];
    for (const { type, fixes } of report.causes) {
      const [fix] = fixes;
      found.push(fix ? `${type}: ${fix.label}${fix.finds_document ? "" : " (misses)"}` : type);
      if (!fix) continue;
      const { hits } = await ok("POST", `${index}/_search`, applyEdits(body, fix.edits));
      expect(hits.total.value).toBe(fix.hits);
      if (!search.size) expect(hits.hits.some(({ _id }) => _id === id)).toBe(fix.finds_document);
    }
    return found;
  }

  const RAISE = "beyond_k: Raise `k` to 4";
  const MOVE = "filtered_afterwards: Move the filter inside `knn`";
  const radius = (limit) => ({ query: open({ k: undefined, ...limit }) });
  test.each([
    [ES, "4", { knn: elastic({ num_candidates: 3 }) }, [RAISE]],
    [ES, "4", { query: { knn: elastic({ k: undefined }) }, size: 2 }, [RAISE]],
    [
      ES,
      "4",
      { knn: elastic({ field: "parts.v", filter: { range: { n: { lt: 6 } } } }), query: tent },
      [RAISE],
    ],
    [ES, "4", { retriever: { rrf: { retrievers: sides() } } }, [RAISE]],
    [
      ES,
      "4",
      { retriever: { rrf: { retrievers: sides({ k: 5 }), rank_window_size: 2 } }, size: 2 },
      ["beyond_window: Raise `rank_window_size` to 20"],
    ],
    [
      ES,
      "1",
      { retriever: { rrf: { retrievers: sides(), min_score: 0.02 } } },
      ["min_score: Remove `min_score`"],
    ],
    [ES, "4", { knn: elastic(), post_filter: far }, [MOVE, RAISE]],
    [ES, "2", { retriever: { knn: elastic({ filter: far }) } }, ["vector_filter: Remove `filter`"]],
    [
      ES,
      "3",
      { knn: elastic({ similarity: 1.5 }) },
      ["too_far: Set `similarity` to 3.01, and raise `k` to 3"],
    ],
    [ES, "7", { knn: elastic() }, ["no_vector"]],
    [ES, "1", { knn: elastic({ field: "w" }) }, ["unmapped_field"]],
    [OS2, "4", { query: { bool: { must: open(), filter: far } } }, [MOVE, RAISE]],
    [
      OS3,
      "1",
      { query: { bool: { must: open(), filter: far } } },
      ["unmet_clause: Remove the `range` clause on `n`", `${MOVE} (misses)`],
    ],
    [OS3, "4", { query: nested(open({}, "parts.v")) }, [RAISE]],
    [OS3, "7", { query: nested(open({}, "parts.v")) }, ["no_vector"]],
    [OS3, "1", { query: open({}, "parts.v") }, ["nested_field: Wrap it in `nested`"]],
    [OS3, "3", radius({ max_distance: 5 }), ["too_far: Set `max_distance` to 9.01"]],
    [OS3, "3", radius({ min_score: 0.3 }), ["too_far: Set `min_score` to 0.09"]],
    [
      OS3,
      "1",
      { query: { hybrid: { ...hybrid().hybrid, filter: far } }, search_pipeline: RANKING },
      ["vector_filter: Remove the `filter` of `hybrid`"],
    ],
    [OS2, "1", { suggest: { s: { text: "tant", term: { field: "name" } } } }, ["suggest_only"]],
    [OS2, "4", { query: hybrid(), search_pipeline: scaling() }, [RAISE]],
    [
      OS3,
      "4",
      { query: hybrid({ k: 5 }), search_pipeline: RANKING, size: 2 },
      ["beyond_window: Raise `pagination_depth` to 20"],
    ],
    [
      OS3,
      "2",
      {
        query: open(),
        search_pipeline: { response_processors: [{ truncate_hits: { target_size: 1 } }] },
      },
      ["search_pipeline"],
    ],
  ])("%s, document %s: %j", async (dialect, id, search, expected) => {
    expect(await causes(await gear(dialect), id, search)).toEqual(expected);
  });

  test("`knn` in the body ranks over all shards, and starts with the next nearest", async () => {
    const { ok } = await gear(ES, 3);
    const report = await ok("POST", "/gear/_scorebook/why_not", { knn: elastic({ k: 4 }) });
    expect(report.document._id).toBe("5");
    expect(report.causes[0].reason).toContain("number 5 by nearness,");
  });

  test("a stored pipeline's filter is a cause, and no edit is made of its text", async () => {
    const scratch = await gear(OS3);
    const request_processors = [{ filter_query: { query: far } }];
    await scratch.ok("PUT", "/_search/pipeline/far", { request_processors });
    const search = { query: tent, search_pipeline: "far" };
    expect(await causes(scratch, "2", search)).toEqual(["unmet_clause"]);
  });

  test("a point in time is asked about as it was", async () => {
    const scratch = await gear(ES);
    const { id } = await scratch.ok("POST", "/gear/_pit?keep_alive=1m");
    await scratch.ok("PUT", "/gear/_doc/4?refresh", { v: [0, 0], name: "tent" });
    expect(await causes(scratch, "4", { knn: elastic(), pit: { id } }, "")).toEqual([RAISE]);
    const plan = await scratch.ok("POST", "/_scorebook/plan", { query: tent, pit: { id } });
    expect(plan.indices[0].clauses[0].matches).toBe(1);
  });
});
