// Answers to the exercises on vectors, as each dialect spells them.
import { readFileSync } from "node:fs";
import { VECTOR_SYNTAX } from "@/lib/words/vector-syntax";
import { WordVectors } from "@/lib/words/word-vectors";

export const model = new WordVectors(readFileSync("public/word-vectors.bin"));

const search = (index, body) => `GET /${index}/_search\n${JSON.stringify(body)}`;
const spelt = (bodies, write) => (dialect) => bodies(VECTOR_SYNTAX[dialect]).map(write);
const [drinks, articles] = ["drinks", "articles"].map(
  (index) => (bodies) => spelt(bodies, (body) => search(index, body)),
);
const templates = (bodies) =>
  spelt(bodies, (body) => {
    const source = JSON.stringify(body).replace('"VECTOR"', "{{#toJson}}vector{{/toJson}}");
    return `GET /articles/_rank_eval\n${JSON.stringify({
      templates: [{ id: "search", template: { source } }],
      metric: { dcg: { k: 5, normalize: true } },
      requests: "${needs}",
    })}`;
  });

const near = (words, k) => ({ field: "embedding", vector: model.vectorOf(words).vector, k });
const words = (query) => ({ multi_match: { query, fields: ["title", "body"] } });
const boosted = (values, boost) => ({ constant_score: { filter: { ids: { values } }, boost } });
const inOrder = (...ids) => ({
  query: { bool: { should: ids.map((id, rank) => boosted([id], ids.length - rank)) } },
});
const filtered = (body, filter) =>
  JSON.parse(JSON.stringify(body).replace('"k":', `"filter":${JSON.stringify(filter)},"k":`));
const notPlans = { bool: { must_not: { term: { topic: "plans" } } } };
const BEST = ["1", "7", "8", "13", "19", "20", "28", "29", "36", "44", "53"];

export const VECTORS = {
  vectors: {
    right: drinks(({ nearest }) => [nearest({ field: "taste", vector: [-3, -2.01], k: 2 })]),
    wrong: drinks(() => [inOrder("6", "5")]),
  },
  similarities: {
    right: drinks(({ nearest }) => [nearest({ field: "taste_cosine", vector: [-2, -1], k: 3 })]),
    wrong: drinks(({ nearest }) => [nearest({ field: "taste", vector: [-2.6, -1.3], k: 3 })]),
  },
  "words-and-meaning": {
    right: articles(({ nearest }) => [nearest(near("Paying? Stop!", 3))]),
    wrong: articles(() => [inOrder("24", "19", "23")]),
  },
  "vector-filters": {
    right: articles(({ nearest }) => [
      filtered(nearest(near("money back", 3)), { match: { topic: "prints" } }),
    ]),
    wrong: articles(({ nearest }) => [
      filtered(nearest(near("money back", 3)), { ids: { values: ["15", "21", "49", "59"] } }),
    ]),
  },
  "hybrid-search": {
    right: articles(({ byScore }) => [
      { ...byScore(words("paying stop"), near("stop paying", 10), 0.8), size: 5 },
    ]),
    wrong: articles(({ byScore }) => [
      {
        ...filtered(byScore(words("stop paying"), near("stop paying", 10), 0.8), notPlans),
        size: 5,
      },
    ]),
  },
  "judging-a-blend": {
    right: templates(({ byScore }) =>
      [0.5, 0.7, 0.8].map((weight) =>
        byScore(words("{{query}}"), { field: "embedding", vector: "VECTOR", k: 10 }, weight),
      ),
    ),
    wrong: templates(() => [
      { query: { bool: { must: words("{{query}}"), should: boosted(BEST, 3) } } },
    ]),
  },
};
