import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { readRankLesson } from "@/app/read-lessons";
import { createEngine } from "@/engine";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { formatScore, readEvaluation } from "@/lib/answers/evaluation";
import { kindOfAnswer } from "@/lib/answers/kind";
import { answerJson, jsonOrNothing } from "@/lib/answers/read";
import { loadCollection } from "@/lib/course/rank-lesson/collection";
import { addedByRank, measure, stopsOf } from "@/lib/course/rank-lesson/measure";
import { NEEDS } from "@/lib/course/rank-lesson/needs";
import { firstRanking, inIdealOrder, withMove, withRating } from "@/lib/course/rank-lesson/ranking";
import { cellsOf } from "@/lib/notebook/run";
import { runNotebook } from "@/lib/notebook/run/headless";
import { verdictOn } from "../lessons/support";

const { notebook, parts } = readRankLesson();
const exercise = parts.find(({ kind }) => kind === "exercise");
const starter = cellsOf(notebook)[exercise.index].source;
const cellWith = (text) => cellsOf(notebook).find(({ source }) => source.includes(text)).source;

const engines = {};
for (const dialect of DIALECT_NAMES) {
  engines[dialect] = await createEngine({ dialect });
  await runNotebook({ ...notebook, blocks: [] }, { target: engines[dialect] });
}
afterAll(() => Promise.all(Object.values(engines).map((engine) => engine.close())));
const target = engines["opensearch-2"];

async function run(source, target) {
  const blocks = [{ kind: "cell", source }];
  return (await runNotebook({ ...notebook, datasets: [], blocks }, { target }))[0];
}

const evaluateOn = (target) => async (source) =>
  readEvaluation(answerJson((await run(source, target)).exchanges[0].answer));
const evaluate = evaluateOn(target);
const scoresOf = ({ requests }) =>
  Object.fromEntries(requests.map(({ id, score }) => [id, formatScore(score)]));

test("every need has an answer, and rates only articles that exist", async () => {
  const { documents, needs } = await loadCollection();
  for (const { ratings } of needs) {
    expect(documents.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(ratings)));
    expect(Object.values(ratings)).toContain(3);
  }
});

describe("the figures", () => {
  test("start from the search's hits, followed by the relevant articles that it missed", async () => {
    const { articles, k } = await firstRanking(target, NEEDS[0]);
    expect(articles.map(({ rating }) => rating)).toEqual([0, 3, 0, 1, undefined, 2, 2]);
    expect(k).toBe(5);
    const searched = await evaluate(starter);
    for (const [at, need] of NEEDS.entries()) {
      const { score } = await measure(target, "ndcg", await firstRanking(target, need));
      expect(score, need.id).toBe(searched.requests[at].score);
    }
  });

  test("a move stops at either end", async () => {
    const first = await firstRanking(target, NEEDS[0]);
    expect(withMove(first, "4", -1)).toEqual(first);
    expect(withMove(first, "4", Infinity).articles.at(-1).id).toBe("4");
  });

  test("draw what the textbook gives, for any order, ratings and k", async () => {
    const first = await firstRanking(target, NEEDS[0]);
    const rating = fc.option(fc.integer({ min: 0, max: 3 }), { nil: undefined });
    const rankings = fc
      .tuple(
        fc.shuffledSubarray([...first.articles], { minLength: 7 }),
        fc.array(rating, { minLength: 7, maxLength: 7 }),
        fc.integer({ min: 1, max: 7 }),
        rating,
      )
      .map(([order, ratings, k, unknownRating]) => {
        const articles = order.map((article, at) => ({ ...article, rating: ratings[at] }));
        return { ...first, articles, k, unknownRating };
      });
    const near = (values) => values.map((value) => expect.closeTo(value, 9));
    const gainsOf = ({ articles, k }, unknown = 0) =>
      articles.slice(0, k).map(({ rating = unknown }) => 2 ** rating - 1);
    const discounted = (gains) => near(gains.map((gain, at) => gain / Math.log2(at + 2)));

    const property = fc.asyncProperty(rankings, async (ranking) => {
      const gains = gainsOf(ranking, ranking.unknownRating);
      const ndcg = await measure(target, "ndcg", ranking);
      expect(addedByRank(ndcg, "dcg")).toEqual(discounted(gains));
      expect(addedByRank(ndcg, "ideal_dcg")).toEqual(discounted(gainsOf(inIdealOrder(ranking))));
      const { stops } = stopsOf(await measure(target, "err", ranking));
      const reaching = (at) => gains.slice(0, at).reduce((left, gain) => left * (1 - gain / 8), 1);
      expect(stops.map(({ stopping }) => stopping)).toEqual(
        near(gains.map((gain, at) => (reaching(at) * gain) / 8)),
      );
    });
    await fc.assert(property, { seed: 4, numRuns: 25 });
  });
});

describe.each(DIALECT_NAMES)("in %s, the prose is right that", (dialect) => {
  const target = engines[dialect];
  const evaluate = evaluateOn(target);

  test("the hits are rated 0, 3, 0 and 1, for a DCG of 4.847", async () => {
    const first = await firstRanking(target, NEEDS[0]);
    expect(first.articles.map(({ rating }) => rating)).toEqual([0, 3, 0, 1, undefined, 2, 2]);
    expect(formatScore((await measure(target, "dcg", first)).score)).toBe("4.847");
  });

  test("a title boost mends one search and lowers the mean", async () => {
    const plain = await evaluate(starter);
    const boosted = await evaluate(starter.replace('"title"', '"title^3"'));
    expect([plain.score, boosted.score].map(formatScore)).toEqual(["0.461", "0.379"]);
    expect(scoresOf(plain).password).toBe("0.448");
    expect(scoresOf(boosted)).toMatchObject({ password: "0.812", email: "0.000" });
  });

  test("a short list scores higher than the same list filled with junk", async () => {
    const source = cellWith("one_hit_and_junk");
    const precision = source.replace(/"dcg": \{.*?\}/, '"precision": { "k": 5 }');
    expect(Object.values(scoresOf(await evaluate(source)))).toEqual(["1.000", "0.469"]);
    expect(Object.values(scoresOf(await evaluate(precision)))).toEqual(["1.000", "0.200"]);
  });

  test("a rating that names an alias pairs with nothing", async () => {
    const { exchanges } = await run(cellWith("_alias"), target);
    const { score, requests } = readEvaluation(answerJson(exchanges[1].answer));
    expect([score, requests[0].unrated]).toEqual([0, 1]);
  });

  test("a good article below k lowers NDCG, and a generous guess lifts it past 1", async () => {
    const first = await firstRanking(target, NEEDS[0]);
    const ndcg = async (ranking) => (await measure(target, "ndcg", ranking)).score;
    const best = inIdealOrder(first);
    expect(await ndcg(best)).toBe(1);
    expect(await ndcg(withRating(best, best.articles.at(-1).id, 3))).toBeLessThan(1);
    expect(await ndcg({ ...withMove(best, "48", 0), unknownRating: 3 })).toBeGreaterThan(1);
  });
});

describe("the exercise", () => {
  const stemmed = starter.replace('"title", "body"]', '"title.english", "body.english"]');
  const withOption = (option) => stemmed.replace('"fields"', `${option}, "fields"`);
  const check = (source) => verdictOn(notebook, exercise, source);
  const ownRatings = JSON.stringify([
    {
      id: "password",
      template_id: "search",
      params: { query: "forgotten" },
      ratings: [{ _index: "help", _id: "1", rating: 3 }],
    },
  ]);

  test("is solved by a query other than the solution's", async () => {
    expect(await check(withOption('"tie_breaker": 0.9'))).toMatchObject({ isSolved: true });
  });

  test.each([
    ["too small a gain", stemmed, /NDCG is 0\.682, and the mark is 0\.75/],
    ["another metric", starter.replace("true", "false"), /only the query.*0\.461/],
    ["other ratings", starter.replace('"${needs}"', ownRatings), /only the query.*0\.461/],
    [
      "returning less",
      withOption('"operator": "and"'),
      /0\.769, but “password” gets 3 hits, not 5/,
    ],
    ["a plain search", "GET /help/_search", /should come from _rank_eval/],
  ])("is not solved by %s", async (_, source, message) => {
    expect(await check(source)).toEqual({
      isSolved: false,
      message: expect.stringMatching(message),
    });
  });
});

describe("an answer to draw", () => {
  test("has each request's rated hits, and each failure's reason", async () => {
    const { score, metric, requests, failures } = await evaluate(cellWith('"broken"'));
    expect([score, metric]).toEqual([1, "reciprocal rank"]);
    expect(requests.map(({ hits }) => hits)).toEqual([
      [{ index: "help", id: "1", summary: "Reset a forgotten password", rating: 3 }],
    ]);
    expect(failures).toMatchObject([
      { id: "broken", refusal: { reason: expect.stringContaining("views") } },
    ]);
  });

  test("has no score if every request failed", () => {
    const json = jsonOrNothing('{"metric_score":"NaN","details":{},"failures":{"a":{"error":{}}}}');
    expect(kindOfAnswer(json)).toBe("evaluation");
    expect(readEvaluation(json)).toMatchObject({ score: undefined, failures: [{ id: "a" }] });
  });
});
