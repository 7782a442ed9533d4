import { describe, expect, test } from "vitest";
import { readMarkdownFiles } from "@/app/read-lessons";
import helpVectors from "@/content/datasets/help-vectors.json";
import { createEngine } from "@/engine";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { NEEDS } from "@/lib/course/rank-lesson/needs";
import { searchArticles } from "@/lib/course/vectors/articles";
import { onPlane, rankDrinks } from "@/lib/course/vectors/plane";
import { loadDataset } from "@/lib/notebook/datasets";
import { VECTOR_SYNTAX } from "@/lib/words/vector-syntax";
import { course } from "./support";
import { model } from "./answers/vectors";

test("every vector in the lessons and the articles is that of its words", () => {
  const text = [...readMarkdownFiles("lessons").values()].join();
  const pairs = [
    ...text.matchAll(/\/\* words: (.*?) \*\/ (\[.*?\])/g),
    ...text.matchAll(/"query":"([^"]*)","vector":(\[.*?\])/g),
  ].map(([, words, vector]) => [words, JSON.parse(vector)]);
  expect(pairs.length).toBeGreaterThan(20);
  for (const { title, body, embedding } of helpVectors[0].documents)
    pairs.push([`${title} ${body}`, embedding]);
  for (const [words, vector] of pairs) expect(vector, words).toEqual(model.vectorOf(words).vector);
});

test("the blend is judged by the needs of the lesson on rank evaluation", () => {
  const needs = JSON.parse(course.lessons.get("judging-a-blend").notebook.variables.get("needs"));
  const ratingsOf = ({ ratings }) =>
    Object.fromEntries(ratings.map((one) => [one._id, one.rating]));
  expect(needs.map((need) => [need.params.query, ratingsOf(need)])).toEqual(
    NEEDS.map(({ query, ratings }) => [query, ratings]),
  );
});

describe.each(DIALECT_NAMES)("the figures in %s", (dialect) => {
  const syntax = VECTOR_SYNTAX[dialect];
  async function holding(dataset) {
    const engine = await createEngine({ dialect });
    for (const { method, path, body } of await loadDataset(dataset, dialect))
      await engine.request(method, path, body);
    return engine;
  }

  test("the drinks are ranked by each measure", async () => {
    const engine = await holding("drinks");
    const best = async (...query) => (await rankDrinks(engine, syntax, ...query))[0];
    expect(await best("l2", [1, 0.5])).toEqual({ name: "Warm milk", point: [1, 1.5], score: 0.5 });
    expect(await best("cosine", [2, 3])).toMatchObject({
      name: "Warm milk",
      score: expect.closeTo(1),
    });
    expect(await best("dot", onPlane(2.04, 30))).toMatchObject({ name: "Cocoa", score: 29 });
    await expect(best("cosine", [0, 0])).rejects.toThrow(/zero/);
  });

  test("words and meaning differ as the lessons say", async () => {
    const engine = await holding("help-vectors");
    const titles = async (words, fusion?) =>
      (await searchArticles(engine, syntax, { words, fusion, ...model.vectorOf(words) })).map(
        (list) => list.map(({ title }) => title),
      );
    expect(await titles("cost per month")).toEqual([
      [],
      expect.arrayContaining(["Plans and prices"]),
    ]);
    const [byWords, byMeaning] = await titles("QR code");
    expect(byWords[0]).toBe("Let guests add to an album");
    expect(byMeaning.slice(0, 5)).not.toContain(byWords[0]);
    expect((await titles("elephant")).map(({ length }) => length)).toEqual([0, 10]);
    expect(await titles("zzzq", "rank")).toEqual([[], [], []]);
    const [phone, storage] = ["Clear space on your phone", "Running out of storage"];
    expect((await titles("storage full", 0.5)).map(([top]) => top)).toEqual([
      phone,
      storage,
      storage,
    ]);
  });
});
