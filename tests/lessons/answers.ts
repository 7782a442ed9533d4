// Answers that readers might give to each lesson's exercise. A `wrong` one looks right on the
// lesson's own documents, and a `right` one differs from the solution.

const search =
  (index) =>
  (query, rest = {}) =>
    `GET /${index}/_search\n${JSON.stringify({ query, ...rest })}`;
const [books, recipes, products, logs] = ["books", "recipes", "products", "logs"].map(search);
const [walks, signs, stations, bands] = ["walks", "signs", "stations", "bands"].map(search);
const [posts, jobs, codes, pets] = ["posts", "jobs", "codes", "pets"].map(search);
const [orders, events, notes, ledger] = ["orders", "events", "notes", "ledger"].map(search);

const leaf = (type) => (field, value) => ({ [type]: { [field]: value } });
const [term, terms, match, range] = ["term", "terms", "match", "range"].map(leaf);
const [phrase, prefix, wildcard, regexp] = ["match_phrase", "prefix", "wildcard", "regexp"].map(
  leaf,
);
const bool = (clauses) => ({ bool: clauses });
const all = (...filter) => bool({ filter });
const not = (clause) => bool({ must_not: clause });
const ids = (...values) => ({ ids: { values } });
const nested = (path, query) => ({ nested: { path, query } });
const everything = { match_all: {} };

const analyze = (filter, text = "Painting the Cafés", rest = {}) =>
  `GET /_analyze\n${JSON.stringify({ tokenizer: "standard", filter, text, ...rest })}`;
const chain = (...queries) =>
  `GET /jobs/_scorebook/fallback\n${queries.map((query) => `{}\n${JSON.stringify({ query })}`).join("\n")}`;
const evaluate = (query) =>
  `GET /help/_rank_eval\n${JSON.stringify({
    templates: [{ id: "search", template: { source: { query } } }],
    metric: { dcg: { k: 5, normalize: true } },
    requests: "${needs}",
  })}`;

const jackets = term("kind", "jacket");
const byService = (options = {}) => ({
  size: 0,
  aggs: { mine: { terms: { field: "service", ...options } } },
});
const byBrand = (options = {}) => ({ mine: { terms: { field: "brand", ...options } } });
const tripled = (filter) => ({
  function_score: { query: match("summary", "sea"), functions: [{ filter, weight: 3 }] },
});
const lifted = (should) => bool({ must: match("title", "night train"), should });
const namedJacket = (clauses) => products(bool({ must: match("name", "jacket"), ...clauses }));
const cheapByScript = { script: { script: "doc['price'].value < 100" } };
const tuner = match("title", "tuner");
const [inLeeds, inNorth] = [all(tuner, term("city", "Leeds")), all(tuner, term("region", "north"))];
const inHelp = (fields, options = {}) => ({
  multi_match: { query: "{{query}}", fields, ...options },
});
const bestArticles = ids(1, 7, 8, 13, 19, 20, 28, 29, 36, 44, 53);
const goodArticles = ids(2, 6, 10, 14, 23, 32, 37, 41, 45, 47, 54, 55);
const uselessArticles = ids(4, 5, 9, 12, 15, 16, 21, 22, 30, 33, 39, 40, 42, 46, 48, 49, 56, 57);

export const ANSWERS = {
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
  terms: {
    right: [products(regexp("sku", "JK.*(RED|BLU)"))],
    wrong: [
      products(all(jackets, not(terms("colour", ["black", "green", "yellow"])))),
      products(all(match("name", "jacket"), terms("colour", ["red", "blue"]))),
    ],
  },
  "terms-lookup": {
    right: [
      posts(
        all(terms("tags", { index: "clubs", id: "cyclists", path: "topics", routing: "north" })),
      ),
    ],
    wrong: [posts(terms("tags", ["bikes", "sky"]))],
  },
  "terms-set": {
    right: [jobs(all(term("skills", "sql"), term("skills", "java")))],
    wrong: [jobs(term("skills", "lucene")), jobs(term("needs", 3))],
  },
  "bitmap-filters": {
    right: [
      products(
        all({ terms: { product_id: ["OjAAAAEAAAAAAAIAEAAAAGcAcQB5AA=="], value_type: "bitmap" } }),
      ),
    ],
    wrong: [products(terms("product_id", [103, 113, 121])), products(term("stock", 0))],
  },
  aggregations: {
    right: [
      logs(term("level", "error"), byService({ order: { _key: "desc" } })),
      logs(term("level", "error"), byService({ min_doc_count: 0 })),
    ],
    wrong: [
      logs(all(range("status", { gte: 500 }), not(term("service", "web"))), byService()),
      logs(term("level", "error"), byService({ size: 2 })),
    ],
  },
  "post-filter": {
    right: [
      products(jackets, {
        post_filter: term("brand", "Tern"),
        aggs: byBrand({ order: { _count: "asc" } }),
      }),
    ],
    wrong: [
      products(match("name", "jacket"), { post_filter: term("brand", "Tern"), aggs: byBrand() }),
      products(jackets, { post_filter: range("price", { lt: 70 }), aggs: byBrand() }),
    ],
  },
  "sorting-and-paging": {
    right: [products(all(jackets), { size: 3, sort: [{ sold: { order: "desc" } }, "product_id"] })],
    wrong: [products(match("name", "jacket"), { size: 3, sort: { sold: "desc" } })],
  },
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
};
