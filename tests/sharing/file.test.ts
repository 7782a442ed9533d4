import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  compareWithExpected,
  decodeText,
  describeDifference,
  parseNotebook,
  printNotebook,
} from "@/lib/notebook/file";
import { notebooks } from "./arbitraries";

const FILE = `---
title: Café “menu”
datasets: [shirts]
variables: { id: 9223372036854775807, zip: 007 }
---

Some prose.

\`\`\`console exercise
GET /
\`\`\`

It answers:

\`\`\`console-result
{}
\`\`\`
`;

describe("the notebook file", () => {
  test("has settings, prose, and cells that take the result after them", () => {
    expect(parseNotebook(FILE)).toEqual({
      title: "Café “menu”",
      datasets: ["shirts"],
      variables: new Map(Object.entries({ id: "9223372036854775807", zip: "007" })),
      strict: false,
      extra: {},
      blocks: [
        { kind: "prose", markdown: "Some prose." },
        { kind: "cell", source: "GET /", meta: "exercise", expected: "{}" },
        { kind: "prose", markdown: "It answers:" },
      ],
    });
  });

  test("reads back whatever was printed", () => {
    fc.assert(
      fc.property(notebooks, (notebook) => {
        expect(parseNotebook(printNotebook(notebook))).toEqual(notebook);
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  test.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${FILE}`)],
    ["Windows line ends", Buffer.from(FILE.replaceAll("\n", "\r\n"))],
    ["old Mac line ends", Buffer.from(FILE.replaceAll("\n", "\r"))],
    ["UTF-16LE", Buffer.from(`\uFEFF${FILE}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${FILE}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(FILE, "utf16le")],
    ["Windows-1252", Buffer.from(FILE.replace("“", "\x93").replace("”", "\x94"), "latin1")],
  ])("is the same with %s", (_, bytes) => {
    expect(parseNotebook(decodeText(bytes))).toEqual(parseNotebook(FILE));
  });

  test("may not have front matter without end", () => {
    const nested = (depth: number) => `---\na: ${"[".repeat(depth)}${"]".repeat(depth)}\n---\n`;
    expect(parseNotebook(nested(90)).extra).toHaveProperty("a");
    expect(() => parseNotebook(nested(30_000))).toThrow(/limit of 100 levels/);
    expect(() => parseNotebook(`---\n${"a: b\n".repeat(20_000)}---\n`)).toThrow(/50000 tokens/);
  });

  test("may have 5,000 blocks and no more", () => {
    const cells = (count: number) => "```console\n```\n".repeat(count);
    expect(parseNotebook(cells(5000)).blocks).toHaveLength(5000);
    expect(() => parseNotebook(cells(5001))).toThrow(/limit of 5000/);
  });

  test.each([
    ["scorebook: 2", /format 2/],
    ["title: a\ndatasets: [b", /not valid YAML, on line/],
    ["variables: [a]", /"variables" must be a map/],
    ["strict: maybe", /"strict" must be true or false/],
  ])("refuses the front matter %j", (yaml, message) => {
    expect(() => parseNotebook(`---\n${yaml}\n---\n`)).toThrow(message);
  });
});

describe("an expected answer", () => {
  const BODY =
    '{"took":3,"n":9007199254740993,"score":1.0,"hits":[{"id":"a"},{"id":"b"},{"id":"c"}]}';
  const differences = (expected: string, bodies = [BODY]) =>
    compareWithExpected(expected, bodies).map(describeDifference);

  test.each([
    "{}",
    '{"took": 99, "score": 1, "n": 9007199254740993}',
    '{"hits": [{"id": "a"}, {}, {}]}',
    '{"hits": [{"id": "a"}, ..., {"id": "c"}], ...}',
    '{"n": ..., "score": "..."}',
  ])("%s matches", (expected) => expect(differences(expected)).toEqual([]));

  test.each([
    ['{"n": 9007199254740992}', "n: expected 9007199254740992, but got 9007199254740993"],
    ['{"hits": []}', "hits: expected 0 items, but got 3"],
    ['{"hits": [{"id": "b"}, ...]}', 'hits[0].id: expected "b", but got "a"'],
    ['{"gone": null}', "gone: expected null, but got nothing"],
    ['{"score": "1.0"}', 'score: expected "1.0", but got 1.0'],
    ["{} {}", "expected 2 answers, but got 1"],
  ])("%s differs", (expected, message) => expect(differences(expected)).toEqual([message]));

  test("that is broken never passes", () => expect(differences('{"a": ')).toHaveLength(1));

  test("in plain text is matched by line", () => {
    expect(differences("green shirts", ["health index\ngreen  shirts\n"])).toEqual([]);
    expect(differences("red shirts", ["green shirts\n"])).toHaveLength(1);
  });
});
