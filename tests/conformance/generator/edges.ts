// Features that go wrong only together: nested levels, clock changes, the edges of number types,
// dates in scripts, templates, and one field that two indices map differently.
import { printJson } from "../case-file";
import { integer, many, maybe, pick, random } from "./random";

/** The days on which each zone changed its clocks in 2018. */
const CLOCKS = {
  "Europe/Berlin": ["03-25", "10-28"],
  "Asia/Beirut": ["03-25", "10-28"],
  "America/Sao_Paulo": ["02-18", "11-04"],
  "Australia/Lord_Howe": ["04-01", "10-07"],
};
const ZONES = Object.keys(CLOCKS);
const CHANGES = Object.values(CLOCKS).flat();
const NUMBERS = [-2.5, -1, -0.004, 0, 0.1, 0.7, 1, 2, 2.5, 3, 4.1, 19.99];
const TYPES = ["float", "half_float", "scaled_float", "double", "integer", "long"];
const ITEMS = ["rice", "oats", "tea", "salt"];
const LETTERS = "EEEE EEE EEEEE MMMM MMM MMMMM LLLL QQQ QQQQ GGGG d yyyy YYYY-ww hh:mm a".split(
  " ",
);

const mapped = (type) => ({ type, scaling_factor: type === "scaled_float" ? 100 : undefined });
const number = () => pick(NUMBERS);
const moment = () => Date.parse(`2018-${pick(CHANGES)}`) + integer(-60, 60) * 30 * 60_000;
const direction = () => pick(["asc", "desc"]);
const pattern = () => many(1, 3, () => pick(LETTERS)).join(" ");
const search = (indices, body) => ({
  method: "POST",
  path: `/${indices}/_search`,
  body: printJson({ _source: false, size: body.aggs ? 0 : 8, ...body }),
});

function indexOf(name, properties, count, make) {
  const lines = many(count, count, (_, id) => [{ index: { _id: `${id}` } }, { id, ...make() }]);
  const mappings = { properties: { id: { type: "integer" }, ...properties } };
  return [
    {
      method: "PUT",
      path: `/${name}`,
      body: printJson({ settings: { refresh_interval: -1 }, mappings }),
    },
    { method: "POST", path: `/${name}/_bulk`, body: lines.flat().map(printJson).join("\n") + "\n" },
  ];
}

function setUp() {
  const bin = { type: "nested", properties: { item: mapped("keyword"), left: mapped("integer") } };
  const aisle = { type: "nested", properties: { no: mapped("integer"), bin } };
  const bins = () => many(0, 3, () => ({ item: pick(ITEMS), left: integer(0, 9) }));
  const numbers = Object.fromEntries(TYPES.map((type) => [type, mapped(type)]));
  const twin = (name) =>
    indexOf(name, { n: mapped(pick(TYPES)), k: mapped(pick(["keyword", "long"])) }, 5, () => ({
      n: maybe(0.9, number()),
      k: integer(1, 4),
    }));
  return [
    ...indexOf("shops", { aisle }, 20, () => ({
      aisle: many(0, 3, () => ({ no: integer(1, 4), bin: bins() })),
    })),
    ...indexOf(
      "readings",
      { ...numbers, at: mapped("date"), unit: mapped("keyword") },
      300,
      () => ({
        ...Object.fromEntries(TYPES.map((type) => [type, maybe(0.95, number())])),
        at: moment(),
        unit: "kg",
      }),
    ),
    ...["twin-a", "twin-b", "twin-c"].flatMap(twin),
  ];
}

function aisleFilter() {
  const query = pick([
    { term: { "aisle.bin.item": pick(ITEMS) } },
    { range: { "aisle.bin.left": { gte: integer(0, 9) } } },
    { bool: { must_not: { term: { "aisle.bin.item": pick(ITEMS) } } } },
  ]);
  const nested = { nested: { path: "aisle.bin", query } };
  const own = { term: { "aisle.no": integer(1, 4) } };
  return pick([
    nested,
    nested,
    own,
    { bool: { [pick(["must", "should", "must_not"])]: [nested, own] } },
  ]);
}

function nestedAggregation() {
  const count = { terms: { field: "aisle.no" } };
  const filtered = pick([
    { filter: aisleFilter(), aggs: maybe(0.5, { count }) },
    { filters: { filters: many(1, 2, aisleFilter), other_bucket: true } },
    { ...count, aggs: { inner: { filter: aisleFilter() } } },
    {
      reverse_nested: {},
      aggs: { inner: { filter: { nested: { path: "aisle", query: aisleFilter() } } } },
    },
  ]);
  const back = { reverse_nested: { path: "aisle" }, aggs: { filtered } };
  const outer = pick([
    { nested: { path: "aisle" }, aggs: { filtered } },
    { nested: { path: "aisle.bin" }, aggs: { back } },
  ]);
  return search("shops", {
    query: maybe(0.4, { nested: { path: "aisle", query: aisleFilter() } }),
    aggs: { outer },
  });
}

function nestedSort() {
  const below = maybe(0.4, {
    path: "aisle.bin",
    filter: maybe(0.5, { term: { "aisle.bin.item": pick(ITEMS) } }),
  });
  // Through two levels, the real server crashes on a filter that matches other levels too.
  const filter = { bool: { filter: [aisleFilter(), { exists: { field: "aisle.no" } }] } };
  const nested = {
    path: "aisle",
    filter: maybe(0.8, below ? filter : aisleFilter()),
    nested: below,
  };
  const options = { order: direction(), mode: maybe(0.5, pick(["min", "max", "avg"])), nested };
  return search("shops", { sort: [{ [below ? "aisle.bin.left" : "aisle.no"]: options }, "id"] });
}

function clockChange() {
  const time_zone = pick(ZONES);
  const day = Date.parse(`2018-${pick(CLOCKS[time_zone])}`);
  const [min, max] = [day - 2 * 864e5, day + 2 * 864e5];
  const date_histogram = {
    field: "at",
    ...pick([
      { fixed_interval: pick(["45m", "1h", "90m", "2h", "5h", "12h", "1d", "7d"]) },
      { fixed_interval: pick(["2h", "3h", "12h"]) },
      { calendar_interval: pick(["hour", "day", "week"]) },
    ]),
    time_zone,
    offset: maybe(0.2, pick(["+1h", "-30m"])),
    min_doc_count: maybe(0.3, 1),
    extended_bounds: maybe(0.2, { min, max }),
  };
  const filter = [
    { range: { at: { gte: min, lte: max } } },
    { range: { id: { lt: pick([20, 300]) } } },
  ];
  return search("readings", { query: { bool: { filter } }, aggs: { outer: { date_histogram } } });
}

/** Most of these match every document, some in a way that Lucene can count at once. */
function broadQuery(depth = 1) {
  const leaves = [
    { match_all: {} },
    { term: { unit: pick(["kg", "kg", "lb"]) } },
    { match: { unit: "kg" } },
    { terms: { unit: ["kg", "lb"] } },
    { prefix: { unit: "k" } },
    { exists: { field: pick(["at", "unit", "float"]) } },
    { range: { id: { gte: pick([0, 0, 5]) } } },
    { range: { at: { gte: "2017" } } },
  ];
  if (depth === 0 || random() < 0.5) return pick(leaves);
  const clauses = () =>
    maybe(
      0.5,
      many(1, 2, () => broadQuery(0)),
    );
  return pick([
    {
      bool: {
        filter: clauses(),
        must: clauses(),
        should: clauses(),
        must_not: maybe(0.3, { term: { unit: "lb" } }),
        minimum_should_match: maybe(0.2, 1),
      },
    },
    { constant_score: { filter: broadQuery(0) } },
    { script_score: { query: broadQuery(0), script: { source: "2" } } },
    { boosting: { positive: broadQuery(0), negative: broadQuery(0), negative_boost: 0.5 } },
    { function_score: { query: broadQuery(0), weight: 2 } },
  ]);
}

function numberEdges() {
  const field = pick(TYPES);
  const ends = [...new Set(many(1, 3, number))].sort((a, b) => a - b);
  const ranges = [undefined, ...ends].map((from, at) => ({ from, to: ends[at] }));
  const range = {
    field,
    ranges: random() < 0.15 ? [...ranges, { from: 0 }] : ranges,
    missing: maybe(0.1, 1),
  };
  const outer = pick([
    { range },
    { range },
    { range },
    { range, aggs: { most: { max: { field } } } },
    { filter: broadQuery(0), aggs: { inner: { range } } },
    {
      terms: {
        field,
        [pick(["include", "exclude"])]: many(1, 3, number),
        format: maybe(0.3, "0.0"),
      },
    },
    { histogram: { field, interval: pick([0.1, 0.7, 2.5]), min_doc_count: 1 } },
  ]);
  return search("readings", { query: maybe(0.7, broadQuery()), aggs: { outer } });
}

// A real server compiles only 75 scripts in five minutes, so these vary mostly in their parameters.
function dateScript() {
  const date = `doc['at'].value.withZoneSameInstant(ZoneId.of(params.zone))`;
  const locale = `Locale.${pick(["ROOT", "US", "ENGLISH"])}`;
  const source = pick([
    `${date}.format(DateTimeFormatter.ofPattern(params.pattern${pick(["", `, ${locale}`])}))`,
    `${date}.${pick(["dayOfWeek", "month"])}.getDisplayName(TextStyle.${pick(["FULL", "SHORT", "NARROW"])}, ${locale})`,
    `${date}.get(${pick(["IsoFields.WEEK_OF_WEEK_BASED_YEAR", "ChronoField.DAY_OF_WEEK"])})`,
  ]);
  const script = { source, params: { zone: pick(ZONES), pattern: pattern() } };
  return search(
    "readings",
    pick([
      {
        script_fields: { text: { script } },
        docvalue_fields: [{ field: "at", format: pattern() }],
      },
      { aggs: { outer: { terms: { script } } } },
    ]),
  );
}

function dateBound() {
  const [format, text] = pick([
    ["hh:mm", "11:30"],
    ["hh:mm", "01:30"],
    ["hh a", pick(["01 AM", "11 PM"])],
    ["HH a", pick(["13 AM", "13 PM"])],
    ["kk", pick(["23", "24"])],
    ["mm", "30"],
  ]);
  const bound = { [pick(["gt", "gte", "lt", "lte"])]: `2018-${pick(CHANGES)} ${text}` };
  const at = { ...bound, format: `yyyy-MM-dd ${format}`, time_zone: maybe(0.5, pick(ZONES)) };
  return search("readings", { size: 0, query: { range: { at } } });
}

function template() {
  const scalar = () => pick([number(), pick(ITEMS), true, "", null]);
  const value = (depth) =>
    depth === 0
      ? scalar()
      : pick([
          scalar(),
          many(0, 3, () => value(depth - 1)),
          Object.fromEntries(many(0, 3, () => [pick(ITEMS), value(depth - 1)])),
        ]);
  const tag = () => {
    const name = pick(["a", "a", "a.rice", "a.size"]);
    return pick([
      `{{${name}}}`,
      `{{#url}}{{#toJson}}${name}{{/toJson}}{{/url}}`,
      `{{#join}}${name}{{/join}}`,
      `{{#${name}}}<{{${pick([".", "tea", "b"])}}}>{{/${name}}}`,
      `{{^${name}}}none{{/${name}}}`,
    ]);
  };
  const body = { source: `{"text":"${tag()}"}`, params: { a: value(2), b: value(1) } };
  return { method: "POST", path: "/_render/template", body: printJson(body) };
}

function twoMappings() {
  const field = pick(["n", "n", "k"]);
  const metric = pick(["cardinality", "value_count", "missing", "sum", "max", "terms"]);
  const order = { order: direction(), numeric_type: maybe(0.2, "double") };
  return search(
    pick(["twin-*", "twin-a,twin-b", "twin-c"]),
    pick([
      { aggs: { outer: { [metric]: { field } } } },
      { sort: [{ [field]: order }] },
      { query: { term: { [field]: pick([number(), " 2", "2.0"]) } } },
    ]),
  );
}

function paging() {
  // On a `scaled_float`, the real server's skipping misses hits.
  const field = pick(TYPES.filter((type) => type !== "scaled_float"));
  const after = pick([number(), String(number()), 3e9, 2n ** 63n - 1n]);
  return search("readings", {
    sort: [{ [field]: direction() }, "id"],
    search_after: [after, integer(0, 299)],
  });
}

function urlParameters() {
  const parameters = many(1, 3, () =>
    pick(["size=1", "from=2", "q=id:7", "sort=id:desc", "size=1.0", "from=", ""]),
  );
  return { method: "GET", path: `/shops/_search?${parameters.join(pick(["&", ";"]))}` };
}

const KINDS = [
  nestedAggregation,
  nestedSort,
  clockChange,
  clockChange,
  numberEdges,
  numberEdges,
  dateScript,
  dateBound,
  template,
  twoMappings,
  paging,
  urlParameters,
];

export function edgeCase(count: number) {
  const steps = [...setUp(), ...Array.from({ length: count }, () => pick(KINDS)())];
  return { name: "generated/edges", steps };
}
