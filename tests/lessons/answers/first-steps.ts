import { all, books, bool, ids, match, not, range, term, walks } from "./requests";

export const FIRST_STEPS = {
  "first-search": {
    right: [books({ query_string: { query: "summary:(night train)" } }, { size: 2 })],
    wrong: [
      books(bool({ must: ids(5, 11, 6, 7, 13), should: match("summary", "night train") }), {
        size: 2,
      }),
    ],
  },
  "documents-and-mappings": {
    right: [walks(term("grade", "easy"))],
    wrong: [walks(range("km", { lt: 10 })), walks(not(term("grade", "hard")))],
  },
  "query-tree": {
    right: [books(all(term("genre", "history"), term("summary", "sea")))],
    wrong: [
      books(match("author", "Holm")),
      books(all(match("summary", "sea"), not(term("genre", "novel")))),
    ],
  },
};
