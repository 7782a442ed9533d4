import { expect, test } from "vitest";
import { applyEdits, parseConsole } from "@/lib/console";
import { looksLikeData } from "@/lib/importing/recognise";
import { openPage } from "@/lib/notebook/pages";
import { withCurlAsRequests } from "@/lib/notebook/pages/loose-requests";

const compact = (source: string) =>
  parseConsole(source).requests.map(({ method, path, body }) =>
    `${method} ${path} ${body.replace(/\s/g, "")}`.trim(),
  );
const blocksOf = (text: string, name?: string) =>
  openPage(text, name).blocks.map((block) =>
    block.kind === "cell" ? compact(block.source) : block.markdown,
  );

const QUESTION = `Hi, I'm new and it doesn't work.

curl -XPUT 'localhost:9200/owls/_doc/1' -d '{
  "name": "Barn owl"
}'
That's my document. Here's the search:

GET /owls/_search
{
  "query": { "term": { "name": "Barn" } }
}
Why isn't it found?`;
const [PUT, GET] = [
  'PUT /owls/_doc/1 {"name":"Barnowl"}',
  'GET /owls/_search {"query":{"term":{"name":"Barn"}}}',
];

test.each(["", "question.txt", "question.md"])("a question in %j is cells and text", (name) => {
  expect(blocksOf(QUESTION.replaceAll("\n", "\r\n"), name)).toEqual([
    "Hi, I'm new and it doesn't work.",
    [PUT],
    "That's my document. Here's the search:",
    [GET],
    "Why isn't it found?",
  ]);
});

test.each<[string, unknown[]]>([
  ["PUT owls\nIt's made.\nget owls/_count", [["PUT /owls"], "It's made.", ["GET /owls/_count"]]],
  ["See\nGET Owls/_search?\nWhy?", ["See", ["GET /Owls/_search?"], "Why?"]],
  ["I ran: curl h:9200/a\nThen: `GET /b`", ["I ran:", ["GET /a"], "Then:", ["GET /b"]]],
  ["Try\ncurl h/a\n  -H 'A: b'\n  -d '{}'\nIt's slow", ["Try", ["POST /a {}"], "It's slow"]],
  ["Try\ncurl ‘h/a’ -d ‘{“a”:1}’\nIt's slow", ["Try", ['POST /a {"a":1}'], "It's slow"]],
  ["Try\ncurl h/a -d '{}\n\nIt's open.\nGET /b", ["Try", ["POST /a {}"], "It's open.", ["GET /b"]]],
  ['GET /a\n{"size": {\nIt is open.\nGET /b', [['GET /a {"size":{'], "It is open.", ["GET /b"]]],
  ['See\nGET /a\n{}\n\n{"took": 1}', ["See", ["GET /a {}"], '```json\n{"took": 1}\n```']],
  [
    'See\nPOST _bulk\n{"index":{}}\n{"a":1}\nOK',
    ["See", ['POST /_bulk {"index":{}}{"a":1}'], "OK"],
  ],
  ['See\n{"query": {"match_all": {}}}', ["See", ['GET /_search {"query":{"match_all":{}}}']]],
  ["```\nGET /a\n```\nand\nGET /b", [["GET /a"], "and", ["GET /b"]]],
  ["```\ncurl h:9200/a\nGET /b\n```", [["GET /a", "GET /b"]]],
  ["# One\nGET /a\n\ncurl h/b\nPUT /c\n{}", [["GET /a", "GET /b", "PUT /c {}"]]],
  [
    "GET requests fail.\nPut simply\ncurl is fine",
    ["GET requests fail.\nPut simply\ncurl is fine"],
  ],
])("%j loses nothing", (text, blocks) => expect(blocksOf(text)).toEqual(blocks));

test("in a cell, a question's prose becomes comments", () => {
  const source = withCurlAsRequests(QUESTION) ?? "";
  expect(compact(source)).toEqual([PUT, GET]);
  expect(source).toContain("# That's my document.");
  expect(parseConsole(source).problems).toEqual([]);
});

test.each(["barn owl", "curl up with a book", "curl hair", 'GET /a\n{"a": """\ncurl h/b\n"""}'])(
  "%j stays as it is in a cell",
  (text) => expect(withCurlAsRequests(text)).toBeUndefined(),
);

test.each([
  ['{"a": "...", ... }', '{"a": "..." }'],
  ['{ …, "a": 1}', '{  "a": 1}'],
  ['{"a": [...]}', '{"a": []}'],
])("the dots in %s are pointed at, and can be taken out", (body, mended) => {
  const source = `GET /a\n${body}`;
  const [{ message, span, fix }, ...others] = parseConsole(source).problems;
  expect([message, others]).toEqual([expect.stringContaining("left out"), []]);
  expect(source.slice(span.start, span.end)).toMatch(/^(?:\.\.\.|…)$/);
  expect(applyEdits(source, fix?.edits ?? [])).toBe(`GET /a\n${mended}`);
});

test("a plus in a Console query is sent as a plus", () => {
  expect(compact("GET a+b/_search?q=+red +fox")).toEqual(["GET /a+b/_search?q=%2Bred%20%2Bfox"]);
});

test.each([
  ['```json\n[{"a":1}]\n```', true],
  ['{"data":[{"a":1},{"a":2}],"count":2}', true],
  ['{"query":{"percolate":{"documents":[{"a":1}]}}}', false],
  [QUESTION, false],
])("whether %j is data", (text, isData) => expect(looksLikeData(text)).toBe(isData));
