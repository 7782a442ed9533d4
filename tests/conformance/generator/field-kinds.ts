// Queries, highlighting and fetching, crossed with the rarer ways to map a field and write a source.
import { printJson } from "../case-file";
import { ANALYSIS, letters, misspelt, prose, TAGS, word, words } from "./catalogue";
import { BOOLEAN, boolOf, boost, shouldMatch, tree } from "./queries";
import { integer, many, maybe, pick, random, skewed } from "./random";

const DOCUMENT_COUNT = 40;
const chain = (tokenizer, filter, char_filter?) => ({ tokenizer, filter, char_filter });
const ANALYZERS = {
  ...ANALYSIS.analyzer,
  grams: chain("grams", ["lowercase"]),
  edges: chain("edges", ["lowercase"]),
  shingles: chain("standard", ["lowercase", "shingle"]),
  markup: chain("standard", ["lowercase"], ["html_strip"]),
  parts: chain("whitespace", ["parts", "lowercase", "flatten_graph"]),
  stems: chain("standard", ["lowercase", "keyword_repeat", "porter_stem", "remove_duplicates"]),
};
const analysis = {
  analyzer: ANALYZERS,
  filter: { ...ANALYSIS.filter, parts: { type: "word_delimiter_graph", catenate_all: true } },
  tokenizer: {
    grams: { type: "ngram", min_gram: 2, max_gram: 3 },
    edges: { type: "edge_ngram", min_gram: 1, max_gram: 6, token_chars: ["letter", "digit"] },
  },
  normalizer: { folded: { filter: ["lowercase", "asciifolding"] } },
};

const text = (more?) => ({ type: "text", ...more });
const keyword = (more?) => ({ type: "keyword", ...more });
const nested = (properties) => ({ type: "nested", properties });
const analyzed = [...Object.keys(ANALYZERS), "english"];
const properties = {
  name: text({
    copy_to: ["all", "kept"],
    fields: Object.fromEntries(analyzed.map((analyzer) => [analyzer, text({ analyzer })])),
  }),
  nick: text({ copy_to: "all" }),
  note: text({ copy_to: "kept", index_options: "offsets" }),
  all: text({ fields: { raw: keyword() } }),
  kept: text({ store: true }),
  vectors: text({ term_vector: "with_positions_offsets" }),
  title: { type: "alias", path: "name" },
  tag: keyword({ null_value: "none", store: true, ignore_above: 9 }),
  lower: keyword({ normalizer: "lowercase", split_queries_on_whitespace: true }),
  folded: keyword({ normalizer: "folded", split_queries_on_whitespace: true }),
  count: { type: "long", null_value: -1 },
  box: {
    properties: { lid: { properties: { code: keyword() } }, item: nested({ label: text() }) },
  },
  aisle: nested({
    label: text({ copy_to: "all", store: true }),
    bin: nested({ label: text(), count: { type: "integer" } }),
  }),
};

/** One value or a list, which may hold nulls and further lists. */
const values = (make, depth = 2) =>
  depth === 0 || random() < 0.6
    ? make()
    : many(0, 3, () => (random() < 0.1 ? null : values(make, depth - 1)));
const objects = (make) => (random() < 0.3 ? make() : many(0, 3, make));
const skewedTag = () => skewed(TAGS);
const code = () => pick([skewedTag(), skewedTag(), 1.5, 7, true, null]);
const sentence = () =>
  pick([prose(1, 6), prose(1, 6), prose(10, 30), `<b>${word()}</b> ${word()}`]);
const source = () => ({
  note: maybe(0.6, values(sentence, 1)),
  name: values(sentence),
  nick: maybe(0.1, word()),
  all: maybe(0.4, words(1, 2)),
  kept: maybe(0.4, words(1, 2)),
  vectors: maybe(0.7, values(sentence, 1)),
  tag: maybe(0.8, values(code)),
  lower: maybe(0.8, values(skewedTag)),
  folded: maybe(0.8, values(skewedTag)),
  count: maybe(
    0.8,
    values(() => pick([integer(0, 5), "3", null])),
  ),
  "box.lid": maybe(0.2, { code: code() }),
  box: maybe(
    0.7,
    objects(() => ({
      lid: objects(() => ({ code: values(code) })),
      item: maybe(
        0.6,
        many(1, 3, () => ({ label: words(1, 3) })),
      ),
    })),
  ),
  aisle: objects(() => ({
    label: words(1, 3),
    bin: objects(() => ({ label: values(() => words(1, 3), 1), count: integer(0, 5) })),
  })),
});

const PLAIN_TEXT = ["name", "nick", "note", "all", "kept", "vectors", "title"];
const KEYWORDS = ["tag", "lower", "folded", "all.raw"];
const plainText = () => pick(PLAIN_TEXT);
const anyText = () => (random() < 0.5 ? plainText() : `name.${pick(analyzed)}`);
const anyField = () => (random() < 0.8 ? anyText() : pick(KEYWORDS));
const textFor = (field) =>
  KEYWORDS.includes(field)
    ? many(1, 2, skewedTag).join(" ")
    : pick([words(1, 3), words(1, 3), `${word()} zzz`]);
const beside = (field) => [
  ...new Set([field, ...many(1, 2, () => pick([plainText(), anyField()]))]),
];
const stem = (field) =>
  (KEYWORDS.includes(field) ? skewedTag() : letters()).slice(0, integer(1, 3));
const example = () => pick([`${words(2, 8)} zzz`, { _id: String(integer(1, DOCUMENT_COUNT)) }]);

/** Each makes a query on the field that it is given. */
const ON_FIELD = [
  (field) => ({ match: { [field]: { query: textFor(field), operator: maybe(0.2, "and") } } }),
  // Fuzzy n-grams share variants, and a real server scores those in an order that it draws at random.
  (field) => ({
    match: { [field.replace(/\.(grams|edges|starts)/, "")]: { query: misspelt(), fuzziness: 1 } },
  }),
  (field) => ({ match_phrase: { [field]: { query: words(2, 2), slop: pick([0, 1, 3]) } } }),
  (field) => ({ match_phrase_prefix: { [field]: `${words(0, 1)} ${stem(field)}` } }),
  (field) => ({ match_bool_prefix: { [field]: `${word()} ${stem(field)}` } }),
  (field) => ({ term: { [field]: { value: textFor(field).split(" ")[0], boost: boost() } } }),
  (field) => ({ terms: { [field]: textFor(field).split(" ") } }),
  (field) => ({ prefix: { [field]: { value: stem(field), case_insensitive: maybe(0.3, true) } } }),
  (field) => ({ wildcard: { [field]: `${stem(field)}${pick(["*", "?*", "*e*"])}` } }),
  (field) => ({ regexp: { [field]: `${stem(field)}${pick([".*", "[A-Z]+", "\\W?.+"])}` } }),
  (field) => ({ range: { [field]: { gte: stem(field), lt: stem(field) } } }),
  (field) => ({
    multi_match: {
      query: textFor(field),
      fields: beside(field).map((name) => name + pick(["", "", "^3"])),
      type: pick(["cross_fields", "cross_fields", "best_fields", "most_fields"]),
      operator: maybe(0.2, "and"),
      tie_breaker: maybe(0.3, 0.3),
    },
  }),
  (field) => ({
    [pick(["query_string", "simple_query_string"])]: {
      query: pick([`${letters()} ${word()}`, `"${words(2, 2)}" ${stem(field)}*`]),
      fields: beside(field),
    },
  }),
  (field) => ({
    more_like_this: {
      fields: pick([[field], beside(field)]),
      like: many(1, 2, example),
      unlike: maybe(0.2, words(1, 2)),
      min_term_freq: 1,
      min_doc_freq: pick([0, 1, 3]),
      max_query_terms: 500,
      minimum_should_match: maybe(0.3, shouldMatch()),
    },
  }),
];
const queryOn = (field) => tree([() => pick(ON_FIELD)(field)], BOOLEAN, pick([0, 0, 1]));

const highlight = (field) => ({
  type: maybe(0.4, "plain"),
  require_field_match: maybe(0.15, false),
  force_source: maybe(0.1, true),
  fragment_size: maybe(0.4, 30),
  number_of_fragments: maybe(0.3, pick([0, 2])),
  no_match_size: maybe(field === "tag" ? 0 : 0.1, 20),
  fields: { [field]: {}, [pick([field, field, "all", "kept"])]: {} },
});
const FETCHED = [...PLAIN_TEXT, ...KEYWORDS, "count", "box.*", "aisle.*", "*"];

let innerHitsCount = 0;
const innerHits = (path) => ({
  name: `list-${++innerHitsCount}`,
  size: 2,
  _source: maybe(0.5, false),
  highlight: maybe(0.3, { fields: { [`${path}.label`]: {} } }),
  ...pick([{}, {}, { fields: [`${path}.*`] }, { stored_fields: [`${path}.label`] }]),
});
const nestedQuery = (path) => {
  const own = () => ({ match: { [`${path}.label`]: words(1, 3) } });
  const leaves = path === "aisle" ? [own, () => nestedQuery("aisle.bin")] : [own];
  const query = tree(leaves, HOLDERS, 1);
  return { nested: { path, query, inner_hits: maybe(0.7, innerHits(path)) } };
};
const HOLDERS = [
  boolOf,
  (clause) => ({ constant_score: { filter: clause() } }),
  (clause) => ({ dis_max: { queries: many(1, 2, clause) } }),
  (clause) => ({ boosting: { positive: clause(), negative: clause(), negative_boost: 0.5 } }),
  (clause) => ({
    function_score: { query: clause(), functions: [{ filter: clause(), weight: 2 }] },
  }),
];

const search = (body, query = "") => ({
  method: "POST",
  path: `/kinds/_search${query}`,
  body: printJson({ _source: false, size: 4, ...body }),
});
const SUITES = {
  queries: () =>
    search({ query: queryOn(anyField()) }, pick(["", "?search_type=dfs_query_then_fetch"])),
  highlights: (field = anyField()) =>
    search({ query: queryOn(field), highlight: highlight(field) }),
  fetching: () =>
    search({
      from: integer(0, DOCUMENT_COUNT),
      [pick(["fields", "fields", "stored_fields"])]: many(1, 2, () => pick(FETCHED)),
    }),
  "inner-hits": () =>
    search({
      query: tree(
        [() => nestedQuery(pick(["aisle", "aisle", "aisle.bin", "box.item"]))],
        HOLDERS,
        1,
      ),
    }),
};

export function fieldKindCases(count: number) {
  innerHitsCount = 0;
  return Object.entries(SUITES).map(([name, request]) => {
    const settings = { refresh_interval: -1, analysis };
    const documents = Array.from(
      { length: DOCUMENT_COUNT },
      (_, index) => `{"index":{"_id":"${index + 1}"}}\n${printJson(source())}\n`,
    );
    const steps = [
      { method: "PUT", path: "/kinds", body: printJson({ settings, mappings: { properties } }) },
      { method: "POST", path: "/kinds/_bulk", body: documents.join("") },
      ...Array.from({ length: count }, () => request()),
    ];
    return { name: `generated/field-kinds-${name}`, steps };
  });
}
