import { ids } from "./requests";

const evaluate = (query, index = "help", k = 5) =>
  `GET /${index}/_rank_eval\n${JSON.stringify({
    templates: [{ id: "search", template: { source: { query } } }],
    metric: { dcg: { k, normalize: true } },
    requests: "${needs}",
  })}`;

const inHelp = (fields, options = {}) => ({
  multi_match: { query: "{{query}}", fields, ...options },
});
const bestArticles = ids(1, 7, 8, 13, 19, 20, 28, 29, 36, 44, 53);
const goodArticles = ids(2, 6, 10, 14, 23, 32, 37, 41, 45, 47, 54, 55);
const uselessArticles = ids(4, 5, 9, 12, 15, 16, 21, 22, 30, 33, 39, 40, 42, 46, 48, 49, 56, 57);

const inShop = (query) => evaluate(query, "shop", 3);
const typedIn = (fields, options) => ({ multi_match: { query: "{{words}}", fields, ...options } });

export const PROJECT = {
  "rank-eval": {
    right: [evaluate(inHelp(["title.english", "body.english"], { tie_breaker: 0.9 }))],
    wrong: [
      evaluate({
        function_score: {
          query: inHelp(["title", "body"]),
          functions: [
            { filter: bestArticles, weight: 9 },
            { filter: goodArticles, weight: 4 },
            { filter: uselessArticles, weight: 0.01 },
          ],
        },
      }),
    ],
  },
  "a-shop-search": {
    right: [inShop(typedIn(["name.stems", "about.stems", "kind.stems^3"], { tie_breaker: 0.7 }))],
    wrong: [
      inShop({
        function_score: {
          query: typedIn(["name.stems", "about.stems"]),
          functions: [{ filter: ids(1, 2, 5, 6, 9, 10, 12, 13, 15), weight: 9 }],
        },
      }),
    ],
  },
};
