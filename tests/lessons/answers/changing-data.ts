import { bool, forum, ids, not, products, range, search, term, terms } from "./requests";

const hats = (must_not) => products(bool({ filter: term("kind", "hat"), must_not }));
const questionsWithout = (query) =>
  forum(bool({ must_not: [term("post", "answer"), { has_child: { type: "answer", query } }] }));

export const CHANGING_DATA = {
  updates: {
    right: [hats(terms("sale", [true]))],
    wrong: [hats(term("brand", "Tern")), hats({ exists: { field: "sale" } })],
  },
  reindexing: {
    right: [search("parcels")(not(range("kg", { gte: 8 })))],
    wrong: [search("parcels-2")(range("kg", { lt: 8 }))],
  },
  "nested-or-joined": {
    right: [questionsWithout(term("accepted", true))],
    wrong: [questionsWithout(range("votes", { gte: 8 })), forum(ids("q4", "q6"))],
  },
};
