import fc from "fast-check";
import { expect, test } from "vitest";
import { compileRegexp, compileWildcard } from "@/engine/patterns";
import { EditCounter } from "@/engine/strings/edit-distance";
import { unitsOf } from "@/engine/strings/units";
import { scratchEngine } from "../engine/support";

const RUNS = { seed: 1, numRuns: 300 };
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(""));
const word = textOf("a", "b", "😀");
const words = fc.array(word, { minLength: 20, maxLength: 20 });
const { source } = fc.letrec((tie) => ({
  source: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", "😀", ".", "[ab]", "[^a]"),
    fc
      .tuple(tie("source"), fc.constantFrom("", "|"), tie("source"))
      .map((parts) => `(${parts.join("")})`),
    fc
      .tuple(tie("source"), fc.constantFrom("?", "*", "+", "{2}", "{1,3}"))
      .map((parts) => `(${parts.join("")})`),
  ),
}));
const obvious = (pattern, text) => new RegExp(`^(?:${pattern})$`, "u").test(text);

test("a regexp, its complement and an intersection agree with JavaScript's matcher", () => {
  const property = fc.property(source, source, words, (first, second, texts) => {
    const [plain, but] = [compileRegexp(first), compileRegexp(`${first}&~${second}`)];
    for (const text of texts) {
      expect(plain.matches(text)).toBe(obvious(first, text));
      expect(but.matches(text)).toBe(obvious(first, text) && !obvious(second, text));
    }
  });
  fc.assert(property, RUNS);
});

test("a wildcard agrees with it too, and every match has the pattern's ends", () => {
  const property = fc.property(textOf("a", "b", "😀", "*", "?"), words, (wildcard, texts) => {
    const pattern = compileWildcard(wildcard);
    const source = wildcard.replaceAll("?", ".").replaceAll("*", ".*");
    for (const text of texts) {
      const hasEnds = text.startsWith(pattern.prefix) && text.endsWith(pattern.suffix);
      expect(hasEnds && pattern.matches(text)).toBe(obvious(source, text));
    }
  });
  fc.assert(property, RUNS);
});

test("an interval matches the numbers between its ends", () => {
  const number = fc.nat(1200);
  const property = fc.property(number, number, number, (low, high, value) => {
    const padded = (each) => String(each).padStart(4, "0");
    const isBetween = value >= Math.min(low, high) && value <= Math.max(low, high);
    expect(compileRegexp(`<${padded(low)}-${padded(high)}>`).matches(padded(value))).toBe(
      isBetween,
    );
    expect(compileRegexp(`<${low}-0${padded(high)}>`).matches(String(value))).toBe(isBetween);
  });
  fc.assert(property, RUNS);
});

function edits(from, to, allowsSwaps) {
  if (from.length === 0 || to.length === 0) return from.length + to.length;
  const after = (left, right) => edits(from.slice(left), to.slice(right), allowsSwaps);
  if (from[0] === to[0]) return after(1, 1);
  const isSwap = allowsSwaps && from[0] === to[1] && from[1] === to[0];
  return 1 + Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : Infinity);
}

test("edits are counted as by trying every way", () => {
  const property = fc.property(
    word,
    words,
    fc.nat(2),
    fc.boolean(),
    (from, texts, limit, allowsSwaps) => {
      const counter = new EditCounter(from, limit, allowsSwaps);
      for (const text of texts) {
        const expected = edits([...from], [...text], allowsSwaps);
        expect(counter.count(unitsOf(text), 0, text.length)).toBe(
          expected <= limit ? expected : Infinity,
        );
      }
    },
  );
  fc.assert(property, RUNS);
});

test("a dynamic template's pattern is Java's, and must fit the whole name", async () => {
  const { ok, load, send } = await scratchEngine();
  const withPattern = (match) => ({
    mappings: {
      dynamic_templates: [{ ids: { match_pattern: "regex", match, mapping: { type: "keyword" } } }],
    },
  });
  await load("a", withPattern("id|(?!no)\\p{Alpha}++_id"), [
    { id: "x", idea: "x", user_id: "x", note_id: "x", "2nd_id": "x" },
  ]);
  const { properties } = (await ok("GET", "/a/_mapping")).a.mappings;
  const keywords = Object.keys(properties).filter((name) => properties[name].type === "keyword");
  expect(keywords).toEqual(["id", "user_id"]);
  const { status, body } = await send("PUT", "/b", withPattern("a)(b"));
  expect([status, body]).toEqual([400, expect.stringContaining("[a)(b] has a [)] too many")]);
});
