// Query types and parameters beyond the everyday ones.
import {
  BRANDS,
  COLOURS,
  day,
  host,
  letters,
  misspelt,
  point,
  prose,
  TAGS,
  WORDS,
  words,
} from "./catalogue";
import { boolOf, boost, bounds, shouldMatch, TERM_LEVEL } from "./queries";
import { integer, many, maybe, pick, random } from "./random";

const common = () => pick(WORDS.slice(0, 8));
const synonymText = () =>
  many(1, 3, () => pick(["waterproof", "water proof", "shoe", "warm", common()])).join(" ");
const rewrite = () =>
  pick([
    "constant_score",
    "scoring_boolean",
    "constant_score_boolean",
    "top_terms_3",
    "top_terms_boost_2",
    "top_terms_blended_freqs_4",
  ]);
const queryStringPart = () =>
  pick([
    letters(),
    `${misspelt()}~1`,
    `"${common()} ${common()}"~2`,
    `brand:${pick(["acme", "ac*", "/k.*e/"])}`,
    "_exists_:price",
    `added:[${day()} TO *]`,
    `(${words(2, 2)})^1.5`,
    "stock:(>=3 AND <9)",
  ]);
const simplePart = () =>
  pick([
    letters(),
    `${misspelt()}~1`,
    `${letters().slice(0, 3)}*`,
    `-${letters()}`,
    `(${letters()} | ${letters()})`,
    `"${common()} ${common()}"~1`,
  ]);

export const RARER_QUERIES = [
  () => ({
    match: {
      "title.synonyms": {
        query: synonymText(),
        operator: maybe(0.3, "and"),
        auto_generate_synonyms_phrase_query: maybe(0.3, false),
      },
    },
  }),
  () => ({ match_phrase: { "title.synonyms": synonymText() } }),
  () => ({ match: { "title.starts": `${letters().slice(0, 3)} ${letters().slice(0, 4)}` } }),
  () => ({
    match: {
      "body.english": { query: pick(["the and", "of"]), zero_terms_query: pick(["all", "none"]) },
    },
  }),
  () => ({ match_phrase: { body: { query: many(2, 4, common).join(" "), slop: integer(0, 5) } } }),
  () => ({
    match_phrase_prefix: {
      body: {
        query: `${common()} ${letters().slice(0, 1)}`,
        max_expansions: pick([2, 50]),
        slop: maybe(0.3, 2),
      },
    },
  }),
  () => ({
    multi_match: {
      query: `${words(1, 2)} ${letters().slice(0, 3)}`,
      fields: ["title^2", "body"],
      type: pick(["phrase_prefix", "bool_prefix"]),
    },
  }),
  () => ({
    multi_match: {
      query: words(2, 4),
      fields: pick([["title*"], ["title", "body.english", "tags"]]),
      type: pick(["best_fields", "most_fields", "cross_fields"]),
      operator: maybe(0.3, "and"),
      minimum_should_match: maybe(0.3, shouldMatch()),
    },
  }),
  () => ({
    query_string: {
      query: many(1, 3, queryStringPart).join(pick([" ", " AND ", " OR ", " NOT "])),
      fields: pick([["body"], ["title^2", "body"]]),
      default_operator: maybe(0.3, "AND"),
    },
  }),
  () => ({
    simple_query_string: {
      query: many(1, 3, simplePart).join(pick([" ", " + ", " | "])),
      fields: pick([["body"], ["title^2", "body.english"]]),
      minimum_should_match: maybe(0.2, 2),
    },
  }),
  () => ({
    more_like_this: {
      fields: ["title", "body"],
      like: pick([prose(8, 20), [{ _id: String(integer(1, 400)) }]]),
      min_term_freq: 1,
      min_doc_freq: pick([1, 5]),
      max_query_terms: 25,
    },
  }),
  () => ({
    fuzzy: {
      body: {
        value: misspelt(),
        fuzziness: pick([1, 2]),
        transpositions: random() < 0.5,
        max_expansions: pick([1, 50]),
      },
    },
  }),
  () => ({
    prefix: { body: { value: letters().slice(0, 2), rewrite: rewrite(), boost: boost() } },
  }),
  () => ({ wildcard: { body: `*${letters().slice(-2)}` } }),
  () => ({ term: { label: { value: pick(BRANDS).toUpperCase(), case_insensitive: true } } }),
  () => ({ term: { host: pick([host(), "10.1.0.0/16", "10.0.2.0/24"]) } }),
  () => ({
    range: pick([
      { host: bounds(host) },
      { rating: bounds(() => integer(10, 50) / 10) },
      { cost: bounds(() => integer(100, 99_999) / 1000) },
    ]),
  }),
  () => ({
    terms_set: {
      tags: {
        terms: TAGS.slice(0, integer(1, 5)),
        minimum_should_match_script: { source: "Math.min(params.num_terms, doc['needed'].value)" },
      },
    },
  }),
  () => ({ geo_distance: { distance: pick(["150km", "300mi"]), place: point() } }),
  () => ({
    geo_bounding_box: {
      place: {
        top_left: { lat: integer(53, 60), lon: integer(-5, 3) },
        bottom_right: { lat: integer(45, 52), lon: integer(4, 15) },
      },
    },
  }),
  () => ({
    script: {
      script: {
        source:
          "doc['price'].size() > 0 && doc['price'].value / doc['needed'].value > params.least",
        params: { least: integer(20, 150) },
      },
    },
  }),
  () => ({
    wrapper: {
      query: Buffer.from(JSON.stringify({ match: { title: letters() } })).toString("base64"),
    },
  }),
  () => ({
    nested: {
      path: "variants",
      score_mode: pick(["avg", "min", "sum"]),
      query: {
        bool: {
          should: [
            { term: { "variants.colour": pick(COLOURS) } },
            { range: { "variants.left": { gt: integer(0, 9) } } },
          ],
        },
      },
    },
  }),
  () => ({ match_none: {} }),
];

const scoreFunction = () =>
  pick([
    {
      field_value_factor: {
        field: "weight",
        modifier: pick(["log2p", "ln1p", "square", "reciprocal"]),
      },
      weight: maybe(0.5, 3),
    },
    {
      [pick(["gauss", "exp", "linear"])]: {
        place: { origin: point(), scale: "400km", decay: pick([0.5, 0.2]) },
      },
    },
    {
      [pick(["gauss", "linear"])]: {
        stock: { origin: 5, scale: 6 },
        multi_value_mode: pick(["min", "max", "avg"]),
      },
    },
    { filter: pick(TERM_LEVEL)(), weight: pick([0.1, 4]) },
  ]);

export const RARER_COMPOUND = [
  boolOf,
  (clause) => ({
    script_score: {
      query: clause(),
      script: {
        source: pick([
          "_score + Math.log(2 + doc['sku'].value)",
          "saturation(doc['needed'].value, 2) * _score",
          "doc['active'].value ? 2 : 1",
        ]),
      },
      boost: boost(),
    },
  }),
  (clause) => ({
    function_score: {
      query: clause(),
      functions: many(1, 3, scoreFunction),
      score_mode: pick(["min", "avg", "sum"]),
      boost_mode: pick(["avg", "max", "min", "multiply"]),
      max_boost: maybe(0.3, 2),
      min_score: maybe(0.2, 1),
      boost: boost(),
    },
  }),
];
