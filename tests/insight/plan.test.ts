import { describe, expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

const properties = {
  title: { type: "text" },
  tag: { type: "keyword" },
  n: { type: "integer" },
  parts: { type: "nested", properties: { size: { type: "integer" } } },
};
const DOCS = [
  { title: "Red tent", tag: "x", n: 1, parts: [{ size: 1 }, { size: 2 }] },
  { title: "Red stove", tag: "y", n: 2, parts: [{ size: 0 }] },
  { title: "Warm tent", tag: "x", n: 3 },
  { title: "Kite", tag: "y" },
];
const RANGE = { range: { n: { gte: 2 } } };
const SEARCH = {
  query: {
    bool: {
      must: { match: { title: "RED tent" } },
      filter: RANGE,
      must_not: { term: { tag: "y" } },
    },
  },
};
const flat = (clauses) => clauses.flatMap((clause) => [clause, ...flat(clause.children)]);

async function setUp(definition = {}, docs = DOCS) {
  const engine = await scratchEngine();
  await engine.load("docs", { mappings: { properties }, ...definition }, docs);
  async function plan(body, path = "/docs/_scorebook/plan") {
    const [index] = (await engine.ok("POST", path, body)).indices;
    return { ...index, all: flat(index.clauses) };
  }
  return { ...engine, plan };
}

describe("a plan", () => {
  test("gives each clause's context, rewrite, matches and place", async () => {
    const { plan } = await setUp();
    const { all } = await plan(SEARCH);
    expect(all.map(({ role, context, positions }) => [role, context, positions])).toEqual([
      ["query", "query", [2]],
      ["must", "query", [0, 1, 2]],
      ["filter", "filter", [1, 2]],
      ["must_not", "filter", [1, 3]],
    ]);
    expect(all[1].rewritten).toBe("title:red title:tent");
    const { start, end } = all[2].span;
    expect(JSON.stringify(SEARCH).slice(start, end)).toBe(JSON.stringify(RANGE));
  });

  test("agrees with a search for each clause, over several shards", async () => {
    const { plan, ids } = await setUp({ settings: { number_of_shards: 3 } });
    const answer = await plan(SEARCH);
    for (const { span, positions, matches } of answer.all) {
      const searched = await ids(
        "docs",
        JSON.parse(JSON.stringify(SEARCH).slice(span.start, span.end)),
      );
      expect(positions.map((at) => answer.ids[at]).sort()).toEqual(searched.sort());
      expect(matches).toBe(searched.length);
    }
  });

  test("counts objects inside nested, and documents outside it", async () => {
    const { plan } = await setUp();
    const query = { nested: { path: "parts", query: { range: { "parts.size": { gte: 1 } } } } };
    expect((await plan({ query })).all).toMatchObject([
      { matches: 1, positions: [0] },
      { matches: 2, positions: [0], nested_path: "parts" },
    ]);
  });

  test("shows a query from the URL, a post filter and an alias's filter", async () => {
    const { plan } = await setUp({ aliases: { xs: { filter: { term: { tag: "x" } } } } });
    const { all } = await plan({ post_filter: RANGE }, "/xs/_scorebook/plan?q=title:kite");
    expect(all.map(({ role, matches, span }) => [role, matches, span !== undefined])).toEqual([
      ["query", 1, false],
      ["post_filter", 2, true],
      ["alias", 2, false],
    ]);
  });

  test("survives a script that only works beside another clause", async () => {
    const { plan } = await setUp();
    const filter = [RANGE, { script: { script: "doc['n'].value > 2" } }];
    const { all } = await plan({ query: { bool: { filter } } });
    expect(all.map(({ matches }) => matches)).toEqual([1, 2, undefined]);
    expect(all[2].error).toBeTruthy();
  });

  test("stays bounded for many documents and many clauses", async () => {
    const { plan } = await setUp({}, Array(129).fill(DOCS[2]));
    const should = Array.from({ length: 300 }, (_, n) => ({ term: { n } }));
    const { ids, all, is_cut_short } = await plan({ query: { bool: { should } } });
    expect([ids, all.length, all[0].matches, is_cut_short]).toEqual([undefined, 200, 129, true]);
  });

  test("follows a filter into the cache and out, without being a use itself", async () => {
    const { plan, ok } = await setUp();
    const caches = async () => (await plan(SEARCH)).all.map(({ cache }) => cache);
    const search = () => ok("POST", "/docs/_search", SEARCH);
    await caches();
    const unused = { state: "counted", uses: 0, needed: 2 };
    expect(await caches()).toEqual([undefined, undefined, unused, { state: "never" }]);
    const states = [];
    for (const act of [search, search, search, () => ok("PUT", "/docs/_doc/9", { n: 9 }), search]) {
      await act();
      states.push((await caches())[2].state);
    }
    expect(states).toEqual(["counted", "stored", "hit", "counted", "stored"]);
  });
});
