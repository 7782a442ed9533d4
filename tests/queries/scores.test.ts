import { expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

/** A random score depends on the index's name. */
const INDEX = "queries-stays";
const { load, scored, ok } = await scratchEngine();
await load(
  INDEX,
  {
    settings: {
      analysis: {
        filter: { cities: { type: "synonym_graph", synonyms: ["ny, new york"] } },
        analyzer: { cities: { tokenizer: "standard", filter: ["lowercase", "cities"] } },
      },
    },
    mappings: {
      properties: {
        title: { type: "text" },
        body: { type: "text", analyzer: "standard", search_analyzer: "cities" },
        tags: { type: "keyword" },
        needed: { type: "integer" },
        price: { type: "double" },
        added: { type: "date" },
        place: { type: "geo_point" },
        rooms: {
          type: "nested",
          properties: { view: { type: "text" }, beds: { type: "integer" } },
        },
      },
    },
  },
  [
    {
      title: "Quiet loft",
      body: "a quiet loft in new york near the park",
      tags: ["quiet", "loft"],
      needed: 2,
      price: 120,
      added: "2024-03-01",
      place: "40.78,-73.97",
      rooms: [
        { view: "park", beds: 1 },
        { view: "park and river", beds: 2 },
      ],
    },
    {
      title: "Park house",
      body: "the house by the park and the river in ny",
      tags: ["house"],
      needed: 1,
      price: 310.5,
      added: "2024-03-31T23:30:00Z",
      place: "40.65,-73.95",
      rooms: [{ view: "street", beds: 2 }],
    },
    {
      title: "York cottage",
      body: "a new cottage in york by a quiet river",
      tags: ["quiet", "Cottage"],
      needed: 3,
      price: 75,
      added: "2024-04-02",
      place: "53.96,-1.08",
    },
    {
      title: "Quite a flat",
      body: "park the car then walk the park the long way",
      tags: [],
      needed: 1,
      added: "2023-12-24",
      place: "-17.7,178.1",
      rooms: [{ view: "river", beds: 1 }],
    },
    { title: "Loft by the river", body: "loft loft loft", tags: ["loft"], needed: 1, price: 99 },
  ],
);

// The hits, as id:score, are OpenSearch 2.19's.
const CASES = [
  ["a keyword scores by its rarity", { term: { tags: "quiet" } }, "1:0.8025915 3:0.8025915"],
  ["case can be ignored", { term: { tags: { value: "cottage", case_insensitive: true } } }, "3:1"],
  [
    "terms can be looked up",
    { terms: { tags: { index: INDEX, id: "1", path: "tags" } } },
    "1:1 3:1 5:1",
  ],
  [
    "each document says how many terms it needs",
    { terms_set: { tags: { terms: ["quiet", "loft"], minimum_should_match_field: "needed" } } },
    "1:1.605183 5:0.8025915",
  ],
  [
    "a date range rounds in its time zone",
    { range: { added: { gte: "2024-04-15||/M", time_zone: "+02:00" } } },
    "2:1 3:1",
  ],
  ["the last of two lower ends wins", { range: { price: { gte: 200, gt: 99 } } }, "1:1 2:1"],
  [
    "a prefix can score its terms",
    { prefix: { title: { value: "qui", rewrite: "scoring_boolean" } } },
    "1:1.5308115 4:1.3042111",
  ],
  ["a wildcard can lead", { wildcard: { body: "*age" } }, "3:1"],
  ["a regexp can intersect and complement", { regexp: { title: "qu.*&~(quiet)" } }, "4:1"],
  ["fuzzy variants share one rarity", { fuzzy: { title: "quiet" } }, "1:1.5308115 4:1.043369"],
  [
    "a long synonym matches as a phrase",
    { match: { body: "ny loft" } },
    "1:2.5256062 5:1.5920823 2:1.2720625",
  ],
  [
    "a phrase passes through a synonym graph",
    { match_phrase: { body: "in ny" } },
    "1:3.5351367 2:3.3733044",
  ],
  [
    "a sloppy phrase does not reuse a token",
    { match_phrase: { body: { query: "the park the", slop: 4 } } },
    "4:1.7802395 2:1.2423549",
  ],
  [
    "a phrase prefix sums its completions",
    { match_phrase_prefix: { body: "the p" } },
    "1:1.0366203 2:0.98916554 4:0.98916554",
  ],
  [
    "a bool prefix takes any order",
    { match_bool_prefix: { body: "river qu" } },
    "3:1.8418688 1:1 2:0.80332947",
  ],
  [
    "a conditional minimum applies above its bound",
    { match: { body: { query: "quiet park river loft", minimum_should_match: "2<-25%" } } },
    "1:2.2020476",
  ],
  [
    "cross_fields blends the fields' statistics",
    {
      multi_match: {
        query: "quiet park",
        fields: ["title^2", "body"],
        type: "cross_fields",
        tie_breaker: 0.3,
      },
    },
    "1:3.4696767 2:3.209998 3:0.84186876 4:0.69802564",
  ],
  [
    "AND binds only its neighbours",
    { query_string: { query: "loft OR quiet AND river^2 -price:>100", default_field: "body" } },
    "3:2.5256062",
  ],
  ["a search of all fields is lenient", { query_string: { query: "cottage" } }, "3:1.5308115"],
  [
    "a simple negation is one more option",
    { simple_query_string: { query: "loft -park (", fields: ["body"] } },
    "5:2.5920823 3:1 1:0.84186876",
  ],
  [
    "more_like_this leaves its example out",
    {
      more_like_this: {
        like: { _id: "1" },
        fields: ["body"],
        min_term_freq: 1,
        min_doc_freq: 2,
        max_query_terms: 4,
      },
    },
    "3:2.855359 5:1.5920823",
  ],
  [
    "boosting demotes",
    {
      boosting: {
        positive: { match: { body: "park" } },
        negative: { term: { tags: "house" } },
        negative_boost: 0.2,
      },
    },
    "4:0.69802564 1:0.5183101 2:0.09891655",
  ],
  [
    "functions average by their weights",
    {
      function_score: {
        query: { match: { body: "park river" } },
        score_mode: "avg",
        functions: [
          { gauss: { place: { origin: "40.7,-74", scale: "10km" } }, weight: 3 },
          {
            filter: { term: { tags: "quiet" } },
            field_value_factor: { field: "price", modifier: "log1p" },
          },
        ],
      },
    },
    "2:0.92612934 1:0.48476917 3:0.39584956 4:0",
  ],
  [
    "a seeded random score repeats",
    { function_score: { random_score: { seed: 7, field: "price" } } },
    "3:0.87595433 1:0.7855323 4:0.6591342 5:0.60123867 2:0.349447",
  ],
  [
    "script_score can drop low scores",
    {
      script_score: {
        query: { match: { body: "park" } },
        script: { source: "_score * doc['needed'].value" },
        min_score: 0.6,
      },
    },
    "1:1.0366203 4:0.69802564",
  ],
  [
    "nested clauses hold within one object",
    {
      nested: {
        path: "rooms",
        score_mode: "sum",
        query: {
          bool: {
            must: { match: { "rooms.view": "park river street" } },
            filter: { term: { "rooms.beds": 1 } },
          },
        },
      },
    },
    "1:0.8025915 4:0.8025915",
  ],
  [
    "a circle is measured on the globe",
    { geo_distance: { place: "40.7,-74", distance: "8km" } },
    "2:1",
  ],
  [
    "a box can cross the date line",
    { geo_bounding_box: { place: { top: 45, bottom: -45, left: 170, right: -73.96 } } },
    "1:1 4:1",
  ],
  ["a wrapper runs its query", { wrapper: { query: "eyJpZHMiOnsidmFsdWVzIjpbIjIiXX19" } }, "2:1"],
];

test.each(CASES)("%s", async (_, query, expected) => {
  expect((await scored(INDEX, query)).map((hit) => hit.join(":")).join(" ")).toBe(expected);
});

test.each(CASES)("the explanation agrees with the score where %s", async (_, query) => {
  const { hits } = await ok("POST", `/${INDEX}/_search`, { query, explain: true });
  expect(hits.hits.length).toBeGreaterThan(0);
  for (const hit of hits.hits) expect(hit._explanation.value).toBeCloseTo(hit._score, 5);
});
