// Makers of large inputs, and the small index that the requests run against.
import { scratchEngine } from "../engine/support";

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
export const words = (count) => times(count, (at) => `w${at}`);
export const members = (count, value) => Object.fromEntries(words(count).map((w) => [w, value]));
export const nest = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);

export const search = (body, url = "") => ["POST", `/notes/_search${url}`, body];
export const query = (clause) =>
  search(typeof clause === "string" ? `{"query":${clause}}` : { query: clause });
export const script = (source) => search({ size: 1, script_fields: { a: { script: source } } });
export const render = (source, params = {}) => ["POST", "/_render/template", { source, params }];
export const analyze = (body) => ["POST", "/_analyze", { tokenizer: "whitespace", ...body }];
export const create = (body) => ["PUT", "/other", body];

export async function notesEngine() {
  const engine = await scratchEngine();
  const properties = {
    n: { type: "integer" },
    tag: { type: "keyword" },
    parts: { type: "nested" },
  };
  await engine.load("notes", { mappings: { properties } }, [
    { text: `rain ${"a".repeat(200)}`, tag: "wet", n: 0, day: "2020-01-01", parts: [{ k: 1 }] },
    { text: "sun", tag: "dry", n: 1_000_000_000, day: "2024-01-01" },
  ]);
  return engine;
}
