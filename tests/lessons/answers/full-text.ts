import {
  all,
  books,
  bool,
  match,
  phrase,
  prefix,
  recipes,
  signs,
  stations,
  term,
} from "./requests";

const analyze = (filter, text = "Painting the Cafés", rest = {}) =>
  `GET /_analyze\n${JSON.stringify({ tokenizer: "standard", filter, text, ...rest })}`;
const typed = (prefix, options) =>
  `GET /popular/_search\n${JSON.stringify({ suggest: { mine: { prefix, completion: { field: "words", ...options } } } })}`;
const marked = (options) =>
  books(match("summary", "train"), {
    highlight: {
      fields: { summary: { pre_tags: ["<mark>"], post_tags: ["</mark>"], ...options.field } },
      ...options.all,
    },
  });

export const FULL_TEXT = {
  "term-and-match": {
    right: [signs(phrase("words", "SLOW")), signs({ query_string: { query: "words:SLOW" } })],
    wrong: [
      signs(term("words", "slow")),
      signs(prefix("exact", "Slow")),
      signs(term("words", { value: "SLOW", case_insensitive: true })),
    ],
  },
  "match-options": {
    right: [
      recipes(match("description", { query: "ginger chilli tomato", minimum_should_match: "67%" })),
    ],
    wrong: [recipes(all(match("description", "tomato"), match("description", "chilli ginger")))],
  },
  phrases: {
    right: [books({ query_string: { query: 'summary:"the sea"' } })],
    wrong: [books(phrase("summary", { query: "the sea", slop: 1 }))],
  },
  analyzers: {
    right: [
      analyze(["asciifolding", "lowercase", "stop", { type: "stemmer", language: "english" }]),
    ],
    wrong: [
      analyze(["lowercase"], "paint cafe"),
      analyze(["lowercase"], undefined, {
        char_filter: [{ type: "mapping", mappings: ["Painting=>paint", "the=>", "Cafés=>cafe"] }],
      }),
    ],
  },
  autocomplete: {
    right: [stations(match("name", { query: "park bri", minimum_should_match: 2 }))],
    wrong: [
      stations(match("name", "bristol")),
      stations(match("name", "park bri"), { size: 1, track_total_hits: false }),
    ],
  },
  suggesters: {
    right: [typed("wimter", { fuzzy: true })],
    wrong: [typed("winter")],
  },
  "query-string": {
    right: [
      recipes(
        all({
          simple_query_string: {
            query: "tomato -chilli",
            fields: ["description"],
            default_operator: "AND",
          },
        }),
      ),
    ],
    wrong: [
      recipes({ query_string: { query: "tomato -chilli", default_field: "description" } }),
      recipes(
        bool({ must: match("description", "tomato"), must_not: match("description", "chilli") }),
      ),
    ],
  },
  highlighting: {
    right: [marked({ field: { number_of_fragments: 0 }, all: { encoder: "html" } })],
    wrong: [marked({ field: { number_of_fragments: 0 } }), marked({ all: { encoder: "html" } })],
  },
};
