import { expect, test } from "vitest";
import { DEEP_REQUESTS } from "./deep-requests";
import { runScript } from "./run-script";
import { nest, notesEngine, query, search } from "./shapes";

test.each(Object.entries(DEEP_REQUESTS))(
  "%s: deep nesting is refused by name",
  async (_, [deepest, request]) => {
    const { send, ids } = await notesEngine();
    for (const depth of [Math.floor(deepest * 2.2), 20_000]) {
      const { status, json } = await send(...request(depth));
      expect([status, json.error?.reason]).toEqual([400, expect.stringMatching(/limit of \d+/)]);
    }
    expect(await ids("notes", { match: { text: "sun" } })).toEqual(["2"]);
  },
);

test("nesting just under each limit is answered, within the stack of a browser's worker", async () => {
  const statuses = await runScript("--stack-size=500", "tests/limits/answer-deepest.ts");
  expect(Object.keys(statuses)).toEqual(Object.keys(DEEP_REQUESTS));
  expect(Object.entries(statuses).filter(([, status]) => status >= 300)).toEqual([]);
});

test("a filter_path of 20,000 parts simply answers", async () => {
  const { ok } = await notesEngine();
  const answer = await ok(...search({ size: 1 }, `?filter_path=${"**.".repeat(20_000)}tag`));
  expect(answer).toEqual({ hits: { hits: [{ _source: { tag: "wet" } }] } });
});

test("the deepest source can be read back through filter_path", async () => {
  const { ok } = await notesEngine();
  await ok("PUT", "/notes/_mapping", { properties: { raw: { enabled: false } } });
  await ok("PUT", "/notes/_doc/3", `{"raw":${nest(999, '{"a":', "7", "}")}}`);
  const { hits } = await ok("GET", "/notes/_search?q=_id:3&filter_path=hits.hits._source");
  expect(JSON.stringify(hits.hits[0]._source.raw)).toBe(nest(999, '{"a":', "7", "}"));
});

test("a request that the stack cannot hold is refused, and the engine goes on", async () => {
  const { engine, ids } = await notesEngine();
  const endless = () => endless() + 1 > 0;
  const answer = await engine.request(...query('{"match_all":{}}'), { shouldStop: endless });
  expect(answer).toMatchObject({ status: 400, body: expect.stringContaining("nested deeper") });
  expect(await ids("notes", { match: { text: "sun" } })).toEqual(["2"]);
});
