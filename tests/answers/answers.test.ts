import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseJson, printJson } from "@/engine/json";
import { readAggregations } from "@/lib/answers/aggregations";
import { stretchesOf } from "@/lib/answers/analysis";
import { readBulk } from "@/lib/answers/bulk";
import { compareHits } from "@/lib/answers/changes";
import { hitContext, readHit } from "@/lib/answers/hits";
import { jsonLines } from "@/lib/answers/json-lines";
import { kindOfAnswer } from "@/lib/answers/kind";
import { excerpt, plainText } from "@/lib/answers/marked-text";
import { answerJson, prepareAnswer } from "@/lib/answers/read";
import { readRefusal, warningsOf } from "@/lib/answers/refusal";
import { isRefusal } from "@/lib/notebook/run";

const json = (value) => parseJson(JSON.stringify(value));
const answer = (body, status = 200, headers = {}) => ({ status, headers, body });
const shown = ({ parts }) =>
  parts.map(({ text, isMatch }) => (isMatch ? `«${text}»` : text)).join("");

describe("exact JSON", () => {
  test("its lines are those of the printed value, however few are asked for", () => {
    const property = fc.property(fc.jsonValue(), fc.nat(30), (value, count) => {
      const all = printJson(json(value), "  ").split("\n");
      const expected = { lines: all.slice(0, count), hasMore: all.length > count };
      expect(jsonLines(json(value), count)).toEqual(expected);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  test("a long answer, read in slices, keeps every digit", async () => {
    const hit = '{"_source":{"id":9007199254740993,"n":1.0,"tags":[[],{}]}}';
    const long = answer(`{"hits":{"hits":[${Array(6000).fill(hit)}]}}`);
    await prepareAnswer(long);
    expect(printJson(answerJson(long))).toBe(long.body);
  });

  test("a long answer that is cut short is not JSON", async () => {
    const long = answer(`[${"1,".repeat(80_000)}`);
    await prepareAnswer(long);
    expect(answerJson(long)).toBeUndefined();
  });
});

describe("hits", () => {
  test("a fragment stays text but for its tags", () => {
    const hit = json({ _id: "1", highlight: { body: ["<img src=x> a <em>fox</em> </em>"] } });
    expect(shown(readHit(hit, hitContext(undefined)).fields[0])).toBe("<img src=x> a «fox» </em>");
  });

  test("the request's own tags mark words, and tags in a source do not", () => {
    const context = hitContext(json({ highlight: { pre_tags: ["["], post_tags: ["]"] } }));
    const hit = json({ _source: { a: "x y", b: "<em>z</em>" }, highlight: { a: ["[x] y"] } });
    expect(readHit(hit, context).fields.map(shown)).toEqual(["«x» y", "<em>z</em>"]);
  });

  test("matched words are marked in the value and the document that they came from", () => {
    const words = [{ index: "i", id: "1", field: "tags.en", values: ["\ue000red\ue001 hat"] }];
    const tagsOf = (_id) =>
      readHit(
        json({ _index: "i", _id, _source: { tags: ["blue", "red hat"] } }),
        hitContext(undefined, words),
      ).fields[0];
    expect([shown(tagsOf("1")), shown(tagsOf("2"))]).toEqual(["blue, «red» hat", "blue, red hat"]);
  });

  test("an excerpt reaches a match that lies far in", () => {
    const parts = [
      { text: "word ".repeat(99) },
      { text: "fox", isMatch: true },
      { text: " end".repeat(99) },
    ];
    expect(shown({ parts: excerpt(parts, 80) })).toMatch(/^….*«fox».*…$/);
    expect(plainText(excerpt(parts, 80)).length).toBeLessThanOrEqual(81);
  });

  test("tells which moved, came and went", () => {
    const hits = (ids) => [...ids].map((_id) => json({ _index: "i", _id }));
    const { moves, gone } = compareHits(hits("abcd"), hits("cbea"));
    expect(Object.fromEntries(moves)).toEqual({ "i/c/": 2, "i/e/": "new", "i/a/": -3 });
    expect(gone.map((hit) => hit.get("_id"))).toEqual(["d"]);
  });
});

describe("aggregations", () => {
  const read = (definition, result) =>
    readAggregations(json({ a: result }), json({ aggs: { a: definition } }))[0];
  const month = (number) => ({ key: number, key_as_string: `2024-0${number}-01T00:00:00.000Z` });

  test.each([
    [{ terms: {} }, [{ key: "x" }, { key: 1, key_as_string: "true" }], "bars", ["x", "true"]],
    [{ multi_terms: {} }, [{ key: ["x", 3], key_as_string: "x|3" }], "bars", ["x · 3"]],
    [{ filters: {} }, { doc_count: { doc_count: 1 }, b: {} }, "bars", ["doc_count", "b"]],
    [{ filters: {} }, [{ doc_count: 1 }], "bars", ["#1"]],
    [{ date_histogram: {} }, [month(1), month(2)], "columns", ["2024-01", "2024-02"]],
  ])("labels the buckets of %j", (definition, buckets, kind, labels) => {
    const found = read(definition, { buckets });
    expect([found.kind, found.buckets.map(({ label }) => label)]).toEqual([kind, labels]);
  });

  test("reads each level with the request that asked for it", () => {
    const definition = { nested: { path: "v" }, aggs: { buckets: { avg: { field: "v.n" } } } };
    const [child] = read(definition, { doc_count: 7, buckets: { value: null } }).bucket.children();
    expect(child).toMatchObject({ caption: "avg on v.n", figure: { text: "none" } });
  });
});

test("tokens stand under their text, and a dropped word stands alone", () => {
  const token = (text, start_offset, end_offset) => json({ token: text, start_offset, end_offset });
  const tokens = [token("wifi", 4, 9), token("wi", 4, 6), token("fi", 7, 9), token("work", 10, 15)];
  const stretches = stretchesOf("The Wi-Fi works!", tokens, 10);
  expect(stretches.map(({ text, tokens }) => [text, ...tokens.map(({ term }) => term)])).toEqual([
    ["The"],
    ["Wi-Fi", "wifi", "wi", "fi"],
    ["works", "work"],
    ["!"],
  ]);
});

test("a bulk is one line, and each failure knows its line", () => {
  const items = [
    { index: { result: "created" } },
    { delete: { result: "not_found" } },
    { index: { _id: "3", status: 400, error: { reason: "bad year" } } },
    { index: { result: "created" } },
  ];
  expect(readBulk(json({ items }))).toMatchObject({
    summary: "2 documents created, 1 not found, 1 failed",
    failures: [{ id: "3", line: 5, refusal: { reason: "bad year" } }],
  });
});

describe("refusals", () => {
  test("lead with the root cause, and not with the shards", () => {
    const root = { reason: "[3:9] not a number", hint: "Try one." };
    const error = {
      type: "search_phase_execution_exception",
      reason: "all failed",
      root_cause: [root],
    };
    expect(readRefusal(answer(JSON.stringify({ error }), 400))).toMatchObject({
      ...root,
      causes: [],
      place: { line: 3, col: 9 },
    });
  });

  test("may be a bare string or no JSON at all", () => {
    expect(readRefusal(answer('{"error":"no handler"}', 400)).reason).toBe("no handler");
    expect(readRefusal(answer("Bad gateway\n", 502)).reason).toBe("Bad gateway");
  });

  test("do not include a document that is absent", () => {
    const absent = answer('{"_id":"1","found":false}', 404);
    expect([isRefusal(absent), kindOfAnswer(answerJson(absent))]).toEqual([false, "document"]);
    expect(isRefusal(answer('{"error":{}}', 404))).toBe(true);
  });

  test("each warning of a header is read", () => {
    const warning = '299 A-1 "use \\"bool\\", not and", 299 A-1 "caf%C3%A9"';
    expect(warningsOf(answer("", 200, { warning }))).toEqual(['use "bool", not and', "café"]);
  });
});
