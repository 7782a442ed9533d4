// Each shortcut that the engine takes, against the slow way to the same answer.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ndjson, scratchEngine } from "./support";

const WORDS = "the of and a red tent stove warm rain kite oslo quartz".split(" ");
const DEFINITION = {
  mappings: {
    properties: { text: { type: "text" }, tag: { type: "keyword" }, n: { type: "integer" } },
  },
};

const word = fc.noBias(fc.nat(999)).map((n) => WORDS[Math.floor(WORDS.length * (n / 1000) ** 3)]);
const words = (maxLength) =>
  fc.array(word, { minLength: 1, maxLength }).map((all) => all.join(" "));
const source = fc.record({ text: words(12), tag: fc.constantFrom("x", "y", "z"), n: fc.nat(99) });
const filter = fc.oneof(
  fc.constantFrom("x", "y").map((tag) => ({ term: { tag } })),
  fc.constantFrom(3, 50, 97).map((gte) => ({ range: { n: { gte } } })),
  fc.constantFrom("t", "r").map((text) => ({ prefix: { text } })),
);
const scoring = fc.oneof(
  words(4).map((text) => ({ match: { text } })),
  words(3).map((query) => ({ match: { text: { query, operator: "and" } } })),
  words(3).map((text) => ({ match_phrase: { text } })),
);
const query = fc.oneof(
  scoring,
  fc
    .record({ must: scoring, filter, must_not: filter }, { requiredKeys: ["must"] })
    .map((bool) => ({ bool })),
  fc
    .record(
      { should: fc.array(scoring, { minLength: 1, maxLength: 2 }), filter },
      { requiredKeys: ["should"] },
    )
    .map((bool) => ({ bool })),
);
const idsAndScores = (answer) => answer.hits.hits.map((hit) => [hit._id, hit._score]);

describe("shortcuts", () => {
  test("the pruned top hits are the first of all hits", async () => {
    const { load, ok } = await scratchEngine();
    await load("docs", DEFINITION, fc.sample(source, { seed: 6, numRuns: 3000 }));
    await ok("POST", "/docs/_delete_by_query", { query: { term: { n: 7 } } });
    const isPrefix = fc.asyncProperty(
      query,
      fc.integer({ min: 1, max: 12 }),
      fc.option(filter, { nil: undefined }),
      async (query, size, post_filter) => {
        const body = { query, post_filter, _source: false };
        const all = await ok("POST", "/docs/_search", { ...body, size: 3000 });
        const top = await ok("POST", "/docs/_search", { ...body, size, track_total_hits: 100 });
        expect(idsAndScores(top)).toEqual(idsAndScores(all).slice(0, size));
        expect(top.hits.total.value).toBe(Math.min(100, all.hits.hits.length));
        const counted = await ok("POST", "/docs/_search", { ...body, size });
        expect(counted.hits.total.value).toBe(all.hits.hits.length);
      },
    );
    await fc.assert(isPrefix, { seed: 7, numRuns: 120 });
  });

  test("cached filters among random writes give what a fresh index gives", async () => {
    const write = fc.tuple(fc.nat(30), fc.option(source));
    const agrees = fc.asyncProperty(
      fc.array(fc.tuple(write, filter), { minLength: 15, maxLength: 25 }),
      async (steps) => {
        const { load, ok, send, ids } = await scratchEngine();
        const held = new Map();
        await load("docs", DEFINITION, []);
        for (const [[id, document], filter] of steps) {
          await (document
            ? ok("PUT", `/docs/_doc/${id}`, document)
            : send("DELETE", `/docs/_doc/${id}`));
          held.delete(id);
          if (document) held.set(id, document);
          const expected = [...held]
            .filter(([, each]) => passes(each, filter))
            .map(([id]) => String(id));
          for (let use = 0; use < 4; use++)
            expect(await ids("docs", { bool: { filter } })).toEqual(expected);
        }
      },
    );
    await fc.assert(agrees, { seed: 8, numRuns: 15 });
  });

  test("searching between writes leaves the answers of an index filled at once", async () => {
    const [gradual, atOnce] = [await scratchEngine(), await scratchEngine()];
    const documents = fc.sample(source, { seed: 10, numRuns: 1200 });
    const queries = fc.sample(query, { seed: 11, numRuns: 60 });
    await gradual.load("docs", DEFINITION, []);
    for (let from = 0, round = 0; from < documents.length; round++) {
      const batch = documents.slice(from, from + [1, 2, 30, 1, 7][round % 5]);
      const lines = batch.flatMap((each) => [{ index: { _id: String(++from) } }, each]);
      await gradual.ok("POST", "/docs/_bulk", ndjson(lines));
      await gradual.scored("docs", queries[round % queries.length]);
    }
    await atOnce.load("docs", DEFINITION, documents);
    for (const each of queries) {
      expect(await gradual.scored("docs", each)).toEqual(await atOnce.scored("docs", each));
    }
  });

  test("a count that stops early is right wherever in the index the filter's matches lie", async () => {
    const { load, ok } = await scratchEngine();
    const documents = Array.from({ length: 70_000 }, (_, n) => ({ text: "the", n }));
    await load("docs", DEFINITION, documents);
    for (const gte of [0, 4000, 33_000, 65_000]) {
      const bool = {
        must: { match: { text: "the" } },
        filter: { range: { n: { gte, lt: gte + 5000 } } },
      };
      const total = async (track_total_hits) =>
        (await ok("POST", "/docs/_search", { query: { bool }, track_total_hits })).hits.total;
      expect(await total(4999)).toEqual({ value: 4999, relation: "gte" });
      expect(await total(5000)).toEqual({ value: 5000, relation: "eq" });
    }
  });

  test("rewriting and compacting leave the scores of a fresh index", async () => {
    const [worn, fresh] = [await scratchEngine(), await scratchEngine()];
    await worn.load("docs", DEFINITION, []);
    let documents;
    for (let round = 0; round < 5; round++) {
      documents = fc.sample(source, { seed: round, numRuns: 400 });
      const lines = documents.flatMap((each, at) => [{ index: { _id: String(at + 1) } }, each]);
      await worn.ok("POST", "/docs/_bulk", ndjson(lines));
    }
    await fresh.load("docs", DEFINITION, documents);
    for (const each of fc.sample(query, { seed: 9, numRuns: 60 })) {
      expect(await worn.scored("docs", each)).toEqual(await fresh.scored("docs", each));
    }
  });
});

function passes({ text, tag, n }, { term, range, prefix }) {
  if (term) return tag === term.tag;
  return range ? n >= range.n.gte : text.split(" ").some((each) => each.startsWith(prefix.text));
}
