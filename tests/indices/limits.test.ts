import { describe, expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const fields = (count, value) => Object.fromEntries(times(count, (at) => [`f${at}`, value]));
const objects = (depth) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;
const mapped = (properties) => ({ mappings: { properties } });
const document = (source) => ["PUT", "/a/_doc/1", source];

describe("limits", () => {
  test.each([
    ["fields", 1000, {}, (count) => document(fields(count, 1))],
    ["levels of objects", 20, {}, (depth) => document(objects(depth))],
    [
      "levels of dotted names",
      20,
      {},
      (depth) => document({ [times(depth, () => "a").join(".")]: 1 }),
    ],
    [
      "levels of lists",
      20,
      {},
      (depth) => document(`{"a":${"[".repeat(depth)}${"]".repeat(depth)}}`),
    ],
    ["nested fields", 50, {}, (count) => ["PUT", "/b", mapped(fields(count, { type: "nested" }))]],
    [
      "nested objects",
      10_000,
      { n: { type: "nested" } },
      (count) => document({ n: times(count, () => ({})) }),
    ],
    [
      "bytes in a term",
      32_766,
      { k: { type: "keyword" } },
      (size) => document({ k: "x".repeat(size) }),
    ],
    ["bytes in an id", 512, {}, (size) => ["PUT", `/a/_doc/${"x".repeat(size)}`, {}]],
    ["bytes in a name", 255, {}, (size) => ["PUT", `/${"x".repeat(size)}`, {}]],
    ["shards", 1000, {}, (count) => ["PUT", "/b", { settings: { number_of_shards: count - 1 } }]],
  ])("%s: %i pass, and one more is refused by name", async (_what, limit, properties, request) => {
    const { send, ok } = await scratchEngine();
    await ok("PUT", "/a", mapped(properties));
    const refusal = await send(...request(limit + 1));
    expect(refusal.status).toBe(400);
    expect(refusal.json.error.reason).toContain(`limit of ${limit}`);
    expect((await send(...request(limit))).status).toBeLessThan(300);
  });

  test("far past a limit there is still a refusal, and no overflow", async () => {
    const { send, ok } = await scratchEngine();
    await ok("PUT", "/a", {
      settings: { "mapping.depth.limit": 1e6, "mapping.total_fields.limit": 1e6 },
    });
    const dotted = times(20_000, () => "a").join(".");
    for (const request of [
      document(objects(20_000)),
      document(objects(990)),
      document({ [dotted]: 1 }),
      ["PUT", "/b", mapped({ [dotted]: { type: "long" } })],
      ["PUT", "/b", { settings: { [`analysis.${dotted}`]: 1 } }],
      ["PUT", "/b", mapped({ d: { type: "date", format: "[".repeat(20_000) } })],
      ["PUT", "/c/_doc/1", fields(70_000, 1)],
    ]) {
      expect((await send(...request)).status).toBe(400);
    }
  });
});
