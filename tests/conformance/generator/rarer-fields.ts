// Nanoseconds and flat objects, inside `bool` queries and under sorts.
import { printJson } from "../case-file";
import { BOOLEAN, tree } from "./queries";
import { integer, many, maybe, pick } from "./random";

const word = () => pick(["red", "green", "Blue", "grey", "rose", "7"]);
const instant = () =>
  `2021-03-0${integer(1, 2)}T10:00:00.${pick(["001", "002"])}${pick(["", "000001", "5", "999999"])}Z`;
const key = () => pick(["labels", "labels.a", "labels.b", "labels.inner.a"]);
const ends = (value) => ({ [pick(["gt", "gte"])]: value(), [pick(["lt", "lte"])]: value() });

const LEAVES = [
  () => ({ term: { at: instant() } }),
  () => ({ range: { at: ends(instant) } }),
  () => ({ range: { at: { [pick(["gt", "lte"])]: `${instant()}||${pick(["/d", "+1d"])}` } } }),
  () => ({ [pick(["term", "match"])]: { [key()]: word() } }),
  () => ({ terms: { [key()]: many(1, 2, word) } }),
  () => ({ prefix: { [key()]: word().slice(0, 2) } }),
  () => ({ range: { [key()]: ends(word) } }),
  () => ({ exists: { field: key() } }),
];

const OPTIONS = [
  () => ({}),
  () => ({ docvalue_fields: ["labels.a", { field: "at", format: maybe(0.5, "epoch_millis") }] }),
  () => ({ fields: [{ field: "at", format: maybe(0.5, "strict_date_optional_time_nanos") }] }),
  () => ({ aggs: { each: { [pick(["terms", "min", "cardinality"])]: { field: "at" } } } }),
];

const sorted = () => ({
  sort: [{ at: { order: pick(["asc", "desc"]), numeric_type: maybe(0.3, "date") } }],
});

export function rarerFieldCases(count: number, dialect?: string) {
  const flatType = dialect === "elasticsearch-9" ? "flattened" : "flat_object";
  // OpenSearch 3.5 can loop without end on such a sort.
  const options = dialect === "opensearch-3" ? OPTIONS : [...OPTIONS, sorted];
  const step = (method, path, body) => ({ method, path, body: printJson(body) });
  const properties = {
    at: { type: "date_nanos" },
    labels: { type: flatType },
  };
  const documents = Array.from({ length: 40 }, (_, id) => {
    const inner = maybe(0.5, { a: word() });
    const labels = maybe(0.9, { a: maybe(0.7, many(1, 2, word)), b: word(), inner });
    const source = { at: many(0, 2, instant), labels };
    return `{"index":{"_id":"${id}"}}\n${printJson(source)}\n`;
  });
  const search = () => ({ _source: false, size: 4, query: tree(LEAVES, BOOLEAN, 1) });
  const steps = [
    step("PUT", "/events", { settings: { refresh_interval: -1 }, mappings: { properties } }),
    { method: "POST", path: "/events/_bulk", body: documents.join("") },
    ...many(count, count, () =>
      step("POST", "/events/_search", { ...search(), ...pick(options)() }),
    ),
  ];
  return [{ name: "generated/rarer-fields", steps }];
}
