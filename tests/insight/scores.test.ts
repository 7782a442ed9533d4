import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseJson } from "@/engine/json";
import { at, listAt, numberAt } from "@/lib/answers/members";
import { tfAt } from "@/lib/insight/bm25";
import { compareScores } from "@/lib/insight/comparison";
import { explainHit } from "@/lib/insight/explain-hit";
import { figure, readExplanation } from "@/lib/insight/explanation";
import { splitScore } from "@/lib/insight/score-parts";
import { scratchEngine } from "../engine/support";

/** Recorded from OpenSearch 2.19, on two documents of our own. */
const REAL = parseJson(readFileSync("tests/fixtures/insight/opensearch-explanations.json", "utf8"));
const partsOf = (name) => splitScore(readExplanation(at(REAL, name)));

describe("a real server's explanation", () => {
  test.each([
    ["sum", ["t fox 1.63", "t quick 1.11", "k red 0"]],
    ["phrase", ['t "quick fox" 1.11']],
    ["best", ["t fox 0.815", "b fox 0"]],
    ["dismax", ["t fox 0.815", "b fox 0.0454"]],
    ["keyword", ["t fox 3", "t qu* 1", "v [1 TO 9223372036854775807] 1", "k red 0.693"]],
    ["functions", ["t fox 6.52"]],
    ["added", ["t fox 0.815", "- function_score 0.779"]],
    ["replaced", ["- function_score 3"]],
    ["script", ["- script 1.63"]],
    ["boosting", ["t fox 0.408"]],
    ["nested", ["- nested objects 0.186"]],
    ["rescore", ["b den 0.575", "t fox 0.408"]],
  ])("splits into parts: %s", (name, expected) => {
    const parts = partsOf(name).map(
      ({ field = "-", label, value }) => `${field} ${label} ${figure(value)}`,
    );
    expect(parts).toEqual(expected);
  });

  test("gives BM25's numbers, and a curve that passes through the document", () => {
    const [{ bm25 }] = partsOf("phrase");
    expect(bm25).toMatchObject({
      docFreqs: [1, 1],
      docCount: 2,
      freq: 1,
      length: 4,
      averageLength: 2.5,
    });
    expect(tfAt(bm25, bm25.freq)).toBeCloseTo(bm25.tf, 6);
  });
});

describe("a hit", async () => {
  const { engine, load } = await scratchEngine();
  const titles = ["sea", "the cold grey sea", "sea sea cold wind"];
  await load(
    "books",
    {},
    titles.map((title) => ({ title })),
  );
  const explained = async (search, path = "/books/_search") => {
    const request = { method: "GET", path, body: JSON.stringify(search) };
    const { body } = await engine.request("GET", path, request.body);
    const hits = listAt(parseJson(body), "hits", "hits");
    const trees = await Promise.all(hits.map((hit) => explainHit(engine, request, hit)));
    return { trees, scores: hits.map((hit) => numberAt(hit, "_score")) };
  };
  const query = { match: { title: "sea" } };

  test.each([
    [{ query, from: 1, indices_boost: [{ books: 3 }] }],
    [
      {
        query,
        rescore: { window_size: 3, query: { rescore_query: { match: { title: "cold" } } } },
      },
    ],
    [{}, "/books/_search?q=title:cold&from=1&size=1"],
  ])("is explained as its search scored it: %j", async (search, path?) => {
    const { trees, scores } = await explained(search, path);
    expect(scores.length).toBeGreaterThan(0);
    expect(trees.map(({ value }) => value)).toEqual(scores);
  });

  test("is compared with another by what differs", async () => {
    const { trees, scores } = await explained({ query });
    const [short, twice, long] = trees.map(splitScore);
    const [byLength] = compareScores(short, long);
    expect(byLength.reason).toBe("has a shorter field, 1 term against 4");
    expect(byLength.lead).toBeCloseTo(scores[0] - scores[2], 6);
    expect(compareScores(long, twice)[0].reason).toBe("has it twice against once");
  });
});
