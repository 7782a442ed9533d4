// What only Elasticsearch has, among other features: `combined_fields`, runtime fields without
// scripts, `fields` on untidy documents, and the `standard` retriever.
import { printJson } from "../case-file";
import { integer, many, maybe, pick, random, skewed } from "./random";

const WORDS = "red oak desk lamp the tall blue chair of steel small round soft shelf".split(" ");
const TEXTS = ["title", "body", "note"];

const word = () => skewed(WORDS);
const words = (low, high) => many(low, high, word).join(" ");
const day = () => `2024-0${integer(1, 3)}-${integer(10, 28)}`;
const point = () => ({ lat: integer(400, 420) / 10, lon: integer(-20, 20) / 10 });
const some = (make) =>
  pick([make(), make(), many(0, 3, make), [make(), null, [make()]], undefined]);
const untidy = (make, ...odd) => some(() => (random() < 0.15 ? pick(odd) : make()));

/** Each runtime field's type, and a value to seek in it. The last two hide mapped fields. */
const RUNTIME = {
  colour: ["keyword", word],
  count: ["long", () => integer(-2, 6)],
  "size.cm": ["double", () => integer(0, 12) / 4],
  seen: ["date", day],
  sold: ["boolean", () => random() < 0.5],
  host: ["ip", () => `10.0.${integer(0, 1)}.${integer(1, 4)}`],
  tag: ["keyword", word],
  price: ["long", () => integer(0, 9)],
};
const valueOf = (name) => RUNTIME[name][1]();
const runtimeName = () => pick(Object.keys(RUNTIME));
const defined = (names) =>
  Object.fromEntries(names.map((name) => [name, { type: RUNTIME[name][0] }]));

const MAPPINGS = {
  dynamic: false,
  runtime: { ...defined(["colour", "count", "seen"]), spot: { type: "geo_point" } },
  properties: {
    id: { type: "integer" },
    ...Object.fromEntries(TEXTS.map((name) => [name, { type: "text" }])),
    tag: { type: "keyword", ignore_above: 4, normalizer: "lowercase", copy_to: "labels" },
    labels: { type: "keyword", null_value: "none" },
    price: { type: "float", ignore_malformed: true },
    cost: { type: "alias", path: "price" },
    made: { type: "date", ignore_malformed: true },
    shop: { type: "geo_point" },
    raw: { type: "object", enabled: false },
    parts: {
      type: "nested",
      properties: {
        name: { type: "keyword" },
        bits: { type: "nested", properties: { n: { type: "long" } } },
      },
    },
  },
};

const item = (id) => ({
  id,
  title: maybe(0.9, words(1, 4)),
  body: maybe(0.9, words(0, 60)),
  note: maybe(0.4, [words(1, 3), words(1, 3)]),
  // With both, the order of `labels` changes each time that the real server starts.
  ...(random() < 0.8 ? { tag: untidy(word, "OAK", 7) } : { labels: pick([null, word()]) }),
  price: untidy(() => integer(0, 90) / 10, "free", "3"),
  made: untidy(day, "soon", 1700000000000),
  shop: pick([point(), [point(), point()], [1.5, 41], "41,1", undefined]),
  colour: untidy(word, 1.5, true),
  count: untidy(() => valueOf("count"), "3", 2.5, "x"),
  size: some(() => ({ cm: untidy(() => valueOf("size.cm"), "2", "x"), unit: maybe(0.5, "cm") })),
  seen: untidy(day, "x", 1710000000000),
  sold: untidy(() => valueOf("sold"), "true", 1),
  host: untidy(() => valueOf("host"), "::1", "x"),
  spot: pick([point(), [point(), point()], [1.5, 41], "41,1", undefined]),
  raw: maybe(0.3, { a: some(word), "b.c": 1 }),
  parts: many(0, 2, () => ({
    name: maybe(0.8, word()),
    spare: maybe(0.4, 1),
    bits: many(0, 2, () => ({ n: maybe(0.8, integer(1, 3)) })),
  })),
});

const combined = () => ({
  combined_fields: {
    query: words(1, 4),
    fields: many(
      1,
      3,
      () => pick([...TEXTS, "ti*", "gone"]) + pick(["", "", "^2", "^1.5", "^3.3"]),
    ),
    operator: maybe(0.3, "and"),
    minimum_should_match: maybe(0.3, pick([2, "50%"])),
    boost: maybe(0.2, 1.7),
  },
});

function onRuntime() {
  const name = runtimeName();
  const value = () => valueOf(name);
  return pick([
    { term: { [name]: { value: value(), boost: maybe(0.3, 2) } } },
    { match: { [name]: value() } },
    { terms: { [name]: many(1, 3, value) } },
    { range: { [name]: { [pick(["gt", "gte", "lt", "lte"])]: value() } } },
    { exists: { field: pick([name, "spot", "size"]) } },
    {
      [pick(["prefix", "wildcard", "regexp", "fuzzy"])]: {
        colour: pick(["re", "o*", "r.d", "oax"]),
      },
    },
    { term: { host: "10.0.1.0/24" } },
    { geo_distance: { distance: "80km", spot: point() } },
    { query_string: { query: `colour:${word()} OR count:>${integer(0, 5)}` } },
    { multi_match: { query: word(), fields: ["colour^2", "title"] } },
    { function_score: { field_value_factor: { field: "count", modifier: "square", missing: 1 } } },
    {
      function_score: {
        gauss: pick([{ seen: { origin: day(), scale: "9d" } }, { count: { origin: 2, scale: 3 } }]),
      },
    },
  ]);
}

function query() {
  const leaf = () => pick([combined, onRuntime, () => ({ match: { body: words(1, 2) } })])();
  const clauses = () => maybe(0.5, many(1, 2, leaf));
  return pick([
    leaf(),
    {
      bool: { must: clauses(), should: clauses(), filter: clauses(), must_not: maybe(0.2, leaf()) },
    },
    { dis_max: { queries: many(1, 2, leaf), tie_breaker: 0.3 } },
  ]);
}

const fields = () =>
  many(1, 3, () =>
    pick([
      pick([
        "*",
        "parts.*",
        "parts.bits.n",
        "cost",
        "labels",
        "s*",
        "_id",
        "_ignored",
        runtimeName(),
      ]),
      {
        field: pick(["*", "raw.*", "raw.a", "size.*", "size", "parts.spare", "p*"]),
        include_unmapped: true,
      },
      { field: pick(["made", "seen"]), format: pick(["yyyy", "epoch_millis"]) },
      { field: pick(["shop", "spot"]), format: "wkt" },
    ]),
  );

function aggregation() {
  const number = pick(["count", "size.cm", "price"]);
  return pick([
    { terms: { field: runtimeName() } },
    { terms: { field: "tag", missing: "none" }, aggs: { inner: { avg: { field: number } } } },
    { [pick(["cardinality", "value_count", "missing"])]: { field: runtimeName() } },
    { [pick(["stats", "min", "max", "sum"])]: { field: number } },
    { histogram: { field: number, interval: 2 } },
    { range: { field: number, ranges: [{ to: 2 }, { from: 2 }] } },
    { date_histogram: { field: "seen", calendar_interval: "month" } },
    { filter: onRuntime() },
    { top_hits: { size: 1, sort: "id", _source: false, fields: fields() } },
  ]);
}

function sort() {
  const order = pick(["asc", "desc"]);
  const byDistance = { _geo_distance: { spot: point(), order } };
  return [random() < 0.1 ? byDistance : { [runtimeName()]: order }, "id"];
}

const BODIES = [
  () => ({ query: combined(), explain: maybe(0.3, true) }),
  () => ({ query: query(), highlight: maybe(0.3, { fields: { title: {}, note: {} } }) }),
  () => ({ query: query(), sort: sort(), docvalue_fields: maybe(0.4, [runtimeName()]) }),
  () => ({ size: 0, query: maybe(0.5, query()), aggs: { outer: aggregation() } }),
  () => ({ from: integer(0, 70), sort: "id", fields: fields(), runtime_mappings: undefined }),
  () => ({ from: integer(0, 70), sort: "id", fields: fields() }),
  () => ({
    query: {
      nested: {
        path: pick(["parts", "parts.bits"]),
        query: { match_all: {} },
        inner_hits: { _source: false, fields: [pick(["*", "parts.*", "parts.name", "_id"])] },
      },
    },
  }),
  () => ({
    retriever: {
      standard: {
        query: maybe(0.8, query()),
        filter: maybe(0.5, pick([onRuntime(), many(0, 2, onRuntime)])),
        ...pick([{}, { min_score: 0.5 }, { sort: sort() }, { collapse: { field: "id" } }]),
      },
    },
    ...pick([
      {},
      {},
      { post_filter: onRuntime() },
      { aggs: { outer: aggregation() } },
      { sort: "id" },
    ]),
  }),
];

export function extrasCase(count: number) {
  const lines = many(80, 80, (_, id) => [{ index: { _id: `${id}` } }, item(id)]);
  const index = { settings: { refresh_interval: -1 }, mappings: MAPPINGS };
  const runtime_mappings = defined(["size.cm", "sold", "host", "tag", "price"]);
  const search = () => ({
    method: "POST",
    path: "/items/_search",
    body: printJson({ _source: false, size: 4, runtime_mappings, ...pick(BODIES)() }),
  });
  const steps = [
    { method: "PUT", path: "/items", body: printJson(index) },
    { method: "POST", path: "/items/_bulk", body: `${lines.flat().map(printJson).join("\n")}\n` },
    ...Array.from({ length: count }, search),
  ];
  return { name: "generated/extras", steps };
}
