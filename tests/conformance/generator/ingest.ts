// Random ingest pipelines, simulated on documents that fit them only in part.
import { printJson } from "../case-file";
import { integer, many, maybe, pick } from "./random";

const TEXTS = [" Ab,c ", "x=1 y=2", "12", "1.5", "true", "3kb", "a%20b", '{"n":[1]}', "", "a,,b,"];
const field = () => pick(["text", "text", "text", "list", "number", "box.inner", "box", "spare"]);
const target = () => maybe(0.5, pick(["out", "box.out", "text", "list.0"]));
const reading = () => ({
  field: field(),
  target_field: target(),
  ignore_missing: maybe(0.4, true),
});
const value = () => pick([1, "v", "{{text}}", "{{box.inner}}-{{_id}}", ["a", "{{number}}"]]);

const PROCESSORS = {
  set: () => ({ field: field(), value: value(), override: maybe(0.3, false) }),
  append: () => ({ field: field(), value: value(), allow_duplicates: maybe(0.4, false) }),
  remove: () => ({ field: many(1, 2, field), ignore_missing: maybe(0.5, true) }),
  rename: () => ({ ...reading(), target_field: field(), override_target: maybe(0.3, true) }),
  copy: () => ({ source_field: field(), target_field: field(), override_target: maybe(0.5, true) }),
  lowercase: reading,
  uppercase: reading,
  trim: reading,
  urldecode: reading,
  convert: () => ({ ...reading(), type: pick(["integer", "float", "string", "boolean", "auto"]) }),
  split: () => ({
    ...reading(),
    separator: pick([",", "\\s+"]),
    preserve_trailing: maybe(0.3, true),
  }),
  gsub: () => ({ ...reading(), pattern: pick(["[a-c]", "(\\d)", "^"]), replacement: "<$0>" }),
  join: () => ({ field: pick(["list", field()]), separator: "-", target_field: target() }),
  sort: () => ({ field: "list", order: pick(["asc", "desc"]), target_field: target() }),
  json: () => ({ field: pick(["text", "number"]), target_field: target() }),
  csv: () => ({
    field: "text",
    target_fields: ["p", "q", "r"],
    trim: maybe(0.5, true),
    empty_value: maybe(0.5, "-"),
  }),
  kv: () => ({
    field: "text",
    field_split: " ",
    value_split: "=",
    target_field: maybe(0.5, "box"),
  }),
  dissect: () => ({
    field: "text",
    pattern: pick(["%{p},%{q}", "%{p->},%{+p}", "%{*k}=%{&k} %{}"]),
  }),
  grok: () => ({
    field: "text",
    patterns: many(1, 2, () => pick(["%{NUMBER:n:float}", "%{WORD:w}%{DATA:d}$"])),
  }),
  fingerprint: () => ({ fields: many(0, 2, field), ignore_missing: maybe(0.5, true) }),
  script: () => ({ source: pick(["ctx.size = ctx.list?.size()", "ctx.number += 1"]) }),
  drop: () => ({ if: "ctx.number == 2" }),
  fail: () => ({ if: "ctx.number == 1", message: "{{text}}" }),
};

function processor(depth = 1) {
  const type = pick(Object.keys(PROCESSORS));
  const note = { set: { field: "failed", value: "{{_ingest.on_failure_processor_type}}" } };
  return {
    [type]: {
      if: maybe(0.15, pick(["ctx.number != 3", "ctx.box != null", "ctx.number > 2"])),
      ignore_failure: maybe(0.3, true),
      on_failure: depth > 0 ? maybe(0.3, [note, processor(depth - 1)]) : undefined,
      ...PROCESSORS[type](),
    },
  };
}

const document = () => ({
  _source: {
    text: maybe(0.95, pick(TEXTS)),
    list: maybe(
      0.8,
      many(0, 3, () => pick(TEXTS)),
    ),
    number: maybe(0.8, integer(1, 6)),
    box: maybe(0.7, { inner: pick([...TEXTS, null]) }),
  },
});

export function ingestCase(count: number) {
  const steps = Array.from({ length: Math.ceil(count / 2) }, () => ({
    method: "GET",
    path: "/_ingest/pipeline/_simulate?filter_path=-**.timestamp",
    body: printJson({
      pipeline: { processors: many(1, 3, () => processor()) },
      docs: many(2, 2, document),
    }),
  }));
  return { name: "generated/ingest", steps };
}
