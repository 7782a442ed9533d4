// Random queries of the everyday kinds, with their everyday parameters.
import { encodeBase64 } from "@/engine/bitmap/base64";
import { encodePortable } from "@/engine/bitmap/portable-format";
import {
  BRANDS,
  COLOURS,
  day,
  letters,
  misspelt,
  price,
  prose,
  serial,
  SIZES,
  TAGS,
  word,
  WORDS,
  words,
} from "./catalogue";
import { integer, many, maybe, pick, random } from "./random";

export const boost = () => maybe(0.25, pick([0.5, 2, 3.5]));
export const bounds = (make) => {
  const [low, high] = [make(), make()].sort((a, b) => (a < b ? -1 : 1));
  return { [pick(["gt", "gte"])]: maybe(0.8, low), [pick(["lt", "lte"])]: high };
};
export const shouldMatch = () => pick([1, 2, -1, "75%", "-25%", "2<50%"]);
export const textField = () => pick(["title", "body", "body.english"]);

export const TERM_LEVEL = [
  () => ({ term: { tags: { value: pick(TAGS), boost: boost() } } }),
  () => ({ term: { brand: pick(BRANDS) } }),
  () => ({ term: { [pick(["title", "body"])]: word() } }),
  () => ({
    term: pick([
      { stock: integer(0, 20) },
      { active: random() < 0.5 },
      { serial: serial() },
      { added: day() },
      { weight: integer(1, 99) / 10 },
    ]),
  }),
  () => ({ terms: { tags: many(1, 3, () => pick(TAGS)), boost: boost() } }),
  () => ({ terms: { stock: many(1, 4, () => integer(-2, 20)) } }),
  () => ({
    terms: {
      sku: [encodeBase64(encodePortable(many(1, 200, () => integer(0, 400) * 401)))],
      value_type: "bitmap",
    },
  }),
  () => ({ terms: { tags: { index: "catalogue", id: String(integer(1, 50)), path: "tags" } } }),
  () => ({
    terms_set: {
      tags: {
        terms: TAGS.filter(() => random() < 0.4).concat("rare"),
        minimum_should_match_field: "needed",
      },
    },
  }),
  () => ({ range: { price: { ...bounds(price), boost: boost() } } }),
  () => ({
    range: pick([
      { stock: bounds(() => integer(0, 40) / 2) },
      { serial: bounds(serial) },
      { brand: bounds(() => pick(BRANDS)) },
    ]),
  }),
  () => ({
    range: {
      added: { ...bounds(day), time_zone: maybe(0.3, pick(["+05:30", "America/New_York"])) },
    },
  }),
  () => ({
    range: {
      added: bounds(() => `${day()}||${pick(["", "+1M", "-2w", "+1y"])}/${pick(["d", "w", "M"])}`),
    },
  }),
  () => ({
    exists: { field: pick(["brand", "tags", "price", "body", "maker", "title.raw", "absent"]) },
  }),
  () => ({
    prefix: {
      [pick(["body", "brand"])]: {
        value: pick([letters(), pick(BRANDS)]).slice(0, integer(1, 3)),
        boost: boost(),
      },
    },
  }),
  () => ({
    wildcard: {
      title: letters()
        .replace(/(?<=^.{2})./, "?")
        .replace(/.{1,2}$/, "*"),
    },
  }),
  () => ({
    wildcard: { brand: { value: pick(["a*", "*E*", "k??e*"]), case_insensitive: random() < 0.5 } },
  }),
  () => ({ ids: { values: many(1, 9, () => String(integer(1, 450))) } }),
  () => ({ match: { [pick(["title", "body"])]: words(1, 3) } }),
];
export const FULL_TEXT = [
  () => ({
    match: { [textField()]: { query: prose(1, 5), operator: maybe(0.3, "and"), boost: boost() } },
  }),
  () => ({ match: { [textField()]: { query: words(3, 6), minimum_should_match: shouldMatch() } } }),
  () => ({
    match: {
      title: {
        query: `${misspelt()} ${letters()}`,
        fuzziness: pick(["AUTO", 1, 2]),
        prefix_length: maybe(0.3, 1),
      },
    },
  }),
  () => ({ match_phrase: { [textField()]: { query: words(2, 2), boost: boost() } } }),
  () => ({
    match_phrase: {
      body: {
        query: `${pick(WORDS.slice(0, 4))} ${pick(WORDS.slice(4, 12))}`,
        slop: integer(1, 4),
      },
    },
  }),
  () => ({ match_phrase_prefix: { body: `${pick(WORDS.slice(0, 3))} ${letters().slice(0, 3)}` } }),
  () => ({ match_bool_prefix: { title: `${words(1, 2)} ${letters().slice(0, 3)}` } }),
  () => ({
    multi_match: {
      query: words(1, 3),
      fields: [pick(["title", "title^3"]), "body"],
      type: pick(["best_fields", "most_fields", "cross_fields", "phrase"]),
      tie_breaker: maybe(0.3, 0.3),
    },
  }),
  () => ({
    query_string: {
      query: pick([
        `${letters()} AND ${letters()}`,
        `title:(${letters()} OR ${letters()}) -tags:sale`,
        `"${words(2, 2)}" ${letters()}^2`,
        `${letters().slice(0, 3)}* AND price:[10 TO 90}`,
        `+${letters()} stock:>10`,
      ]),
      default_field: "body",
    },
  }),
  () => ({
    simple_query_string: {
      query: pick([
        `${letters()} + ${letters()}`,
        `${letters()} | "${words(2, 2)}"`,
        `${letters()} -${letters()}`,
      ]),
      fields: ["title^2", "body"],
      default_operator: maybe(0.5, "and"),
    },
  }),
  () => ({ fuzzy: { body: { value: misspelt() } } }),
  () => ({ regexp: { title: pick(["r[a-z]+s", "(sh|b)o.*", ".{3}", "camp(ing)?", "[0-9].*"]) } }),
];

export const boolOf = (clause) => {
  const should = maybe(0.6, many(1, 3, clause));
  const minimum = should && maybe(0.3, shouldMatch());
  return {
    bool: {
      must: maybe(0.4, many(1, 2, clause)),
      should,
      minimum_should_match: minimum,
      filter: maybe(0.3, clause()),
      must_not: maybe(0.25, clause()),
      boost: boost(),
    },
  };
};
export const BOOLEAN = [
  boolOf,
  boolOf,
  boolOf,
  (clause) => ({ constant_score: { filter: clause(), boost: boost() } }),
];
export const scoreFunction = () =>
  pick([
    { filter: { term: { tags: pick(TAGS) } }, weight: pick([0.5, 2, 5]) },
    {
      field_value_factor: {
        field: "price",
        modifier: pick(["log1p", "sqrt", "none"]),
        factor: 1.5,
        missing: 1,
      },
    },
    {
      [pick(["gauss", "exp", "linear"])]: { added: { origin: day(), scale: "200d", offset: "5d" } },
    },
    {
      script_score: {
        script: { source: "_score * params.k + doc['weight'].value", params: { k: 2 } },
      },
    },
  ]);
export const COMPOUND = [
  boolOf,
  (clause) => ({ dis_max: { queries: many(2, 3, clause), tie_breaker: maybe(0.5, 0.7) } }),
  (clause) => ({ boosting: { positive: clause(), negative: clause(), negative_boost: 0.25 } }),
  (clause) => ({
    function_score: {
      query: clause(),
      functions: many(1, 2, scoreFunction),
      score_mode: pick(["multiply", "sum", "max", "avg", "first"]),
      boost_mode: pick(["multiply", "sum", "replace"]),
    },
  }),
  () => ({
    nested: {
      path: "variants",
      score_mode: pick(["avg", "max", "sum", "none"]),
      query: {
        bool: {
          must: { term: { "variants.colour": pick(COLOURS) } },
          [pick(["filter", "must_not"])]: { term: { "variants.size": pick(SIZES) } },
        },
      },
    },
  }),
];
export const tree = (leaves, branches, depth) =>
  depth === 0 || random() < 0.3
    ? pick(leaves)()
    : pick(branches)(() => tree(leaves, branches, depth - 1));
export const filterTree = () => tree(TERM_LEVEL, BOOLEAN, 1);
