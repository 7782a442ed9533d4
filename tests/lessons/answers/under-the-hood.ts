import { all, books, bool, ids, jobs, match, not, products, range, term, terms } from "./requests";

const chain = (...queries) =>
  `GET /jobs/_scorebook/fallback\n${queries.map((query) => `{}\n${JSON.stringify({ query })}`).join("\n")}`;
const namedJacket = (clauses) => products(bool({ must: match("name", "jacket"), ...clauses }));
const cheapByScript = { script: { script: "doc['price'].value < 100" } };
const tuner = match("title", "tuner");
const [inLeeds, inNorth] = [all(tuner, term("city", "Leeds")), all(tuner, term("region", "north"))];

export const UNDER_THE_HOOD = {
  "old-queries": {
    right: [books(all(term("available", true), terms("genre", ["mystery", "poetry"])))],
    wrong: [
      books(
        all(
          term("available", true),
          not(terms("genre", ["novel", "history", "nature", "children"])),
        ),
      ),
    ],
  },
  "strategies-and-caching": {
    right: [
      namedJacket({ filter: range("price", { lte: 99 }) }),
      namedJacket({ must_not: range("price", { gte: 100 }) }),
      namedJacket({ filter: all(range("price", { lt: 100 })) }),
    ],
    wrong: [
      namedJacket({ filter: cheapByScript }),
      namedJacket({ filter: range("price", { lte: 100 }) }),
      namedJacket({ filter: [cheapByScript, range("price", { lt: 100 })] }),
      namedJacket({ filter: ids(109, 120, 123) }),
    ],
  },
  fallback: {
    right: [chain(inLeeds, inNorth, all(tuner))],
    wrong: [
      jobs(tuner),
      chain(tuner),
      chain(inNorth, inLeeds, tuner),
      chain(inLeeds, inNorth, match("title", "piano")),
      chain(inLeeds, inNorth, all(tuner, term("city", "Bath"))),
    ],
  },
  scale: {
    right: [products(bool({ should: [terms("product_id", [104, 107]), term("product_id", 114)] }))],
    wrong: [products(ids(104, 107, 114))],
  },
};
