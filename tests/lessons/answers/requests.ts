// Short ways to write a reader's request.

export const search =
  (index) =>
  (query, rest = {}) =>
    `GET /${index}/_search\n${JSON.stringify({ query, ...rest })}`;
export const [books, recipes, products, logs] = ["books", "recipes", "products", "logs"].map(
  search,
);
export const [walks, signs, stations, bands] = ["walks", "signs", "stations", "bands"].map(search);
export const [posts, jobs, codes, pets] = ["posts", "jobs", "codes", "pets"].map(search);
export const [orders, events, notes, ledger] = ["orders", "events", "notes", "ledger"].map(search);

export const leaf = (type) => (field, value) => ({ [type]: { [field]: value } });
export const [term, terms, match, range] = ["term", "terms", "match", "range"].map(leaf);
export const [phrase, prefix, wildcard, regexp] = [
  "match_phrase",
  "prefix",
  "wildcard",
  "regexp",
].map(leaf);
export const bool = (clauses) => ({ bool: clauses });
export const all = (...filter) => bool({ filter });
export const not = (clause) => bool({ must_not: clause });
export const ids = (...values) => ({ ids: { values } });
export const everything = { match_all: {} };

export const jackets = term("kind", "jacket");
export const [places, forum] = ["places", "forum"].map(search);
