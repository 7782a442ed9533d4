import {
  all,
  bands,
  bool,
  logs,
  match,
  products,
  range,
  recipes,
  regexp,
  term,
  terms,
  wildcard,
} from "./requests";

const nested = (path, query) => ({ nested: { path, query } });

export const FILTERS = {
  "query-and-filter-context": {
    right: [recipes(match("title", "spicy soup"), { post_filter: term("tags", "vegetarian") })],
    wrong: [
      recipes(bool({ must: match("title", "spicy soup"), must_not: term("course", "main") })),
    ],
  },
  bool: {
    right: [
      recipes(bool({ must: range("minutes", { lt: 31 }), must_not: match("ingredients", "eggs") })),
    ],
    wrong: [
      recipes(bool({ must: range("minutes", { lte: 30 }), must_not: term("course", "breakfast") })),
    ],
  },
  "ranges-and-dates": {
    right: [
      logs(range("at", { gte: "2025-03-12T00:00:00+09:00", lt: "2025-03-13T00:00:00+09:00" })),
    ],
    wrong: [
      logs(range("at", { gte: "2025-03-12", lte: "2025-03-12", time_zone: "Asia/Shanghai" })),
      logs(range("at", { gte: "2025-03-11T21:00:00Z", lte: "2025-03-12T15:00:00Z" })),
    ],
  },
  wildcard: {
    right: [products(regexp("sku", "SH-[0-9]+-(BLU|BLK)"))],
    wrong: [
      products(all(term("kind", "shirt"), terms("colour", ["blue", "black"]))),
      products(wildcard("sku", "SH-*-B*")),
      products(wildcard("sku", "S*BL?")),
    ],
  },
  nested: {
    right: [
      bands(
        nested(
          "lineup",
          bool({ must: [match("lineup.who", "ana"), match("lineup.plays", "drums")] }),
        ),
      ),
    ],
    wrong: [bands(term("members.who", "ben")), bands(match("name", "Tides"))],
  },
};
