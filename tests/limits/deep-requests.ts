// Every way to nest: a request of any depth, and the greatest depth that is answered.
import { analyze, create, nest, query, render, script, search, times } from "./shapes";

const RAIN = '{"match":{"text":"rain"}}';
const EVERY_VIEW = '"explain":true,"profile":true,"highlight":{"fields":{"text":{}}}';
const clauses = (open, close) => (depth) =>
  search(`{${EVERY_VIEW},"query":${nest(depth, open, RAIN, close)}}`);
const aggregations = (bucket) => (depth) =>
  search(`{"aggs":{"a":${nest(depth, `{${bucket},"aggs":{"a":`, '{"max":{"field":"n"}}', "}}")}}}`);
const wrap = (clause) => `{"wrapper":{"query":"${btoa(clause)}"}}`;
const boosted = (depth, core) => nest(depth, '{"constant_score":{"filter":', core, "}}");
const dotted = (depth, part = "a") => times(depth, () => part).join(".");
const text = (type, source) => query({ [type]: { query: source, fields: ["text"] } });

export const DEEP_REQUESTS = {
  "JSON lists": [
    998,
    (depth) => create(`{"mappings":{"_meta":{"a":${nest(depth - 1, "[", "", "]")}}}}`),
  ],
  "a source": [
    998,
    (depth) => ["PUT", "/notes/_doc/3?pretty", `{"raw":${nest(depth, '{"a":', "1", "}")}}`],
  ],
  bool: [498, clauses('{"bool":{"must":', "}}")],
  "bool with two clauses": [498, clauses('{"bool":{"should":{"match_all":{}},"must":', "}}")],
  "negated bool": [498, clauses('{"bool":{"must_not":', "}}")],
  dis_max: [498, clauses('{"dis_max":{"boost":1.01,"queries":', "}}")],
  function_score: [498, clauses('{"function_score":{"weight":1,"query":', "}}")],
  script_score: [498, clauses('{"script_score":{"script":"_score","query":', "}}")],
  boosting: [
    498,
    clauses('{"boosting":{"negative_boost":1,"negative":{"match_none":{}},"positive":', "}}"),
  ],
  wrapper: [498, (depth) => query(boosted(depth >> 1, wrap(boosted(depth - (depth >> 1), RAIN))))],
  "old filtered": [498, clauses('{"filtered":{"query":', "}}")],
  "old and": [498, clauses('{"and":[', "]}")],
  "old not": [498, clauses('{"not":', "}")],
  "filter aggregations": [497, aggregations('"filter":{"match_all":{}}')],
  "terms aggregations": [497, aggregations('"terms":{"field":"tag"}')],
  mappings: [
    19,
    (depth) => create(`{"mappings":${nest(depth, '{"properties":{"a":', "{}", "}}")}}`),
  ],
  "mappings with the setting raised": [
    489,
    (depth) =>
      create(
        `{"settings":{"mapping.depth.limit":99999},"mappings":${nest(depth, '{"properties":{"a":', "{}", "}}")}}`,
      ),
  ],
  "multi-fields": [
    19,
    (depth) =>
      create(
        `{"mappings":{"properties":{"a":${nest(depth, '{"type":"text","fields":{"a":', '{"type":"text"}', "}}")}}}}`,
      ),
  ],
  query_string: [499, (depth) => text("query_string", nest(depth, "(a -", "b", ")"))],
  simple_query_string: [499, (depth) => text("simple_query_string", nest(depth, "(a|-", "b", ")"))],
  "simple_query_string operators": [
    499,
    (depth) => text("simple_query_string", "a|b+".repeat(depth / 2) + "c"),
  ],
  "both at once": [
    249,
    (depth) =>
      query(
        nest(
          depth * 2,
          '{"bool":{"must_not":',
          JSON.stringify({
            query_string: { query: nest(depth * 2, "(a -", "b", ")"), fields: ["text"] },
          }),
          "}}",
        ),
      ),
  ],
  "regexp groups": [499, (depth) => query({ regexp: { text: nest(depth, "(", "a", ")") } })],
  "regexp repeats": [999, (depth) => query({ regexp: { text: `a${"?".repeat(depth)}` } })],
  "regexp complements": [999, (depth) => query({ regexp: { text: `${"~".repeat(depth)}a` } })],
  "analysis patterns": [
    99,
    (depth) =>
      analyze({ text: "a", tokenizer: { type: "pattern", pattern: nest(depth, "(", "a", ")") } }),
  ],
  "Painless brackets": [120, (depth) => script(nest(depth, "(", "1", ")"))],
  "Painless sums": [240, (depth) => script(`1${"+1".repeat(depth)}`)],
  "Painless blocks": [
    120,
    (depth) => script(`int a = 1; ${nest(depth, "if(a>0){", "a++;", "}")} return a`),
  ],
  "Painless lists": [120, (depth) => script(nest(depth, "[", "1", "]"))],
  "Painless calls": [
    100,
    (depth) => script(`int f(int n) { return n == 0 ? 0 : 1 + f(n - 1) } f(${depth})`),
  ],
  "template sections": [99, (depth) => render(nest(depth, "{{#a}}", "{}", "{{/a}}"), { a: true })],
  filter_path: [99, (depth) => search({}, `?filter_path=${dotted(depth, "**")}.n`)],
};
