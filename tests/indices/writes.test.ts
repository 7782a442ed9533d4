import { describe, expect, test } from "vitest";
import { createPersistentEngine } from "@/engine/persistence";
import { ndjson, scratchEngine } from "../engine/support";

describe("writes", () => {
  test("a bad document changes neither the mapping nor the document that it would replace", async () => {
    const { send, ok, load } = await scratchEngine();
    await load("a", {}, [{ count: 13 }]);
    const before = await ok("GET", "/a/_mapping");
    const refusal = await send("PUT", "/a/_doc/1", '{"fresh": "x",\n "count": "seven"}');
    expect(refusal.json.error).toMatchObject({
      type: "mapper_parsing_exception",
      line: 2,
      col: 11,
    });
    expect(await ok("GET", "/a/_mapping")).toEqual(before);
    expect(await ok("GET", "/a/_doc/1")).toMatchObject({ _version: 1, _source: { count: 13 } });
  });

  test("a bulk that has to load the script interpreter writes each item once", async () => {
    const { ok } = await scratchEngine();
    const lines = [
      { index: { _id: 1 } },
      { n: 7 },
      { update: { _id: 1 } },
      { script: "ctx._source.n *= 3" },
    ];
    await ok("POST", "/a/_bulk", ndjson(lines));
    expect(await ok("GET", "/a/_doc/1")).toMatchObject({ _version: 2, _source: { n: 21 } });
  });

  test("generated ids differ from each other, and repeat from run to run", async () => {
    const run = async () => {
      const { ok } = await scratchEngine();
      const { items } = await ok("POST", "/a/_bulk", '{"index":{}}\n{}\n'.repeat(500));
      return items.map((item) => item.index._id);
    };
    const ids = await run();
    expect(new Set(ids).size).toBe(500);
    expect(await run()).toEqual(ids);
  });

  test("__proto__ is a name like any other", async () => {
    const { send, ids } = await scratchEngine();
    await send("PUT", "/a/_doc/1", '{"__proto__": {"constructor": 7}}');
    expect(await ids("a", { term: { "__proto__.constructor": 7 } })).toEqual(["1"]);
    expect((await send("GET", "/a/_mapping")).body).toContain('"__proto__":{"properties"');
  });

  test.each([
    { mappings: { properties: { a: { type: "annotated_text" } } } },
    { settings: { "index.gc_deletes": "1s" } },
    { settings: { similarity: { mine: { type: "DFR" } } } },
  ])("what only a real server has is a 501: %j", async (definition) => {
    const { send } = await scratchEngine();
    expect((await send("PUT", "/a", definition)).status).toBe(501);
    expect((await send("HEAD", "/a")).status).toBe(404);
  });

  test("the reported changes, applied again, give the same answers", async () => {
    const first = await createPersistentEngine({});
    const settings = { number_of_shards: 3, "similarity.default": { type: "BM25", k1: 2, b: 0.1 } };
    for (const [method, path, body] of [
      [
        "PUT",
        "/a",
        { settings, mappings: { properties: { t: { type: "text", analyzer: "english" } } } },
      ],
      ["PUT", "/a/_doc/1?routing=x", { t: "running dogs", day: "2024/01/02" }],
      ["PUT", "/a/_doc/2", { t: "a dog" }],
      ["PUT", "/a/_doc/3", { t: "dog" }],
      ["POST", "/a/_update/2", { doc: { price: 1.5 } }],
      ["DELETE", "/a/_doc/3", {}],
      ["PUT", "/a/_alias/dogs", { filter: { match: { t: "dog" } } }],
      ["PUT", "/gone", {}],
      ["DELETE", "/gone", {}],
    ]) {
      expect((await first.request(method, path, JSON.stringify(body))).status).toBeLessThan(300);
    }
    const second = await createPersistentEngine({});
    await second.replay(first.takeRecords());
    const search = JSON.stringify({ query: { match: { t: "dogs" } }, version: true });
    for (const request of [
      ["GET", "/*"],
      ["POST", "/dogs/_search?filter_path=hits", search],
      ["PUT", "/a/_doc/3", "{}"],
    ]) {
      const expected = await first.request(...request);
      expect(expected.status).toBeLessThan(300);
      expect(await second.request(...request)).toEqual(expected);
    }
  });
});
