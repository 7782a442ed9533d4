import { all, books, bool, everything, match, not, recipes, term, terms } from "./requests";

const tripled = (filter) => ({
  function_score: { query: match("summary", "sea"), functions: [{ filter, weight: 3 }] },
});
const lifted = (should) => bool({ must: match("title", "night train"), should });
const bySeaScript = (source) =>
  books({ script_score: { query: match("summary", "sea"), script: { source } } });
const byRating = { field_value_factor: { field: "rating", missing: 3 } };
const doubled = (query) => ({
  function_score: { query, functions: [{ filter: term("genre", "mystery"), weight: 2 }] },
});

export const SCORES = {
  "shaping-scores": {
    right: [books(tripled(terms("genre", ["history"])))],
    wrong: [books(tripled(match("author", "Holm"))), books(tripled(not(term("genre", "novel"))))],
  },
  "reading-a-score": {
    right: [books(lifted(term("genre", { value: "novel", boost: 10 })))],
    wrong: [books(lifted(match("title", "last"))), books(lifted(match("author", "Marsh")))],
  },
  "finding-nothing": {
    right: [
      books(
        all(
          term("author.keyword", "Felix Winter"),
          term("genre", "mystery"),
          term("available", true),
        ),
      ),
    ],
    wrong: [
      books(all(term("genre", "mystery"), term("available", true))),
      books(all(match("author", "Felix Winter"), term("available", true))),
    ],
  },
  "several-fields": {
    right: [
      recipes({
        simple_query_string: {
          query: "nadia lemon",
          fields: ["title", "author"],
          default_operator: "and",
        },
      }),
    ],
    wrong: [recipes(all(match("title", "nadia lemon"), match("author", "nadia lemon")))],
  },
  "script-score": {
    right: [
      books({
        function_score: { query: match("summary", "sea"), functions: [byRating, byRating] },
      }),
    ],
    wrong: [
      bySeaScript("_score * Math.pow(doc['rating'].value, 2)"),
      bySeaScript(
        "doc['rating'].size() == 0 ? _score * 3 : _score * Math.pow(doc['rating'].value, 2)",
      ),
    ],
  },
  rescore: {
    right: [
      books(match("summary", "night train"), {
        rescore: {
          window_size: 3,
          query: { score_mode: "multiply", rescore_query: doubled(everything) },
        },
      }),
    ],
    wrong: [books(doubled(match("summary", "night train")))],
  },
};
