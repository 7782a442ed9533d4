import { expect, test } from "vitest";
import { createEngine } from "@/engine";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { findBoosts } from "@/lib/relevance/evaluation/boosts";
import { compareScores, unratedHits } from "@/lib/relevance/evaluation/compare";
import { randomizationTest } from "@/lib/relevance/evaluation/randomization";
import { Ranker } from "@/lib/relevance/evaluation/ranker";
import { writeConsoleScript } from "@/lib/relevance/evaluation/requests";
import { scoreRankings, topHits } from "@/lib/relevance/evaluation/score";
import { METRIC_NAMES, type Scoring } from "@/lib/relevance/evaluation/scoring";
import { loadIndex, rankTopics } from "@/lib/relevance/evaluation/search";
import { builtInWorkspace, startingSetup } from "@/lib/relevance/evaluation/workspace";
import { ON_TEXT, PANTRY } from "./pantry";
import { importAll, rank, runScript } from "./support";
import { openSandbox } from "../run/support";

const pantry = importAll(PANTRY).collection;
const API: Scoring = { convention: "rank_eval", k: 10, threshold: 1 };
const TREC: Scoring = { ...API, convention: "trec_eval" };
const SECOND = 1 / Math.log2(3);
const mean = (tea: number, coffee: number) => expect.closeTo((tea + coffee) / 2, 12);

test("both conventions give the figures worked out on paper", async () => {
  // Tea's hits are rated 1, nothing and 3. Coffee's one hit is rated 2, and a 3 is missed.
  const rankings = await rank(pantry, { template: ON_TEXT });
  const shared = {
    map: mean((1 + 2 / 3) / 2, 1 / 2),
    recall: mean(1, 1 / 2),
    mrr: mean(1, 1),
    err: mean(1 / 8 + ((7 / 8) * (7 / 8)) / 3, 3 / 8),
  };
  expect(scoreRankings(rankings, pantry, API).means).toEqual({
    ...shared,
    precision: mean(2 / 3, 1),
    dcg: mean(1 + 7 / 2, 3),
    ndcg: mean(4.5 / (7 + SECOND), 3 / 7),
  });
  expect(scoreRankings(rankings, pantry, TREC).means).toEqual({
    ...shared,
    precision: mean(2 / 10, 1 / 10),
    dcg: mean(1 + 3 / 2, 2),
    ndcg: mean(2.5 / (3 + SECOND), 2 / (3 + 2 * SECOND)),
  });
  expect(scoreRankings(rankings, pantry, { ...API, threshold: 3 }).means.mrr).toEqual(
    mean(1 / 3, 0),
  );
});

test("with b at 0 tea's hits tie, and trec_eval puts the greater id first", async () => {
  const hits = (await rank(pantry, { template: ON_TEXT, b: 0 })).get("001");
  expect(topHits(hits, API).map(({ id }) => id)).toEqual(["a", "b", "c"]);
  expect(topHits(hits, TREC).map(({ id }) => id)).toEqual(["c", "b", "a"]);
});

test("a comparison counts wins and ties, and queues what is unrated", async () => {
  const rankings = await Promise.all(startingSetup(pantry).sides.map((side) => rank(pantry, side)));
  const scores = rankings.map((each) => scoreRankings(each, pantry, API));
  expect(compareScores(pantry.topics, scores, "ndcg")).toMatchObject({
    wins: 1,
    ties: 1,
    losses: 0,
    p: 1,
  });
  expect(unratedHits(pantry, rankings, API)).toMatchObject([{ document: "c", rank: 2 }]);
});

test.each(METRIC_NAMES.filter((name) => name !== "map"))(
  "the exported script of a tuned query gives the workbench's %s",
  async (metric) => {
    const { collection, setup } = await builtInWorkspace();
    const variant = { ...setup.sides[0], k1: 0.4, b: 0.1, analyzer: "english" };
    const { means } = scoreRankings(await rank(collection, variant), collection, API);
    const script = writeConsoleScript({ collection, variant, scoring: API, metric, index: "mine" });
    const engine = await createEngine();
    expect((await runScript(engine, script)).metric_score).toBeCloseTo(means[metric], 12);
    engine.close();
  },
);

test.each(DIALECT_NAMES)(
  "the exported script gives the workbench's score in %s",
  async (dialect) => {
    const { collection, setup } = await builtInWorkspace();
    const [variant] = setup.sides;
    const ranker = new Ranker(() => openSandbox({ dialect, strict: true }));
    const { means } = scoreRankings(
      await ranker.rank(collection, variant, API.k, {}),
      collection,
      API,
    );
    ranker.close();
    const script = writeConsoleScript({
      collection,
      variant,
      scoring: API,
      metric: "ndcg",
      index: "mine",
    });
    const engine = await createEngine({ dialect, strict: true });
    expect((await runScript(engine, script)).metric_score).toBeCloseTo(means.ndcg, 12);
    engine.close();
  },
);

test.each([
  ['{"query":{"match":{"text":"tea"}}}', /no \{\{query\}\}/],
  [
    '{"query":{"match":{"text":"{{qeury}}"}}}',
    /No topic has a value for \{\{qeury.*give \{\{query/,
  ],
  ['{"size":{{n}},"query":{"match":{"text":"{{query}}"}}}', /value for \{\{n\}\}/],
  ['{"query":{"match":{"text":"{{query}} {{#tag}}x{{/tag}}"}}}', /value for \{\{tag/],
  ['{"query":{"match":{"text":"{{query}} {{#join}}tags{{/join}}"}}}', /value for \{\{tags/],
  ['{"query":{"match":{"text":"tea{{! a comment }}"}}}', /no \{\{query\}\}/],
  ['{"query":{"mtach":{"text":"{{query}}"}}}', /mtach[^]*match/],
  ['{"query":{"match":{"text":"{{query}}"}}', /but the text ends/],
  ['{"query":{"query_string":{"query":"({{query}}"}}}', /topic “001” failed/],
])("the template %s is refused", async (template, message) => {
  await expect(rank(pantry, { template })).rejects.toThrow(message);
});

test("a parameter that only some topics have needs a default or a section", async () => {
  const [tea, coffee] = pantry.topics;
  const collection = { ...pantry, topics: [{ ...tea, params: '{"more":"shot"}' }, coffee] };
  const counts = async (more: string) => {
    const template = ON_TEXT.replace("{{query}}", `{{query}} ${more}`);
    return Array.from((await rank(collection, { template })).values(), (hits) => hits.length);
  };
  await expect(counts("{{more}}")).rejects.toThrow("The topic “002” has no value for {{more}}");
  expect(await counts("{{more}}{{^more}}cakes{{/more}}")).toEqual([4, 2]);
  expect(await counts("{{#more}}{{.}}{{/more}}")).toEqual([4, 1]);
});

test("topics run in batches, which report progress and can be cancelled", async () => {
  const engine = await createEngine();
  await loadIndex(engine, pantry);
  const topics = Array.from({ length: 100 }, (_, at) => ({ id: `${at}`, query: "tea" }));
  const controller = new AbortController();
  const seen: number[] = [];
  const ranking = rankTopics(
    engine,
    { ...pantry, topics },
    { template: ON_TEXT, k: 10 },
    {
      signal: controller.signal,
      onProgress: ({ done }) => seen.push(done) === 2 && controller.abort(),
    },
  );
  await expect(ranking).rejects.toThrow(/abort/);
  expect(seen).toEqual([0, 15]);
  engine.close();
});

test("the randomization test is exact for few topics, and near the binomial for many", () => {
  expect(randomizationTest([0.1, 0.2, 0.3, 0, 0.4, 0.5])).toBe(2 / 32);
  expect(randomizationTest([3, 2, -1])).toBe(4 / 8);
  expect(randomizationTest([])).toBe(1);
  // 26 wins and 14 losses of one size are a sign test, whose two-sided p is 0.0807.
  const signs = Array.from({ length: 40 }, (_, at) => (at < 26 ? 1 : -1));
  expect(Math.abs(randomizationTest(signs) - 0.0807)).toBeLessThan(0.01);
  expect(randomizationTest(signs)).toBe(randomizationTest(signs));
});

test("a boost is rewritten in place, and fields to fetch are not boosts", () => {
  const template = `{"fields":["x"],"size":{{n}},"query":{"bool":{"should":[
    {"multi_match":{"query":"{{query}}","fields":["title^2", "text"]}},
    {"match":{"tags":{"query":"{{query}}","boost":0.5}}}]}}}`;
  const boosts = findBoosts(template);
  expect(boosts.map(({ label, value }) => `${label} ${value}`)).toEqual([
    "title 2",
    "text 1",
    "tags 0.5",
  ]);
  expect(boosts[0].rewrite(1)).toBe(template.replace("^2", ""));
  expect(boosts[1].rewrite(0)).toBe(template.replace('"text"', '"text^0"'));
  expect(boosts[2].rewrite(4)).toBe(template.replace("0.5", "4"));
});
