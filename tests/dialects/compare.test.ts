import { describe, expect, test } from "vitest";
import { createEngine } from "@/engine";
import type { DialectName } from "@/engine/dialects/names";
import { compareAnswers, type Comparison } from "@/lib/dialects/compare";

const TITLES = ["red fox", "red red fox in a long field", "blue fox", "grey wolf"];

/** Runs one request over the same documents, which have generated ids, in two dialects. */
async function run(path: string, body: unknown, from: DialectName, to: DialectName) {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const sides = [];
  for (const dialect of [from, to]) {
    const engine = await createEngine({ dialect });
    for (const [rank, title] of TITLES.entries()) {
      await engine.request("POST", "/animals/_doc", JSON.stringify({ title, rank }));
    }
    sides.push({ dialect, answer: await engine.request("POST", `/animals/${path}`, text) });
    engine.close();
  }
  return compareAnswers({ method: "POST", path, body: text }, sides[0], sides[1]);
}

const upgrade = (body: unknown, path = "_search") =>
  run(path, body, "opensearch-2", "opensearch-3");
const kinds = ({ findings }: Comparison) => findings.map(({ kind }) => kind);
const match = { match: { title: "red fox" } };

describe("answers of the engine", () => {
  test("a filter is the same", async () => {
    const found = await upgrade({ query: { bool: { filter: match } } });
    expect(found).toEqual({ verdict: "same", findings: [] });
  });

  test.each([
    { query: match },
    { query: match, explain: true, sort: ["_score", "rank"] },
    { query: match, size: 0, aggs: { best: { top_hits: {} } } },
  ])("BM25's factor is one finding wherever scores stand: %j", async (body) => {
    expect(await upgrade(body)).toMatchObject({
      verdict: "scaled",
      findings: [
        {
          factor: 2.2,
          summary: "Scores on OpenSearch 3.5 are 2.2 times lower.",
          cause: expect.stringContaining("k1 + 1"),
        },
      ],
    });
  });

  test("the other way, scores are higher", async () => {
    const { findings } = await run("_search", { query: match }, "opensearch-3", "opensearch-2");
    expect(findings[0].summary).toBe("Scores on OpenSearch 2.19 are 2.2 times higher.");
  });

  test("a threshold loses hits, and is named", async () => {
    const found = await upgrade({ query: match, min_score: 0.3 });
    expect(kinds(found)).toEqual(["total", "hits", "factor"]);
    expect(found.findings[1].cause).toContain("min_score");
  });

  test("a constant beside BM25 changes the order, and is named", async () => {
    const wolf = { constant_score: { filter: { match: { title: "wolf" } }, boost: 0.3 } };
    const found = await upgrade({ query: { bool: { should: [match, wolf] } } });
    expect(kinds(found)).toEqual(["order", "scores"]);
    expect(found.findings[0].cause).toContain("constant_score");
  });

  test("a keyword's constant score is named", async () => {
    const found = await upgrade({ query: { term: { "title.keyword": "red fox" } } });
    expect(found.findings).toMatchObject([
      { kind: "scores", cause: expect.stringContaining("use_similarity") },
    ]);
  });

  test("what only filters is not blamed for scores", async () => {
    const filter = { range: { rank: { gte: 0 } } };
    const must = { match_bool_prefix: { title: "red f" } };
    const { findings } = await upgrade({ query: { bool: { must, filter } } });
    expect(findings.at(-1)?.cause).toContain("What match_bool_prefix adds");
  });

  test("each search of an _msearch is compared", async () => {
    const body = `{}\n{}\n{}\n${JSON.stringify({ query: match, min_score: 0.3 })}\n`;
    const { findings } = await upgrade(body, "_msearch");
    expect(findings[0].summary).toMatch(/^Search 2: OpenSearch 3.5 counts 2, where/);
    expect(findings[0].cause).toContain("min_score");
  });
});

describe("any answers", () => {
  const side = (dialect: DialectName, [status, json, warning]: Given) => ({
    dialect,
    answer: { status, headers: { warning: warning ?? "" }, body: JSON.stringify(json) },
  });
  type Given = [status: number, json: unknown, warning?: string];
  const migrate = (a: Given, b: Given) =>
    compareAnswers(
      { method: "GET", path: "/_search" },
      side("opensearch-2", a),
      side("elasticsearch-9", b),
    );
  const scored = (...scores: number[]): Given => [
    200,
    { hits: { hits: scores.map((_score, id) => ({ _id: `${id}`, _score })) } },
  ];
  const refusal = (status: number, type: string, reason: string, hint?: string): Given => [
    status,
    { error: { type, reason, hint } },
  ];

  test("a refusal's reason and hint are the cause", () => {
    const refused = refusal(400, "parsing_exception", "Unknown query", "OpenSearch has it.");
    expect(migrate(scored(1), refused).findings).toMatchObject([
      { kind: "status", cause: "Unknown query. OpenSearch has it." },
    ]);
  });

  test("errors differ by their types, and not by their words", () => {
    expect(migrate(refusal(400, "a", "one"), refusal(400, "a", "two")).verdict).toBe("same");
    expect(migrate(refusal(400, "a", "one"), refusal(400, "b", "one")).verdict).toBe("different");
  });

  test("a 501 is no difference between servers, even within a bulk", () => {
    const lacking = refusal(501, "unsupported_feature_exception", "No [rrf]");
    expect(migrate(scored(1), lacking)).toMatchObject({
      verdict: "unknown",
      findings: [{ cause: "No [rrf]" }],
    });
    const bulk = (status: number): Given => [200, { items: [{ index: { status } }] }];
    expect(migrate(bulk(201), bulk(501)).verdict).toBe("unknown");
  });

  test.each([
    [[6, 3, 0], [2, 1, 0], "factor"],
    [[6, 3], [2, 3], "scores"],
    [[6], [2], "scores"],
    [[6, 3], [0, 0], "scores"],
    [[0.8754687], [0.87546873], "rounding"],
  ])("scores %j against %j: %s", (a, b, kind) => {
    expect(kinds(migrate(scored(...a), scored(...b)))).toEqual([kind]);
  });

  test("aggregations and other members are told apart", () => {
    const answer = (value: number): Given => [
      200,
      { aggregations: { n: { value } }, other: value },
    ];
    expect(migrate(answer(13), answer(7)).findings).toMatchObject([
      { kind: "aggregations", details: [{ where: "aggregations.n.value", sides: ["13", "7"] }] },
      { kind: "members", details: [{ where: "other" }] },
    ]);
  });

  test("a flag that is left out is false, except in a document", () => {
    const verdict = (json: unknown) => migrate([200, { _source: {} }], [200, json]).verdict;
    expect(verdict({ _source: {}, terminated_early: false })).toBe("same");
    expect(verdict({ _source: {}, terminated_early: true })).toBe("different");
    expect(verdict({ _source: { sold: false } })).toBe("different");
  });

  test("only a new warning is reported", () => {
    const found = migrate([200, {}, '299 x "old"'], [200, {}, '299 x "old", 299 x "new"']);
    expect(found).toMatchObject({
      verdict: "same",
      findings: [{ summary: "Elasticsearch 9.5 warns: new" }],
    });
  });
});
