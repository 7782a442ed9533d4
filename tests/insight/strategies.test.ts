import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

const WORDS = ["red", "tent", "stove", "warm", "rain"];
const properties = {
  text: { type: "text" },
  tag: { type: "keyword" },
  n: { type: "integer" },
  at: { type: "geo_point" },
};
const script = (source) => ({ script: { script: { source } } });

describe("every strategy", () => {
  const words = fc.subarray(WORDS, { minLength: 1 }).map((all) => all.join(" "));
  const source = fc.record({
    text: words,
    tag: fc.constantFrom("x", "y", "z"),
    n: fc.nat(20),
    at: fc.nat(9).map((lat) => ({ lat, lon: 0 })),
    parts: fc.array(fc.record({ size: fc.nat(3) }), { maxLength: 2 }),
  });
  const clause = fc.oneof(
    words.map((text) => ({ match: { text } })),
    words.map((text) => ({ match_phrase: { text } })),
    fc.constantFrom("x", "y", "none").map((tag) => ({ term: { tag } })),
    fc.constantFrom("x", "y").map((tag) => ({ bool: { must_not: { term: { tag } } } })),
    fc.nat(22).map((gte) => ({ range: { n: { gte } } })),
    fc.nat(20).map((n) => script(`doc['n'].size() > 0 && doc['n'].value < ${n}`)),
    fc.nat(9).map((lat) => ({ geo_distance: { distance: "300km", at: { lat, lon: 0 } } })),
  );
  const situation = fc.record({
    sources: fc.array(source, { maxLength: 40, size: "max" }),
    shards: fc.integer({ min: 1, max: 2 }),
    type: fc.constantFrom("nested", "object"),
    name: fc.constantFrom("docs", "some"),
    threshold: fc.integer({ min: 1, max: 12 }),
    query: clause,
    filter: clause,
  });

  test("gives the documents that the search gives", async () => {
    let hits = 0;
    const agrees = fc.asyncProperty(situation, async (given) => {
      const { query, filter, name, shards } = given;
      const { engine, load, ok, ids } = await scratchEngine();
      const definition = {
        settings: { number_of_shards: shards },
        mappings: { properties: { ...properties, parts: { type: given.type } } },
        aliases: { some: { filter: { range: { n: { lt: 15 } } } } },
      };
      await load("docs", definition, given.sources);
      await ok("POST", "/docs/_delete_by_query", { query: { terms: { n: [3, 7] } } });
      const strategies = ["leap_frog", "leap_frog_query_first", "leap_frog_filter_first"];
      strategies.push("query_first", "random_access_always", `random_access_${given.threshold}`);
      const found = [];
      for (let shard = 0; shard < shards; shard++) {
        const body = { query, filter, strategies, shard };
        const answer = await ok("POST", `/${name}/_scorebook/strategies`, body);
        const { docs } = answer.intersection;
        expect(answer.strategies.map((run) => run.docs)).toEqual(strategies.map(() => docs));
        found.push(...answer.documents.filter(({ doc }) => docs.includes(doc)));
      }
      const searched = await ids(name, { bool: { must: query, filter } });
      expect(found.map(({ _id }) => _id).sort()).toEqual(searched.sort());
      hits += found.length;
      engine.close();
    });
    await fc.assert(agrees, { seed: 19, numRuns: 120 });
    expect(hits).toBeGreaterThan(200);
  });
});

describe("the stepper", () => {
  let engine;
  const PATH = "/docs/_scorebook/strategies";
  const everyThird = { match: { text: "tent" } };
  const from = (gte) => ({ range: { n: { gte } } });
  async function run(filter, strategy, query = everyThird) {
    const answer = await engine.ok("POST", PATH, { query, filter, strategies: strategy });
    return { ...answer.strategies[0], default: answer.default };
  }

  beforeAll(async () => {
    engine = await scratchEngine();
    const sources = Array.from({ length: 1500 }, (_, n) => ({
      n,
      text: n % 3 === 0 ? "tent" : "stove",
      tag: n === 4 || n === 9 ? "x" : "y",
    }));
    await engine.load("docs", { mappings: { properties } }, sources);
  });

  test("leaps whichever cursor is behind", async () => {
    const moves = async (strategy) =>
      (await run({ term: { tag: "x" } }, strategy)).steps
        .map(({ side, action, doc }) => `${side ?? action} ${doc}`)
        .join(", ");
    expect(await moves("leap_frog")).toBe(
      "query 0, filter 4, query 6, filter 9, query 9, collect 9, query 12, filter null",
    );
    expect(await moves("leap_frog_filter_first")).toBe(
      "filter 4, query 6, filter 9, query 9, collect 9, filter null",
    );
  });

  test("shows the query only what passed, if the filter is applied first", async () => {
    const counts = { filter_advances: 0, checks: 500, hits: 7 };
    expect((await run(from(1479), "query_first")).counts).toEqual({
      ...counts,
      query_advances: 501,
    });
    expect((await run(from(1479), "random_access_always")).counts).toEqual({
      ...counts,
      query_advances: 8,
    });
  });

  test.each(["query_first", "random_access_100", "random_access_always"])(
    "%s falls back if the filter has no random access",
    async (strategy) => {
      expect(await run({ term: { tag: "y" } }, strategy)).toMatchObject({
        ran: "leap_frog_query_first",
        fallback: "no_random_access",
        counts: { checks: 0 },
      });
    },
  );

  test("a threshold asks for a match among that many documents", async () => {
    expect((await run(from(99), "random_access_100")).ran).toBe("random_access");
    expect(await run(from(100), "random_access_100")).toMatchObject({
      ran: "leap_frog_query_first",
      fallback: "no_early_match",
    });
  });

  test("the default depends on whether the filter can be advanced", async () => {
    const circle = { geo_distance: { distance: "1km", at: [0, 0] } };
    const defaults = [];
    for (const filter of [from(1), { term: { tag: "x" } }, script("true"), circle]) {
      defaults.push((await run(filter, "leap_frog")).default);
    }
    expect(defaults).toEqual([
      "random_access_100",
      "random_access_100",
      "query_first",
      "query_first",
    ]);
  });

  test("a script that must advance tries every document", async () => {
    const { counts } = await run(script("doc['n'].value == 1499"), "leap_frog_filter_first");
    expect(counts).toMatchObject({ checks: 1500, hits: 0 });
  });

  test("a long run is counted in full, and listed in part", async () => {
    const { counts, steps, docs } = await run(from(0), "leap_frog", { match_all: {} });
    expect([counts.hits, steps.length, docs.length]).toEqual([1500, 1000, 1000]);
  });

  test.each([
    [{ strategies: ["random_access_0"] }, "random_access_0"],
    [{ strategies: Array(17).fill("leap_frog") }, "at most 16"],
    [{ shard: 1 }, "no shard 1"],
    [{ filter: undefined }, "filter"],
  ])("refuses bad input %#", async (fault, reason) => {
    const answer = await engine.send("POST", PATH, {
      query: everyThird,
      filter: from(0),
      ...fault,
    });
    expect(answer.status).toBe(400);
    expect(answer.json.error.reason).toContain(reason);
  });
});
