import { expect, test } from "vitest";
import { smallIndex } from "./support";

const { send, ok } = await smallIndex();
const PARAMS = { quoted: 'a"b\n', list: ["a", 1.5], empty: "", zero: 0, object: { b: 1 } };
const render = (source, params: unknown = PARAMS) =>
  send("POST", "/_render/template", { source, params });

test.each([
  ['"{{quoted}}"', 'a"b\n'],
  ["{{#toJson}}list{{/toJson}}", ["a", 1.5]],
  [`"{{#join delimiter='--'}}list{{/join delimiter='--'}}"`, "a--1.5"],
  ['"{{#url}}{{object.b}} *~{{/url}}"', "1+*%7E"],
  ['"{{#empty}}e{{/empty}}{{#zero}}z{{/zero}}{{^absent}}n{{/absent}}"', "zn"],
  ['"{{#list}}{{.}},{{/list}}"', "a,1.5,"],
  ['"{{constructor}}{{object.__proto__}}{{quoted.length}}{{list.map}}"', ""],
])("%s renders as %j", async (source, expected) => {
  expect((await render(`{"r":${source}}`)).json.template_output).toEqual({ r: expected });
});

test.each([
  ["an unclosed section", "{{#list}}"],
  ["too much output", `${"{{#list}}".repeat(12)}${"x".repeat(1000)}${"{{/list}}".repeat(12)}`],
  ["too many steps", "{{#list}}".repeat(60) + "{{/list}}".repeat(60)],
  ["too deep a nesting", "{{#zero}}".repeat(20_000) + "{{/zero}}".repeat(20_000)],
])("%s is refused", async (_name, source) => {
  expect(await render(source)).toMatchObject({ status: 400, errorType: "script_exception" });
});

test("a stored template runs until it is deleted", async () => {
  await ok("PUT", "/_scripts/find", {
    script: { lang: "mustache", source: { query: { match: { text: "{{words}}" } } } },
  });
  const run = () =>
    send("POST", "/notes/_search/template", { id: "find", params: { words: "lazy" } });
  expect((await run()).json.hits.hits.map((hit) => hit._id)).toEqual(["2"]);
  await ok("DELETE", "/_scripts/find");
  expect(await run()).toMatchObject({ status: 404, errorType: "resource_not_found_exception" });
});
