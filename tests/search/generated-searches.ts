// Random searches that lean on everything beside the query: sorts, aggregations, highlighting.
import { printJson } from "../conformance/case-file";
import { integer, many, maybe, pick, random, seed } from "../conformance/generator/random";

const WORDS =
  `the a of red fox foxes dog dogs runs over river stone bridge Mr. U.S. 3.5 $40 50% don't
  wi-fi <b> (quiet) "loud" café Über example.com`.split(/\s+/);
const ENDINGS = ["", "", "", "", "", "", "", ",", ".", ".", "!", "?", "...", ".\n", ". ", ";"];
const word = () => pick(WORDS.slice(0, 12));
const prose = (low, high) =>
  many(
    low,
    high,
    () => pick(WORDS).replace(/^./, (c) => (random() < 0.2 ? c.toUpperCase() : c)) + pick(ENDINGS),
  ).join(" ");
const label = () => pick(["ash", "birch", "cedar", "Elm", "fir", "Öl"]);
const instant = () => Date.UTC(2023, 2, 20) + integer(0, 500) * 1_800_000 * pick([1, 1, 23]);
const day = () => new Date(instant()).toISOString().slice(0, 10);
const order = () => pick(["asc", "desc"]);

const MAPPINGS = {
  properties: {
    text: {
      type: "text",
      fields: {
        stems: { type: "text", analyzer: "english" },
        grams: { type: "text", analyzer: "grams" },
      },
    },
    words: { type: "text", fielddata: true },
    tree: { type: "keyword", store: true },
    trees: { type: "keyword" },
    count: { type: "integer" },
    counts: { type: "short" },
    big: { type: "long" },
    ratio: { type: "float" },
    price: { type: "double" },
    flag: { type: "boolean" },
    at: { type: "date" },
    host: { type: "ip" },
    place: { type: "geo_point" },
    parts: {
      type: "nested",
      properties: {
        tree: { type: "keyword" },
        count: { type: "integer" },
        text: { type: "text" },
        bits: { type: "nested", properties: { count: { type: "integer" } } },
      },
    },
  },
};
const ANALYSIS = {
  analyzer: { grams: { tokenizer: "grams", filter: ["lowercase"] } },
  tokenizer: { grams: { type: "ngram", min_gram: 2, max_gram: 3, token_chars: ["letter"] } },
};

const document = () => ({
  text: random() < 0.2 ? many(2, 3, () => prose(2, 25)) : prose(3, 70),
  words: many(0, 4, word).join(" "),
  tree: maybe(0.85, label()),
  trees: many(0, 3, label),
  count: maybe(0.85, integer(-5, 12)),
  counts: many(0, 4, () => integer(-5, 12)),
  big: maybe(0.9, 2n ** 53n + BigInt(integer(-3, 6))),
  ratio: maybe(0.85, integer(0, 30) / 10),
  price: many(0, 2, () => integer(0, 99_999) / 40),
  flag: maybe(0.8, random() < 0.5),
  at: maybe(0.9, instant()),
  host: maybe(0.8, pick(["10.0.0.9", "10.0.0.10", "::1"])),
  place: many(0, 2, () => ({ lat: integer(-80, 80), lon: integer(-170, 170) })),
  parts: many(0, 3, () => ({
    tree: label(),
    count: maybe(0.8, integer(0, 9)),
    text: prose(1, 6),
    bits: many(0, 2, () => ({ count: integer(0, 9) })),
  })),
});

const filter = () =>
  pick([
    { match_all: {} },
    { match: { text: `${word()} ${word()}` } },
    { term: { trees: label() } },
    {
      range: {
        at: { gte: maybe(0.7, pick([day(), "2020-01-01"])), lt: pick([day(), "2030-01-01"]) },
      },
    },
    { bool: { must_not: { term: { [pick(["flag", "absent"])]: true } } } },
    pick([
      { bool: {} },
      { exists: { field: "absent" } },
      { terms: { tree: [] } },
      { ids: { values: [] } },
      { match: { absent: "a" } },
      { match_none: {} },
    ]),
  ]);

const SORTABLE = [
  "tree",
  "trees",
  "count",
  "counts",
  "big",
  "ratio",
  "price",
  "flag",
  "at",
  "host",
  "words",
];
const sortRule = () =>
  pick([
    { [pick(SORTABLE)]: { order: order(), missing: maybe(0.3, "_first") } },
    { [pick(SORTABLE)]: order() },
    {
      [pick(["counts", "price"])]: {
        order: order(),
        mode: pick(["min", "max", "sum", "avg", "median"]),
        missing: maybe(0.3, 3),
        numeric_type: maybe(0.2, pick(["long", "double"])),
      },
    },
    {
      trees: {
        order: order(),
        mode: maybe(0.5, pick(["min", "max"])),
        missing: maybe(0.5, pick(["dog", "fir"])),
      },
    },
    {
      _geo_distance: {
        place: many(1, 2, () => [integer(-9, 9), integer(-9, 9)]),
        order: order(),
        mode: maybe(0.5, pick(["min", "max", "avg", "median"])),
        unit: "km",
        distance_type: maybe(0.3, "plane"),
      },
    },
    {
      [pick(["parts.count", "parts.tree"])]: {
        order: order(),
        nested: {
          path: "parts",
          filter: maybe(0.5, { term: { "parts.tree": label() } }),
          max_children: maybe(0.3, 1),
        },
      },
    },
    { _script: { type: "string", order: order(), script: "doc['trees'].size() + ''" } },
    { _score: order() },
    pick(["_id", "_index", { absent: { unmapped_type: "long" } }]),
  ]);

const paging = () =>
  pick([
    { sort: many(1, 3, sortRule), from: maybe(0.3, 50), track_scores: maybe(0.2, true) },
    { sort: many(1, 3, sortRule), track_total_hits: pick([false, 5, true]) },
    {
      sort: [{ tree: order() }, { big: order() }],
      search_after: [pick([label(), "dog", null]), 2n ** 53n + BigInt(integer(-3, 6))],
    },
    {
      sort: [{ at: order() }, { flag: order() }],
      search_after: [pick([instant(), day()]), pick([0, 1])],
    },
    {
      collapse: {
        field: pick(["tree", "count"]),
        inner_hits: maybe(0.5, {
          name: "rest",
          size: 2,
          from: maybe(0.3, 1),
          _source: false,
          sort: maybe(0.5, ["big", "_id"]),
          collapse: maybe(0.3, { field: "ratio" }),
        }),
      },
      sort: maybe(0.5, [{ at: order() }, "_id"]),
      track_scores: maybe(0.3, true),
      post_filter: maybe(0.3, filter()),
    },
    {
      rescore: many(1, 2, () => ({
        window_size: maybe(0.7, integer(1, 15)),
        query: {
          rescore_query: filter(),
          query_weight: maybe(0.5, 0.7),
          rescore_query_weight: maybe(0.5, 1.3),
          score_mode: maybe(0.6, pick(["multiply", "avg", "max", "min"])),
        },
      })),
    },
    {
      terminate_after: integer(1, 40),
      size: pick([0, 5]),
      post_filter: maybe(0.4, filter()),
      aggs: maybe(0.5, { seen: { value_count: { field: "count" } } }),
    },
    {
      min_score: pick([0.2, 1]),
      size: pick([0, 5]),
      post_filter: maybe(0.4, filter()),
      aggs: maybe(0.5, { seen: { sum: { field: "count" } } }),
    },
    {
      [pick(["fields", "docvalue_fields"])]: many(1, 4, () =>
        pick([...SORTABLE, "place", "parts.*"]),
      ),
      stored_fields: maybe(0.3, ["tree*"]),
      size: 2,
    },
  ]);

const innerHits = () => ({
  name: maybe(0.3, "found"),
  size: maybe(0.5, 1),
  from: maybe(0.2, 1),
  _source: maybe(0.5, pick([false, ["parts.tree"], { excludes: ["*.text"] }])),
  ...pick([
    {},
    {
      sort: [{ [pick(["parts.count", "_score"])]: order() }, "_doc"],
      track_scores: maybe(0.3, true),
    },
    { highlight: { fields: { "parts.text": {} } } },
    { [pick(["fields", "docvalue_fields"])]: ["parts.count", "tree"], version: true },
  ]),
});
const nestedSearch = () => {
  const bits = {
    nested: {
      path: "parts.bits",
      query: { range: { "parts.bits.count": { gte: 4 } } },
      inner_hits: maybe(0.7, {}),
    },
  };
  const should = [
    { match: { "parts.text": { query: word(), _name: maybe(0.5, "inner") } } },
    ...(random() < 0.4 ? [bits] : []),
  ];
  const parts = {
    nested: {
      path: "parts",
      score_mode: pick(["avg", "none"]),
      query: { bool: { should } },
      inner_hits: maybe(0.8, innerHits()),
    },
  };
  return {
    query: pick([parts, parts, bits]),
    highlight: maybe(0.3, { fields: { "parts.text": {} } }),
  };
};

const highlighted = () => {
  const field = pick(["text", "text", "text.stems", "text.grams"]);
  const isPlain = random() < 0.4;
  const clause = () =>
    pick(
      [
        { match: { [field]: { query: `${word()} ${word()}`, boost: maybe(0.3, 3) } } },
        {
          match_phrase: {
            [field]: { query: many(2, 3, word).join(" "), slop: pick([0, 0, 2, 5]) },
          },
        },
        // The plain highlighter ranks fuzzy terms, and marks unfinished prefixes, in ways of its own.
        !isPlain && { match_phrase_prefix: { [field]: `${word()} ${word().slice(0, 2)}` } },
        { prefix: { [field]: word().slice(0, 2) } },
        !isPlain && { fuzzy: { [field]: "foxs" } },
        { terms: { trees: [label(), label()] } },
        { constant_score: { filter: { terms: { [field]: [word(), word()] } } } },
      ].filter(Boolean),
    );
  return {
    query: { bool: { should: many(1, 2, clause), filter: maybe(0.2, clause()) } },
    sort: ["_id"],
    highlight: {
      type: isPlain ? "plain" : undefined,
      encoder: maybe(0.2, "html"),
      order: maybe(0.3, "score"),
      require_field_match: maybe(0.2, false),
      no_match_size: maybe(0.3, integer(5, 40)),
      fragmenter: maybe(0.3, "simple"),
      boundary_scanner: maybe(0.1, "word"),
      fields: {
        [field]: {
          fragment_size: maybe(0.7, pick([0, 20, 45, 150])),
          number_of_fragments: maybe(0.6, integer(0, 3)),
        },
        trees: maybe(0.3, {}),
      },
    },
  };
};

const NUMBERS = ["count", "counts", "ratio", "price"];
const numberFormat = () => maybe(0.3, pick(["0.00", "#,##0.###", "000", "0.0;(0.0)"]));
const metric = () =>
  pick([
    {
      [pick(["min", "max", "sum", "avg", "stats", "extended_stats"])]: {
        field: pick([...NUMBERS, "absent"]),
        missing: maybe(0.3, 2.5),
        format: numberFormat(),
      },
    },
    { [pick(["min", "max", "avg", "stats"])]: { field: pick(["at", "flag"]) } },
    { [pick(["sum", "max"])]: { field: pick(NUMBERS), script: "_value * 2" } },
    { [pick(["value_count", "cardinality"])]: { field: pick([...SORTABLE, "place"]) } },
    {
      top_hits: {
        size: 2,
        from: maybe(0.3, 1),
        _source: false,
        sort: maybe(0.6, [sortRule(), "_id"]),
        docvalue_fields: maybe(0.3, ["count"]),
        track_scores: maybe(0.3, true),
      },
    },
  ]);
// Shards report every term, so that the real server's counts are exact too.
const termOptions = () => ({
  size: maybe(0.6, integer(1, 4)),
  shard_size: 5000,
  min_doc_count: maybe(0.4, pick([0, 3])),
  order: maybe(0.5, { [pick(["_key", "_count"])]: order() }),
});
const intervalOptions = () => ({
  min_doc_count: maybe(0.4, 2),
  keyed: maybe(0.2, true),
  order: maybe(0.3, { [pick(["_key", "_count"])]: order() }),
});
const bucket = () =>
  pick([
    { terms: { field: pick(SORTABLE), ...termOptions() } },
    {
      terms: {
        ...pick([
          { field: "tree", missing: pick(["none", "fir"]) },
          { field: "count", missing: 0, format: numberFormat() },
          { field: "flag", missing: true },
          { script: "doc['counts'].size()" },
        ]),
        ...termOptions(),
      },
    },
    {
      terms: {
        field: pick(["trees", "counts", "ratio", "host"]),
        include: { partition: integer(0, 1), num_partitions: 2 },
        ...termOptions(),
      },
    },
    {
      terms: {
        ...pick([
          { field: "trees", include: "[a-f].*", exclude: ".*r" },
          { field: "counts", exclude: [1, 2] },
        ]),
        ...termOptions(),
      },
    },
    {
      multi_terms: {
        terms: many(2, 3, () => ({ field: pick(["tree", "trees", "flag", "counts", "ratio"]) })),
        size: 3,
        shard_size: 5000,
        order: maybe(0.5, { [pick(["_key", "_count"])]: order() }),
      },
    },
    {
      range: {
        field: pick(NUMBERS),
        format: numberFormat(),
        keyed: maybe(0.3, true),
        ranges: [
          { from: integer(0, 30) / 10 },
          { to: integer(0, 30) / 10 },
          { from: "1", to: 1000.5, key: maybe(0.5, "most") },
        ],
      },
    },
    {
      date_range: {
        field: "at",
        missing: maybe(0.3, day()),
        time_zone: maybe(0.5, "Europe/Oslo"),
        ranges: [{ from: pick([day(), instant()]) }, { to: `${day()}||+1d/w` }],
      },
    },
    {
      histogram: {
        field: pick(["count", "counts", "ratio"]),
        interval: pick([0.7, 2, 5]),
        offset: maybe(0.3, 0.5),
        format: numberFormat(),
        [pick(["hard_bounds", "extended_bounds"])]: maybe(0.5, {
          min: integer(-9, 1),
          max: integer(2, 15),
        }),
        ...intervalOptions(),
      },
    },
    {
      date_histogram: {
        field: "at",
        ...pick([
          { calendar_interval: pick(["week", "1M", "quarter"]) },
          { fixed_interval: pick(["9d", "500h"]) },
        ]),
        time_zone: maybe(0.6, pick(["Europe/Oslo", "-03:30"])),
        offset: maybe(0.3, pick(["+6h", "-1d"])),
        [pick(["hard_bounds", "extended_bounds"])]: maybe(0.5, {
          min: pick(["2023-02-11", "2023-04-02"]),
          max: "2023-09-01",
        }),
        ...intervalOptions(),
      },
    },
    { filter: filter() },
    {
      filters: {
        filters: pick([{ b: filter(), a: filter() }, [filter()]]),
        other_bucket: maybe(0.5, true),
      },
    },
    { missing: { field: pick(SORTABLE) } },
  ]);
const throughNested = () => ({
  nested: { path: "parts" },
  aggs: {
    trees: {
      terms: { field: "parts.tree" },
      aggs: { back: { reverse_nested: {}, aggs: { inner: metric() } } },
    },
    bits: {
      nested: { path: "parts.bits" },
      aggs: {
        up: { reverse_nested: { path: "parts" } },
        top: { top_hits: { size: 1, sort: ["parts.bits.count", "_id", "_doc"] } },
      },
    },
  },
});
const byMeasure = () => ({
  terms: {
    field: pick(["trees", "counts"]),
    size: 4,
    shard_size: 5000,
    order: [
      { [pick(["some>figure", "some", "spread.max", "spread[avg]", "spread.variance"])]: order() },
    ],
  },
  aggs: {
    some: {
      filter: { term: { tree: label() } },
      aggs: { figure: { [pick(["avg", "min", "max"])]: { field: "count" } } },
    },
    spread: { extended_stats: { field: "count" } },
  },
});
const aggregation = (depth) =>
  depth === 0
    ? pick([metric, metric, metric, throughNested, byMeasure])()
    : { ...bucket(), aggs: maybe(0.6, { inner: aggregation(depth - 1) }) };

const SUITES = {
  paging: () => ({ query: filter(), ...paging() }),
  nested: nestedSearch,
  highlighting: highlighted,
  aggregations: () => ({ size: 0, query: filter(), aggs: { outer: aggregation(integer(0, 2)) } }),
};

/** For each suite, one case on a single shard and one over two indices with several. */
export function generateSearches(seedValue: number, count: number) {
  seed(seedValue);
  const layouts = { single: { one: 1 }, spread: { one: 2, two: 1 } };
  return Object.entries(SUITES).flatMap(([suite, request]) =>
    Object.entries(layouts).map(([layout, indices]) => {
      const setUp = Object.entries(indices).flatMap(([name, shards]) => {
        const settings = { number_of_shards: shards, refresh_interval: -1, analysis: ANALYSIS };
        const lines = Array.from(
          { length: 60 },
          (_, at) => `{"index":{"_id":"${name}${at}"}}\n${printJson(document())}\n`,
        );
        return [
          { method: "PUT", path: `/${name}`, body: printJson({ settings, mappings: MAPPINGS }) },
          { method: "POST", path: `/${name}/_bulk`, body: lines.join("") },
        ];
      });
      const searches = Array.from({ length: count }, () => ({
        method: "POST",
        path: `/_search${pick(["", "", "?typed_keys"])}`,
        body: printJson({ _source: false, size: 5, ...request() }),
      }));
      return { name: `${suite}/${layout}`, steps: [...setUp, ...searches] };
    }),
  );
}
