// Templates that overlap, and slices of sorted and sharded indices, one of them closed.
import { printJson } from "../case-file";
import { integer, many, maybe, pick } from "./random";

const step = (method, path, body?) => ({ method, path, body: body && printJson(body) });
const some = (names, make) =>
  Object.fromEntries(many(0, 3, () => pick(names)).map((name) => [name, make()]));
const leaf = () =>
  pick([{ type: "keyword" }, { type: "keyword", ignore_above: 9 }, { type: "long" }]);
const pattern = () => pick(["log*", "*-a", "l*-b", "logs-a", "m*"]);

const layer = () => ({
  settings: maybe(0.6, { [pick(["number_of_shards", "max_result_window"])]: integer(1, 3) }),
  mappings: maybe(0.8, {
    dynamic: maybe(0.2, pick(["strict", "false"])),
    properties: {
      ...some(["a", "b"], leaf),
      ...some(["o", "p"], () => ({ properties: { x: leaf(), ...some(["y", "z"], leaf) } })),
    },
  }),
  aliases: maybe(0.4, { [pick(["all", "{index}-too"])]: { routing: maybe(0.3, "r") } }),
});

function templateCase(number) {
  const isLegacy = number % 3 === 2;
  const components = isLegacy ? [] : ["c1", "c2"];
  const template = (name, rank) =>
    isLegacy
      ? step("PUT", `/_template/${name}`, {
          index_patterns: many(1, 2, pattern),
          order: rank,
          ...layer(),
        })
      : step("PUT", `/_index_template/${name}`, {
          index_patterns: [pattern()],
          priority: rank,
          composed_of: [...new Set(many(0, 2, () => pick(components)))],
          template: layer(),
        });
  const steps = [
    ...components.map((name) => step("PUT", `/_component_template/${name}`, { template: layer() })),
    ...["t1", "t2", "t3"].map(template),
    ...["logs-a", "logs-b", "more"].flatMap((index) => [
      step("POST", `/_index_template/_simulate_index/${index}?filter_path=template`),
      step("PUT", `/${index}`, maybe(0.5, layer())),
      step("GET", `/${index}`),
    ]),
  ];
  return { name: `generated/housekeeping-templates-${number}`, steps };
}

function index(name, settings) {
  const mappings = { properties: { k: { type: "keyword" }, n: { type: "long" } } };
  const lines = Array.from({ length: 60 }, (_, at) => {
    const source = { k: maybe(0.9, pick(["a", "b", "c"])), n: integer(-50, 50) };
    return `{"index":{"_id":"${pick(["", "id-", "abc"])}${at}"}}\n${printJson(source)}\n`;
  });
  return [
    step("PUT", `/${name}`, { settings: { refresh_interval: -1, ...settings }, mappings }),
    { method: "POST", path: `/${name}/_bulk`, body: lines.join("") },
  ];
}

function sliced() {
  const max = integer(2, 7);
  const path = `/${pick(["sorted", "wide", "*", "wide,shut"])}/_search?scroll=1s&ignore_unavailable=true`;
  return step("POST", path, {
    slice: maybe(0.8, { id: integer(0, max - 1), max, field: maybe(0.4, "n") }),
    query: maybe(0.5, { range: { n: { gte: integer(-50, 50) } } }),
    aggs: maybe(0.3, { k: { terms: { field: "k" } } }),
    _source: false,
  });
}

export function housekeepingCases(count) {
  const steps = [
    ...index("sorted", {
      "sort.field": ["k", "n"],
      "sort.order": many(2, 2, () => pick(["asc", "desc"])),
    }),
    ...index("wide", { number_of_shards: 3 }),
    ...index("shut", {}),
    step("POST", "/shut/_close"),
    ...Array.from({ length: Math.min(60, Math.ceil(count / 3)) }, sliced),
  ];
  return [
    { name: "generated/housekeeping-slices", steps },
    ...Array.from({ length: Math.ceil(count / 40) }, (_, number) => templateCase(number)),
  ];
}
