// Limits that shorten a report rather than refuse it. Each is tried at its edge, from both sides.
import { describe, expect, test } from "vitest";
import { diffRequests } from "@/lib/insight/old-syntax/diff";
import { scratchEngine } from "../engine/support";
import { times, words } from "./shapes";

const properties = { text: { type: "text" }, tag: { type: "keyword" }, n: { type: "integer" } };
const tagged = (count) => words(count).map((tag) => ({ term: { tag } }));

async function engineWith(documents) {
  const engine = await scratchEngine();
  await engine.load("notes", { mappings: { properties } }, documents);
  return (tool, body) => engine.ok(body ? "POST" : "GET", `/notes/_scorebook/${tool}`, body);
}

describe("inspecting", () => {
  const planOf = async (query, documents = [{}]) =>
    (await (await engineWith(documents))("plan", { query })).indices[0];

  test("a plan holds 200 clauses", async () => {
    expect((await planOf({ bool: { should: tagged(199) } })).is_cut_short).toBe(false);
    expect((await planOf({ bool: { should: tagged(200) } })).is_cut_short).toBe(true);
  });

  test("a plan lists 128 documents", async () => {
    const listed = async (count) => (await planOf({ match_all: {} }, Array(count).fill({}))).ids;
    expect(await listed(128)).toHaveLength(128);
    expect(await listed(129)).toBeUndefined();
  });

  test("a rewrite is shown to 1,000 characters", async () => {
    const tag = "a".repeat(1000 - "tag:".length);
    const shown = async (tag) => (await planOf({ term: { tag } }, [{ tag }])).clauses[0].rewritten;
    expect(await shown(tag)).toBe(`tag:${tag}`);
    expect(await shown(`${tag}b`)).toBe(`tag:${tag}…`);
  });

  test("a posting lists 20 positions, and counts all", async () => {
    const ask = await engineWith([{ text: "a ".repeat(20) }, { text: "a ".repeat(21) }]);
    const positions = times(20, (at) => at);
    expect((await ask("postings?field=text&term=a")).postings).toMatchObject([
      { freq: 20, positions },
      { freq: 21, positions },
    ]);
  });

  test("a diff compares 200 lines, and counts the rest", () => {
    const request = (lines) => ({ method: "POST", path: "/_bulk", body: lines.join("\n") });
    const lastOf = (count) =>
      diffRequests(
        request(times(count - 1, () => '{"a":1}')),
        request(times(count - 1, () => '{"b":1}')),
      ).at(-1);
    expect(lastOf(200).kind).toBe("added");
    expect(lastOf(201)).toEqual({ kind: "gap", count: 1 });
  });
});

describe("why not", () => {
  const whyNot = async (query) =>
    (await engineWith([{ text: "Rain", tag: "Wet", n: 0 }]))("why_not/1", { query });
  const typesOf = ({ causes }) => causes.map(({ type }) => type);

  test("200 clauses are judged one by one", async () => {
    const judged = async (count) => (await whyNot({ bool: { should: tagged(count) } })).query;
    expect((await judged(200)).clauses).toHaveLength(200);
    expect(await judged(201)).toMatchObject({ matched: false, note: "201 clauses, not listed" });
  });

  test("24 failed clauses are searched for a known cause", async () => {
    const at = (place) =>
      whyNot({ bool: { should: [...tagged(place - 1), { term: { tag: "wet" } }] } });
    expect(typesOf(await at(24))).toEqual(["keyword_case"]);
    expect(typesOf(await at(25))).not.toContain("keyword_case");
  });

  test("50 values of a list are examined", async () => {
    const at = (place) => whyNot({ terms: { tag: [...words(place - 1), "wet"] } });
    expect(typesOf(await at(50))).toEqual(["keyword_case"]);
    expect(typesOf(await at(51))).not.toContain("keyword_case");
  });

  test.each([6, 7])("of %i causes, 6 are stated", async (count) => {
    expect((await whyNot({ bool: { filter: tagged(count) } })).causes).toHaveLength(6);
  });

  test("a document's rank is sought among 10,000 hits", async () => {
    const ask = await engineWith(times(10_001, (n) => ({ n })));
    const reason = async (id) => (await ask(`why_not/${id}`, { sort: "n" })).causes[0].reason;
    expect(await reason(10_000)).toMatch(/is hit 10000,/);
    expect(await reason(10_001)).toMatch(/first 10000 hits/);
  });
});
