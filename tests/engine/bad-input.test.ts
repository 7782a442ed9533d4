import { beforeAll, describe, expect, test } from "vitest";
import { scratchEngine } from "./support";

let engine;
beforeAll(async () => {
  engine = await scratchEngine();
  await engine.load("notes", {}, [
    { text: "rain", stars: 13 },
    { text: "sun", stars: 7 },
  ]);
});

describe("broken JSON gets the real server's error type, and its place", () => {
  test.each([
    ["POST /notes/_search", '{"query":{"match":{"text":"a",}}}', "json_parse_exception"],
    ["POST /notes/_search", '{"query":{"match":{"text":"a"}}', "json_e_o_f_exception"],
    ["POST /notes/_search", '{"query":{"bool":{"must":[],}}}', "json_parse_exception"],
    [
      "POST /notes/_search",
      '{"query":{"bool":{"must":[{"match_all":{}},]}}}',
      "x_content_parse_exception",
    ],
    [
      "POST /notes/_search",
      '{"aggs":{"a":{"range":{"ranges":[{"to":1},]}}}}',
      "x_content_parse_exception",
    ],
    [
      "POST /notes/_search",
      '{"aggs":{"a":{"filter":{"term":{"stars":1,}}}}}',
      "json_parse_exception",
    ],
    ["POST /notes/_search", '{"size":1}{"size":2}', "parsing_exception"],
    ["POST /notes/_count", '{"query":{"match":{"text":"a",}}}', "parsing_exception"],
    ["POST /_analyze", '{"text":["a",]}', "x_content_parse_exception"],
    ["PUT /other", '{"mappings":{,}}', "parse_exception"],
  ])("%s %s", async (line, body, type) => {
    const { status, errorType, json } = await engine.send(...line.split(" "), body);
    expect([status, errorType, json.error.line]).toEqual([400, type, 1]);
  });
});

describe("paths", () => {
  test.each([
    ["GET /notes/_serach", 400, "Did you mean `_search`?"],
    ["PUT /notes/_search", 405, "GET, POST"],
    ["GET /notes/_search?szie=1", 400, "Did you mean `size`?"],
    ["GET /notes/_doc/%zz", 400, "percent escape"],
    ["GET /_nodes/hot_threads", 501, "hot_threads"],
    ["GET /notes/_search?format=cbor", 501, "format"],
  ])("%s is a %d that names the cause", async (line, status, cause) => {
    expect(await engine.send(...line.split(" "))).toMatchObject({
      status,
      body: expect.stringContaining(cause),
    });
  });
});

describe("filter_path", () => {
  test.each([
    ["hits.hits._id", { hits: { hits: [{ _id: "1" }, { _id: "2" }] } }],
    ["**.st*s", { hits: { hits: [{ _source: { stars: 13 } }, { _source: { stars: 7 } }] } }],
    ["hits.total,-**.relation", { hits: { total: { value: 2 } } }],
    ["absent", {}],
  ])("%s", async (paths, expected) => {
    expect(await engine.ok("GET", `/notes/_search?filter_path=${paths}`)).toEqual(expected);
  });
});

test("a stopped request says so, and the engine goes on", async () => {
  const body = '{"query":{"match":{"text":"rain sun"}}}';
  const stopped = await engine.engine.request("POST", "/notes/_search", body, {
    shouldStop: () => true,
  });
  expect(stopped.body).toContain("task_cancelled_exception");
  expect(await engine.ids("notes", { match: { text: "sun" } })).toEqual(["2"]);
});
