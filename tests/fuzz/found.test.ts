// Faults that fuzzing and comparison have found, with the real server's answers.
import { expect, test } from "vitest";
import { create, notesEngine, query, search } from "../limits/shapes";

const { send, ok, scored } = await notesEngine();

test("an error that quotes an object does so readably", async () => {
  const { json } = await send(...create({ mappings: { properties: { a: { type: {} } } } }));
  expect(json.error.reason).toContain("[{…}]");
});

test("an aggregation with an empty second type names its first", async () => {
  const { json } = await send(...search({ aggs: { a: { max: { field: "n" }, "": {} } } }));
  expect(json.error.reason).toContain("[max] and []");
});

test("a pattern asked for twice keeps its options apart", async () => {
  for (const [type, value] of [
    ["wildcard", "W*"],
    ["regexp", "W.*"],
  ]) {
    const find = (case_insensitive) =>
      scored("notes", { [type]: { tag: { value, case_insensitive } } });
    expect([await find(false), await find(true), await find(false)]).toEqual([[], [["1", 1]], []]);
  }
});

test("the multi_match type boolean is best_fields", async () => {
  const ofType = (type) => scored("notes", { multi_match: { query: "sun", type } });
  expect(await ofType("boolean")).toEqual(await ofType("best_fields"));
});

test("a pattern in docvalue_fields fails once it reaches metadata", async () => {
  const refusal = await send(...search({ docvalue_fields: ["*"] }));
  expect(refusal).toMatchObject({ status: 400, errorType: "illegal_argument_exception" });
  const { hits } = await ok(...search({ docvalue_fields: ["ta*"] }));
  expect(hits.hits[0].fields).toEqual({ tag: ["wet"] });
});

test("a nested query inside one without inner_hits returns none", async () => {
  await ok("PUT", "/notes/_mapping", {
    properties: { parts: { type: "nested", properties: { bits: { type: "nested" } } } },
  });
  await ok("PUT", "/notes/_doc/3", { parts: { bits: { k: 1 } } });
  const inner = { nested: { path: "parts.bits", query: { match_all: {} }, inner_hits: {} } };
  const { hits } = await ok(...query({ nested: { path: "parts", query: inner } }));
  expect(hits.hits.map((hit) => [hit._id, hit.inner_hits])).toEqual([["3", undefined]]);
});
