import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createEngine, defineFieldQuery, kinds, matchValues, optional, required } from "@/engine";
import { scratchEngine } from "../engine/support";

const near = defineFieldQuery({
  name: "near",
  help: "Matches numbers within a margin of a value.",
  fieldKey: { style: "keyed", shorthand: "value" },
  parameters: {
    value: required(kinds.double, "The middle of the range."),
    margin: optional(kinds.double, "How far from it a match may be.", 1),
  },
  rewrite: ({ field, values: { value, margin } }) => ({
    range: { [field]: { gte: value - margin, lte: value + margin } },
  }),
});

const multipleOf = defineFieldQuery({
  name: "multiple_of",
  help: "Matches whole multiples of a number.",
  fieldKey: { style: "keyed", shorthand: "factor" },
  parameters: { factor: required(kinds.atLeast(1, kinds.integer), "The number to divide by.") },
  bind: (query, context) =>
    matchValues(query, context, (value) => Number(value) % query.values.factor === 0),
});

const { load, ids, scored, send } = await scratchEngine({ queries: [near, multipleOf] });
await load("shoes", {}, [{ size: 39 }, { size: 40 }, { size: 42 }, { size: 45 }]);

test("a custom query can stand for a built-in one", async () => {
  expect(await ids("shoes", { near: { size: 40 } })).toEqual(["1", "2"]);
  expect(await scored("shoes", { near: { size: { value: 45, margin: 0, boost: 3 } } })).toEqual([
    ["4", 3],
  ]);
});

test("a custom query can test values, inside a built-in one", async () => {
  const query = {
    bool: { filter: { multiple_of: { size: 3 } }, must_not: { near: { size: 45 } } },
  };
  expect(await ids("shoes", query)).toEqual(["1", "3"]);
});

test("its parameters are validated like any other's", async () => {
  const query = { near: { size: { value: 1, margn: 2 } } };
  const { json } = await send("POST", "/shoes/_search", { query });
  expect(json.error.hint).toBe("Did you mean `margin`?");
});

test("a built-in name cannot be taken", async () => {
  await expect(createEngine({ queries: [{ ...near, name: "term" }] })).rejects.toThrow("already");
});

test("the manual shows the definitions that are tested here", () => {
  const definitions = (path) =>
    readFileSync(path, "utf8").match(/^const \w+ = define[^]*?^\}\);/gm);
  expect(definitions("docs/custom-queries.md")).toEqual(definitions(import.meta.filename));
});
