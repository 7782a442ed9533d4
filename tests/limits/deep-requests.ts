// Every way to nest: a request of any depth, and the greatest depth that is answered.
import { analyze, create, nest, query, render, script, search } from "./shapes";

const RAIN = '{"match":{"text":"rain"}}';
const EVERY_VIEW = '"explain":true,"highlight":{"fields":{"text":{}}}';
const clauses = (open, close) => (depth) =>
  search(`{${EVERY_VIEW},"query":${nest(depth, open, RAIN, close)}}`);
const aggregations = (bucket) => (depth) =>
  search(`{"aggs":{"a":${nest(depth, `{${bucket},"aggs":{"a":`, '{"max":{"field":"n"}}', "}}")}}}`);
const wrap = (clause) => `{"wrapper":{"query":"${btoa(clause)}"}}`;
const boosted = (depth, core) => nest(depth, '{"constant_score":{"filter":', core, "}}");
const text = (type, source) => query({ [type]: { query: source, fields: ["text"] } });

export const DEEP_REQUESTS = {
  "JSON lists": [
    998,
    (depth) => create(`{"mappings":{"_meta":{"a":${nest(depth - 1, "[", "", "]")}}}}`),
  ],
  "a source": [19, (depth) => ["PUT", "/notes/_doc/3", nest(depth, '{"a":', "1", "}")]],
  bool: [198, clauses('{"bool":{"must":', "}}")],
  "bool with two clauses": [198, clauses('{"bool":{"should":{"match_all":{}},"must":', "}}")],
  "negated bool": [198, clauses('{"bool":{"must_not":', "}}")],
  dis_max: [198, clauses('{"dis_max":{"boost":1.01,"queries":', "}}")],
  function_score: [198, clauses('{"function_score":{"weight":1,"query":', "}}")],
  script_score: [198, clauses('{"script_score":{"script":{"source":"_score"},"query":', "}}")],
  boosting: [
    198,
    clauses('{"boosting":{"negative_boost":1,"negative":{"match_none":{}},"positive":', "}}"),
  ],
  wrapper: [198, (depth) => query(boosted(depth >> 1, wrap(boosted(depth - (depth >> 1), RAIN))))],
  "old filtered": [198, clauses('{"filtered":{"query":', "}}")],
  "old and": [198, clauses('{"and":[', "]}")],
  "old not": [198, clauses('{"not":', "}")],
  "filter aggregations": [99, aggregations('"filter":{"match_all":{}}')],
  "terms aggregations": [99, aggregations('"terms":{"field":"tag"}')],
  mappings: [
    19,
    (depth) =>
      create(`{"mappings":${nest(depth, '{"properties":{"a":', '{"type":"long"}', "}}")}}`),
  ],
  "mappings with the setting raised": [
    199,
    (depth) =>
      create(
        `{"settings":{"mapping.depth.limit":99999},"mappings":${nest(depth, '{"properties":{"a":', '{"type":"long"}', "}}")}}`,
      ),
  ],
  query_string: [199, (depth) => text("query_string", nest(depth, "(a -", "b", ")"))],
  simple_query_string: [199, (depth) => text("simple_query_string", nest(depth, "(a ", "b", ")"))],
  "simple_query_string operators": [
    198,
    (depth) => text("simple_query_string", "a|b+".repeat(depth / 2) + "c"),
  ],
  "both at once": [
    99,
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
    180,
    (depth) => script(`int f(int n) { return n == 0 ? 0 : 1 + f(n - 1) } f(${depth})`),
  ],
  "template sections": [99, (depth) => render(nest(depth, "{{#a}}", "{}", "{{/a}}"), { a: true })],
};
