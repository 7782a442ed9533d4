import {
  all,
  codes,
  events,
  everything,
  ledger,
  match,
  not,
  notes,
  orders,
  pets,
  phrase,
  prefix,
  range,
  search,
  term,
  terms,
  wildcard,
} from "./requests";

export const SURPRISES = {
  "the-code-that-is-there": {
    right: [codes(match("code.keyword", "AB12 Large"))],
    wrong: [
      codes(everything),
      codes(term("code", "ab12")),
      codes(phrase("code", "AB12 Large")),
      codes(prefix("code.keyword", "AB12 Large")),
    ],
  },
  "the-filter-that-adds-hits": {
    right: [pets(all(terms("kind", ["cat", "eel"]), range("age", { lte: 4 })))],
    wrong: [
      pets(term("kind", "cat")),
      pets(all(not(term("kind", "dog")), range("age", { lt: 5 }))),
    ],
  },
  "the-blue-pen": {
    right: [orders(not({ exists: { field: "lines.colour" } }))],
    wrong: [orders(not(term("lines.item", "ink"))), orders(not(term("lines.colour", "red")))],
  },
  "half-a-second-late": {
    right: [events(range("at", { lt: "2020-09-11||+1M/M" }))],
    wrong: [
      events(everything),
      events(range("at", { lte: "2020-09-30" })),
      events(range("at", { lte: "2020-10||/M" })),
      events(range("at", { lte: "2020-09||/y" })),
    ],
  },
  "the-value-that-does-not-exist": {
    right: [notes(not(wildcard("label", "*")))],
    wrong: [notes(match("text", "two")), notes(not(term("label", "short")))],
  },
  "unequal-twins": {
    right: [
      search("twins")(term("name", "heron")).replace(
        "_search",
        "_search?search_type=dfs_query_then_fetch",
      ),
    ],
    wrong: (dialect) => [
      search("twins")({
        constant_score: {
          filter: match("name", "heron"),
          boost: Math.log(8 / 7) / (dialect === "opensearch-3" ? 2.2 : 1),
        },
      }),
    ],
  },
  "off-by-one": {
    right: [ledger(range("amount", { gte: 0.5, lte: 1.5 }))],
    wrong: [
      ledger(term("amount", 1)),
      ledger(range("amount", { lt: 1.5 })),
      ledger(range("amount", { gt: 0.5, lt: 2 })),
    ],
  },
};
