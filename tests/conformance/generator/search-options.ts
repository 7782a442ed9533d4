// What a search body can ask for beside its query.
import { COLOURS, point, price, TAGS, words } from "./catalogue";
import { integer, maybe, pick, random } from "./random";

const order = () => pick(["asc", "desc"]);

export const SEARCH_OPTIONS = [
  () => ({
    sort: [
      { stock: { order: order(), mode: pick(["min", "max", "sum", "avg", "median"]) } },
      "_score",
    ],
  }),
  () => ({
    sort: [{ _geo_distance: { place: point(), order: order(), unit: pick(["km", "m"]) } }],
  }),
  () => ({
    sort: [
      {
        _script: {
          type: "number",
          order: order(),
          script: "doc['weight'].value * doc['needed'].value",
        },
      },
      "_doc",
    ],
  }),
  () => ({
    sort: [
      {
        "variants.left": {
          order: order(),
          mode: "sum",
          nested: {
            path: "variants",
            filter: maybe(0.5, { term: { "variants.colour": pick(COLOURS) } }),
          },
        },
      },
    ],
  }),
  () => ({
    sort: [{ [pick(["host", "rating", "cost", "active", "title.raw"])]: order() }],
    track_scores: random() < 0.5,
  }),
  () => ({
    sort: [{ price: order() }, { sku: "asc" }],
    search_after: [price(), integer(0, 160_000)],
  }),
  () => ({
    collapse: {
      field: pick(["brand", "needed"]),
      inner_hits: maybe(0.4, { name: "more", size: 2, _source: false }),
    },
    sort: maybe(0.4, [{ sku: "desc" }]),
  }),
  () => ({
    highlight: {
      fields: {
        title: {},
        body: { fragment_size: pick([30, 100]), number_of_fragments: pick([0, 2, 5]) },
      },
    },
  }),
  () => ({ min_score: pick([1, 2.5]) }),
  () => ({
    fields: ["brand", "maker.*", { field: "added", format: "yyyy/MM/dd" }, "cost", "title.raw"],
  }),
  () => ({
    docvalue_fields: ["tags", "stock", "added", "weight", "host", "serial"],
    version: true,
    seq_no_primary_term: true,
  }),
  () => ({
    script_fields: {
      total: {
        script: { source: "doc['needed'].value * params.each", params: { each: pick([2, 1.5]) } },
      },
    },
  }),
  () => ({ explain: true }),
  () => ({ terminate_after: integer(1, 30) }),
  () => ({ indices_boost: [{ catalogue: pick([0.5, 3]) }] }),
  () => ({
    query: {
      bool: {
        should: [
          { match: { title: { query: words(1, 2), _name: "title" } } },
          { term: { tags: { value: pick(TAGS), _name: "tag" } } },
        ],
      },
    },
  }),
  () => ({
    query: {
      nested: {
        path: "variants",
        query: { term: { "variants.colour": pick(COLOURS) } },
        inner_hits: { size: 2 },
      },
    },
  }),
];
