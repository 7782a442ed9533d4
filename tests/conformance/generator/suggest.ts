// The three suggesters over misspelt words, in one shard and in several.
import { printJson } from "../case-file";
import { integer, many, maybe, pick, random, skewed } from "./random";

const WORDS =
  `the search engine pattern patterns patent parent design designs desire nobel noble novel
  prize price prices pride quick quack brown crown brawn of a café cafés caffe fox box`.split(
    /\s+/,
  );
const COLOURS = ["red", "rose", "green", "grey", "blue"];
const phrase = (most = 5) => many(1, most, () => skewed(WORDS)).join(" ");
const point = () => ({ lat: 52 + integer(1, 40) / 97, lon: 4 + integer(1, 40) / 97 });

function misspelt(word) {
  const [at, letter] = [integer(0, word.length - 1), pick([..."aeinrst"])];
  const [head, tail] = [word.slice(0, at), word.slice(at + 1)];
  const swapped = head + tail.slice(0, 1) + word[at] + tail.slice(1);
  const changed = pick([word, head + tail, head + letter + tail, word + letter, swapped]);
  return random() < 0.2 && changed ? misspelt(changed) : changed;
}
const typed = () => phrase(4).split(" ").map(misspelt).join(" ");

const analysis = {
  analyzer: { shingles: { tokenizer: "standard", filter: ["lowercase", "triples"] } },
  filter: { triples: { type: "shingle", max_shingle_size: 3 } },
};
const completion = (more = {}) => ({ type: "completion", ...more });
const properties = {
  title: { type: "text", fields: { shingles: { type: "text", analyzer: "shingles" } } },
  tag: { type: "keyword", fields: { start: completion() } },
  colour: { type: "keyword" },
  spot: { type: "geo_point" },
  plain: completion({ fields: { raw: { type: "keyword" } } }),
  joined: completion({ preserve_separators: false, max_input_length: 12 }),
  stopped: completion({ analyzer: "stop" }),
  closed: completion({ analyzer: "stop", preserve_position_increments: false }),
  placed: completion({
    contexts: [
      { name: "colour", type: "category", path: "colour" },
      { name: "spot", type: "geo", precision: 5, path: "spot" },
    ],
  }),
};

const input = (contexts?) => ({
  input: many(1, 2, () => phrase(3)),
  weight: integer(0, 5000),
  contexts,
});
const document = () => ({
  title: phrase(8),
  tag: pick(WORDS),
  colour: pick(COLOURS),
  spot: maybe(0.7, point()),
  plain: pick([phrase(), input(), many(1, 3, () => input())]),
  joined: input(),
  stopped: input(),
  closed: input(),
  placed: input(maybe(0.4, { colour: many(1, 2, () => pick(COLOURS)), spot: maybe(0.5, point()) })),
});

const sizes = () => ({ size: maybe(0.5, integer(1, 8)), shard_size: maybe(0.2, integer(1, 9)) });
const spelling = () => ({
  suggest_mode: maybe(0.7, pick(["missing", "popular", "always"])),
  sort: maybe(0.3, "frequency"),
  string_distance: maybe(
    0.4,
    pick(["damerau_levenshtein", "levenshtein", "jaro_winkler", "ngram"]),
  ),
  accuracy: maybe(0.2, pick([0.2, 0.7])),
  max_edits: maybe(0.2, 1),
  max_inspections: maybe(0.2, 1),
  max_term_freq: maybe(0.6, pick([0.5, 30, 0.99])),
  min_doc_freq: maybe(0.2, pick([0.1, 4])),
  prefix_length: maybe(0.3, integer(0, 3)),
  min_word_length: maybe(0.4, integer(1, 5)),
});
const generator = () => ({
  field: pick(["title", "title.shingles", "tag"]),
  size: maybe(0.3, integer(1, 3)),
  pre_filter: maybe(0.1, "simple"),
  post_filter: maybe(0.1, "stop"),
  ...spelling(),
});
const smoothing = () =>
  pick([
    { laplace: { alpha: maybe(0.5, 0.7) } },
    { stupid_backoff: { discount: 0.2 } },
    { linear: { trigram_lambda: 0.5, bigram_lambda: 0.3, unigram_lambda: 0.2 } },
  ]);
const fuzzy = () => ({
  fuzziness: maybe(0.6, pick([0, 1, 2, "AUTO"])),
  transpositions: maybe(0.3, false),
  min_length: maybe(0.3, integer(1, 5)),
  prefix_length: maybe(0.3, integer(0, 3)),
  unicode_aware: maybe(0.3, true),
});
const colour = () =>
  pick([
    pick(COLOURS),
    { context: pick(COLOURS), boost: integer(1, 4) },
    { context: pick(["r", "gre"]), prefix: true, boost: maybe(0.5, 2) },
  ]);
const place = () =>
  pick([
    point(),
    { context: point(), precision: pick([3, 4, "20km"]), boost: maybe(0.5, 3) },
    { ...point(), neighbours: [4] },
  ]);

function completing() {
  const field = pick(["plain", "joined", "stopped", "closed", "tag.start", "placed", "placed"]);
  const contexts = { colour: many(1, 2, colour), spot: maybe(0.5, many(1, 2, place)) };
  const options = {
    field,
    ...sizes(),
    skip_duplicates: maybe(0.3, true),
    contexts: field === "placed" ? contexts : undefined,
  };
  const prefix = phrase(2).slice(0, integer(1, 9));
  return pick([
    { prefix, completion: options },
    { text: prefix, completion: options },
    { prefix: misspelt(prefix), completion: { ...options, fuzzy: pick([true, fuzzy()]) } },
    { regex: pick(["p[ar]", "no(b|v)el", ".*ox", "d.+s", "(se|en)."]), completion: options },
  ]);
}

const correcting = () => ({
  text: typed(),
  term: { field: pick(["title", "title", "title.shingles", "tag"]), ...sizes(), ...spelling() },
});

const rephrasing = () => ({
  text: typed(),
  phrase: {
    field: pick(["title", "title.shingles", "title.shingles"]),
    ...sizes(),
    gram_size: maybe(0.4, integer(1, 3)),
    confidence: maybe(0.5, pick([0, 0.5, 2])),
    max_errors: maybe(0.5, pick([0.5, 2, 3])),
    real_word_error_likelihood: maybe(0.2, 0.7),
    token_limit: maybe(0.05, 3),
    direct_generator: maybe(0.6, many(1, 2, generator)),
    smoothing: maybe(0.5, smoothing()),
    highlight: maybe(0.4, { pre_tag: "<", post_tag: ">" }),
  },
});

const request = () => ({
  method: "POST",
  path: `/words/_search${pick(["", "", "?typed_keys"])}`,
  body: printJson({
    _source: pick([false, ["tag"]]),
    query: maybe(0.1, { term: { colour: "red" } }),
    size: maybe(0.2, 0),
    suggest: { asked: pick([completing, correcting, rephrasing])() },
  }),
});

export function suggestCases(count: number) {
  return [1, 3].map((shards) => {
    const settings = { number_of_shards: shards, refresh_interval: -1, analysis };
    const lines = many(50, 50, (_, id) => `{"index":{"_id":"${id}"}}\n${printJson(document())}\n`);
    const steps = [
      { method: "PUT", path: "/words", body: printJson({ settings, mappings: { properties } }) },
      { method: "POST", path: "/words/_bulk", body: lines.join("") },
      ...Array.from({ length: Math.ceil(count / 2) }, request),
    ];
    return { name: `generated/suggest-${shards}`, steps };
  });
}
