import { expect, test } from "vitest";
import { createEngine } from "@/engine";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { findBlend, readyTemplate } from "@/lib/relevance/evaluation/blends";
import { writeConsoleScript } from "@/lib/relevance/evaluation/requests";
import { scoreRankings } from "@/lib/relevance/evaluation/score";
import { loadIndex, rankTopics } from "@/lib/relevance/evaluation/search";
import { withWordVectors } from "@/lib/relevance/evaluation/word-vectors";
import { builtInWorkspace } from "@/lib/relevance/evaluation/workspace";
import { model } from "../lessons/answers/vectors";
import { runScript } from "./support";

const { collection } = await builtInWorkspace();
const scoring = { convention: "rank_eval", k: 5, threshold: 1 } as const;
const embed = (given, template, dialect = DIALECT_NAMES[0]) =>
  withWordVectors(given, template, dialect, async () => model);

test.each(DIALECT_NAMES)(
  "in %s a blend runs from the words' score to the vectors'",
  async (dialect) => {
    const ready = (name) => readyTemplate(name, collection, dialect, 5);
    const searched = await embed(collection, ready("Vectors"), dialect);
    const engine = await createEngine({ dialect });
    await loadIndex(engine, searched);
    const ndcg = async (template) =>
      scoreRankings(await rankTopics(engine, searched, { template, k: 5 }), collection, scoring)
        .means.ndcg;
    const blend = findBlend(ready("Hybrid by score"));
    expect(blend.value).toBe(0.5);
    for (const template of [ready("Words"), blend.rewrite(0)])
      expect(await ndcg(template)).toBeCloseTo(0.461, 3);
    for (const template of [ready("Vectors"), blend.rewrite(1)])
      expect(await ndcg(template)).toBeCloseTo(0.537, 3);

    const variant = { template: ready("Hybrid by rank") };
    const script = writeConsoleScript({
      collection: searched,
      variant,
      scoring,
      metric: "ndcg",
      index: "copy",
    });
    expect((await runScript(engine, script)).metric_score).toBeCloseTo(
      await ndcg(variant.template),
      6,
    );
  },
);

test("only a template that asks for word vectors gets them, and never over a collection's own", async () => {
  expect(await embed(collection, '{"query":{"match":{"body":"{{query}}"}}}')).toBe(collection);
  const definition = '{"mappings":{"properties":{"word_vector":{"type":"dense_vector"}}}}';
  const own = { ...collection, definition };
  expect(await embed(own, '"word_vector"')).toBe(own);
});

test("a topic with no known word is named", async () => {
  const topics = [{ id: "odd", query: "zzzq" }];
  await expect(embed({ ...collection, topics }, '"word_vector"')).rejects.toThrow(/odd.*no vector/);
});

test("a blend is two weights, which are rewritten to add up to 1", () => {
  expect(findBlend('{"weights": [0.5,0.5], "k": 3}').rewrite(0.7)).toBe(
    '{"weights": [0.3,0.7], "k": 3}',
  );
  expect(findBlend('{"retrievers": [{"weight": 3}, {"weight": 1}]}').value).toBe(0.25);
  expect(findBlend('{"weights": [0.2, 0.3, 0.5]}')).toBeUndefined();
  expect(findBlend('{"functions": [{"weight": 3}, {"weight": 1}]}')).toBeUndefined();
});
