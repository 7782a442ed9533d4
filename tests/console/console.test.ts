import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  applyEdits,
  formatConsole,
  lookalikeFix,
  parseConsole,
  printRequest,
  sourceSpan,
  sourceSpanAt,
  tokenize,
} from "@/lib/console";

const sent = (source, variables = {}) =>
  parseConsole(source, new Map(Object.entries(variables))).requests.map(
    ({ method, path, body }) => [method, path, body],
  );
const bodyOf = (source, variables = {}) => sent(source, variables)[0][2];
const options = { seed: 7, numRuns: 300 };
const fragments = [
  ...['"', '"""', "{", "}", "[", "]", ":", ",", "\n", " ", "#", "//", "/*", "*/", "\\", "“", "”"],
  ...["GET /a\n", "\nPOST _bulk\n", "${x}", '"a"', "1.0", "true", "\u00a0", "\r\n", "put"],
];
const scrambled = fc.array(fc.constantFrom(...fragments), { maxLength: 40, size: "max" });
const anyText = scrambled.map((parts) => parts.join(""));

describe("requests", () => {
  test.each([
    ["get books/_search", "GET", "/books/_search"],
    ["DELETE /*", "DELETE", "/*"],
    ["GET /_search?q=red shirt  # two words", "GET", "/_search?q=red%20shirt"],
    ["GET http://localhost:9200/a/_count", "GET", "/a/_count"],
    ["PUT <logs-{now/d}>", "PUT", "/%3Clogs-%7Bnow%2Fd%7D%3E"],
  ])("reads the line %s", (line, method, path) => {
    expect(sent(line)).toEqual([[method, path, ""]]);
  });

  test("reads several, with comments of every kind", () => {
    const source =
      '# one\nPUT a {"x": 1}\n/* GET /no\n*/\nPOST b\n{ // why\n  "u": "//#" /* c */ }';
    expect(sent(source)).toEqual([
      ["PUT", "/a", '{"x": 1}'],
      ["POST", "/b", '{\n  "u": "//#" }'],
    ]);
  });

  test("writes out triple quotes, whatever they hold", () => {
    const body = bodyOf('POST a\n{"s": """\nGET "x" \\ # y\n  z\n""", "t": """say "hi""""}');
    expect(JSON.parse(body)).toEqual({ s: 'GET "x" \\ # y\n  z', t: 'say "hi"' });
  });

  test("fills in variables, dropping quotes only around non-strings", () => {
    const source = 'GET ${i}/_search\n["${n}", """${n}""", "a ${w}", "${w}", ${n}, "${none}"]';
    expect(sent(source, { i: "books", n: "9007199254740993", w: 'x"y' })[0].slice(1)).toEqual([
      "/books/_search",
      '[9007199254740993, "9007199254740993", "a x\\"y", "x\\"y", 9007199254740993, "${none}"]',
    ]);
  });

  test("puts each value of a bulk on one line", () => {
    const body = bodyOf('POST _bulk\n{"index": {}} # c\n\n{\n  "a": 1\n}');
    expect(body).toBe('{"index": {}}\n{ "a": 1 }\n');
  });

  test("sends broken JSON as it is", () => {
    expect(bodyOf('GET a\n{"a": tru,\n "b }')).toBe('{"a": tru,\n "b }');
    expect(bodyOf('POST _bulk\n{"index": {}\n{"a": 1}')).toBe('{"index": {}\n{"a": 1}\n');
  });

  test("offers a request line to a bare body", () => {
    const { requests, problems } = parseConsole('{"size": 1}');
    expect(requests).toEqual([]);
    expect(sent(applyEdits('{"size": 1}', problems[0].fix.edits))).toEqual([
      ["GET", "/_search", '{"size": 1}'],
    ]);
  });

  test("reports a missing path and stray words", () => {
    expect(parseConsole("hello\nGET\n").problems.map(({ message }) => message)).toEqual([
      "Expected a request, but found [hello]",
      "This request has no path",
    ]);
  });

  test("finds a line and column of the body in the source", () => {
    const source = 'GET a\n# note\n{ /* x */ "s": """a\nb""",\n  "trem": 1 }';
    const { start, end } = sourceSpanAt(parseConsole(source).requests[0], 2, 3, 6);
    expect(source.slice(start, end)).toBe('"trem"');
  });

  test("any text is covered by tokens, and any body offset maps into its body", () => {
    const property = fc.property(anyText, (text) => {
      const covered = tokenize(text).map(({ start, end }) => text.slice(start, end));
      expect(covered.join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
      for (const request of parseConsole(text).requests.filter(({ body }) => body)) {
        for (let start = 0; start <= request.body.length; start++) {
          const span = sourceSpan(request, { start, end: start + 1 });
          expect(span.start >= request.bodySpan.start && span.end <= request.span.end).toBe(true);
        }
      }
    });
    fc.assert(property, options);
  });
});

describe("formatting", () => {
  test("keeps comments and long numbers", () => {
    const source = 'get a\n{"query":{ // why\n"term":{"id":9007199254740993}},"sort":[1.0,2]}';
    expect(formatConsole(source)).toBe(
      'GET a\n{\n  "query": { // why\n    "term": { "id": 9007199254740993 }\n  },\n  "sort": [1.0, 2]\n}',
    );
  });

  test("leaves a broken body alone", () => {
    expect(formatConsole('GET a\n{"a":{1}')).toBe('GET a\n{"a":{1}');
  });

  test("a printed request reads back as the same JSON, and is already formatted", () => {
    const property = fc.property(fc.jsonValue(), fc.constantFrom("/a", "/_bulk"), (value, path) => {
      const body = JSON.stringify({ value });
      const text = printRequest({ method: "POST", path, body });
      expect(JSON.parse(bodyOf(text))).toEqual(JSON.parse(body));
      expect(formatConsole(text)).toBe(text);
    });
    fc.assert(property, options);
  });

  test("changes nothing but white space and the case of methods", () => {
    const bare = (text) => text.replace(/\s/g, "").toUpperCase();
    fc.assert(
      fc.property(anyText, (text) => bare(formatConsole(text)) === bare(text)),
      options,
    );
  });
});

describe("look-alike characters", () => {
  const mended = (source) => applyEdits(source, lookalikeFix(source).edits);

  test("are mended between tokens", () => {
    expect(mended('GET\u00a0a\n{\u00a0“q”: “red”,\u200b "r”: "x" }')).toBe(
      'GET a\n{ "q": "red", "r": "x" }',
    );
  });

  test("stay within strings and comments", () => {
    expect(lookalikeFix('GET a # “x”\n{"q": "a “b”, c\u00a0d", "s": """“e”"""}')).toBeUndefined();
  });
});
