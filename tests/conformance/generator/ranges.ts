// The range types, crossed with compound queries, nesting, fetching, sorts and aggregations.
import { printJson } from "../case-file";
import { BOOLEAN, boost, tree } from "./queries";
import { integer, many, maybe, pick, random } from "./random";

const DOCUMENT_COUNT = 40;
const two = (number) => String(number).padStart(2, "0");
const day = (step) => `2024-${two(1 + Math.floor(step / 4))}-${two(1 + (step % 4) * 7)}`;

/** For each field, its mapping and the value at each of 21 rising steps. */
const FIELDS = {
  ages: [{ type: "integer_range" }, (step) => pick([step - 5, step - 5, String(step - 5)])],
  serials: [{ type: "long_range", boost: 2 }, (step) => 2n ** 53n + BigInt(step)],
  weights: [{ type: "float_range" }, (step) => (step - 5) / 10],
  prices: [{ type: "double_range", doc_values: false }, (step) => (step - 5) / 4],
  seasons: [
    { type: "date_range" },
    (step) =>
      pick([day(step), `${day(step)}T12:00:00+02:00`, `${day(step)}||/M`, Date.parse(day(step))]),
  ],
  years: [{ type: "date_range", format: "yyyy" }, (step) => String(2010 + step)],
  hosts: [{ type: "ip_range" }, (step) => (step > 17 ? `2001:db8::${step}` : `10.0.0.${step}`)],
  strict: [{ type: "integer_range", coerce: false }, (step) => step],
  lenient: [{ type: "integer_range", ignore_malformed: true }, (step) => step],
  looseWeights: [{ type: "float_range", ignore_malformed: true }, (step) => step / 2],
  looseYears: [{ type: "date_range", ignore_malformed: true }, (step) => String(2010 + step)],
  looseHosts: [{ type: "ip_range", ignore_malformed: true }, (step) => `10.0.0.${step}`],
  hidden: [{ type: "integer_range", index: false }, (step) => step],
};
const NAMES = Object.keys(FIELDS);
const properties = {
  ...Object.fromEntries(NAMES.map((name) => [name, { ...FIELDS[name][0], store: true }])),
  tag: { type: "keyword" },
  rank: { type: "integer" },
  stays: { type: "nested", properties: { ages: FIELDS.ages[0] } },
};

const valueAt = (name, step = integer(0, 20)) => FIELDS[name][1](step);
function ends(name, least) {
  const first = integer(0, 14);
  return {
    [pick(["gt", "gte"])]: maybe(0.85, valueAt(name, first)),
    [pick(["lt", "lte"])]: maybe(0.85, valueAt(name, Math.max(0, first + integer(least, 6)))),
  };
}
const oneRange = (name) =>
  name === "hosts" && random() < 0.3
    ? `10.0.0.${integer(0, 20)}/${integer(27, 32)}`
    : ends(name, name === "seasons" ? 5 : 2);
const ranges = (name) => (random() < 0.8 ? oneRange(name) : many(0, 3, () => oneRange(name)));
const source = (rank) => ({
  ...Object.fromEntries(NAMES.map((name) => [name, maybe(0.7, ranges(name))])),
  tag: pick(["a", "b", "c"]),
  rank,
  stays: many(0, 2, () => ({ ages: ranges("ages") })),
});
const oddRange = (name) =>
  pick([
    ends(name, -3),
    valueAt(name),
    null,
    {},
    { gte: null, lt: valueAt(name) },
    { from: valueAt(name) },
    { gte: valueAt(name), to: valueAt(name) },
    { [pick(["gt", "lte"])]: pick(["x", "", "now", "7", 1.5, true, 3e10, 2 ** 31 - 1]) },
    { gte: valueAt(name, 9), gt: valueAt(name, 2) },
  ]);

const on = (make) => () => make(pick(NAMES.slice(0, random() < 0.9 ? 7 : undefined)));
const related = (name) => ({
  ...ends(name, random() < 0.1 ? -1 : 0),
  relation: pick([undefined, "intersects", "within", "contains", "WITHIN"]),
  time_zone: maybe(0.15, "-05:00"),
  boost: boost(),
});
const LEAVES = [
  ...many(4, 4, () => on((name) => ({ range: { [name]: related(name) } }))),
  on((name) => ({ term: { [name]: random() < 0.9 ? valueAt(name) : pick([1.5, "x"]) } })),
  on((name) => ({ terms: { [name]: many(1, 3, () => valueAt(name)) } })),
  on((name) => ({ match: { [name]: { query: valueAt(name), lenient: maybe(0.5, true) } } })),
  on((name) => ({ exists: { field: name } })),
  on((name) => ({
    query_string: { query: `${name}:["${valueAt(name, 4)}" TO "${valueAt(name, 12)}"]` },
  })),
  on((name) => ({ multi_match: { query: valueAt(name), fields: [name, "tag^2"] } })),
  () => ({ query_string: { query: pick(["3", "a", "2015", "10.0.0.4", "ages:>3", "a*"]) } }),
  () => ({ term: { tag: pick(["a", "b"]) } }),
  () => ({
    nested: {
      path: "stays",
      score_mode: "sum",
      query: { range: { "stays.ages": related("ages") } },
    },
  }),
];
const OPTIONS = [
  () => ({}),
  () => ({ stored_fields: many(1, 2, () => pick(NAMES)) }),
  () => ({ explain: true, size: 2 }),
  () => ({
    fields: many(1, 2, () => pick([...NAMES, "*s", { field: "seasons", format: "yyyy/MM" }])),
  }),
  () => ({ sort: [{ absent: { unmapped_type: "date_range" } }, { rank: "desc" }] }),
  () => ({
    highlight: { fields: { "*": {} } },
    collapse: maybe(0.3, { field: pick(["tag", "ages"]) }),
  }),
  on((field) => ({
    aggs: {
      tags: {
        terms: { field: "tag" },
        aggs: {
          inner: pick([
            { [pick(["value_count", "cardinality", "missing"])]: { field } },
            { [pick(["value_count", "terms", "max"])]: { field } },
            { filter: pick(LEAVES)() },
          ]),
        },
      },
    },
  })),
];

export function rangeCases(count: number) {
  const step = (method, path, body?) => ({ method, path, body: printJson(body) });
  const create = step("PUT", "/ranges", {
    settings: { refresh_interval: -1 },
    mappings: { properties },
  });
  const search = (body) => step("POST", "/ranges/_search", { _source: false, size: 12, ...body });
  const documents = many(
    DOCUMENT_COUNT,
    DOCUMENT_COUNT,
    (_, at) => `{"index":{"_id":"${at + 1}"}}
${printJson(source(at))}
`,
  );
  const searches = [
    create,
    { method: "POST", path: "/ranges/_bulk", body: documents.join("") },
    step("GET", "/ranges/_mapping"),
    step("GET", "/ranges/_field_caps?fields=ages,prices,hidden"),
    ...many(count, count, () => search({ query: tree(LEAVES, BOOLEAN, 1), ...pick(OPTIONS)() })),
  ];
  const writes = many(Math.ceil(count / 3), Math.ceil(count / 3), (_, id) => {
    const name = pick(NAMES);
    return step("PUT", `/ranges/_doc/${id}`, { [name]: oddRange(name), rank: id });
  });
  const checks = NAMES.flatMap((name) => [
    { exists: { field: name } },
    { term: { [name]: valueAt(name, 8) } },
  ]);
  return [
    { name: "generated/ranges-searches", steps: searches },
    {
      name: "generated/ranges-writes",
      steps: [
        create,
        ...writes,
        ...checks.map((query) => search({ query, sort: "rank", size: 50 })),
      ],
    },
  ];
}
