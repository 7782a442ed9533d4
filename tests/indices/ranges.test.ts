import { expect, test } from "vitest";
import { createPersistentEngine } from "@/engine/persistence";
import { scratchEngine } from "../engine/support";

const mappings = {
  properties: {
    ages: { type: "integer_range" },
    hosts: { type: "ip_range" },
    season: { type: "date_range" },
  },
};
const SOURCES = [
  {
    ages: { gte: 1, lt: 5 },
    hosts: "10.0.0.0/24",
    season: { gte: "2024-03-01", lt: "2024-06-01" },
  },
  { ages: { gt: 3 }, hosts: { gte: "10.0.0.7", lte: "10.0.1.7" }, season: { gte: null } },
];

test("ranges are found again after a replay and after a restore", async () => {
  const [first, replayed, restored] = await Promise.all(
    [1, 2, 3].map(() => createPersistentEngine({})),
  );
  await first.request("PUT", "/r", JSON.stringify({ mappings }));
  for (const [id, source] of SOURCES.entries())
    await first.request("PUT", `/r/_doc/${id}`, JSON.stringify(source));
  await replayed.replay(first.takeRecords());
  await restored.restore(structuredClone(first.snapshot()));
  for (const engine of [first, replayed, restored]) {
    const ids = async (query) => {
      const { body } = await engine.request("POST", "/r/_search", JSON.stringify({ query }));
      return JSON.parse(body).hits.hits.map((hit) => hit._id);
    };
    expect(await ids({ term: { ages: 4 } })).toEqual(["0", "1"]);
    expect(await ids({ term: { hosts: "10.0.1.0" } })).toEqual(["1"]);
    expect(await ids({ range: { season: { gte: "2024-01-01", relation: "within" } } })).toEqual([
      "0",
    ]);
  }
});

test.each([
  { sort: "ages" },
  { docvalue_fields: ["ages"] },
  { fields: ["season"] },
  { script_fields: { first: { script: "doc['ages'].value" } } },
])("%j on a range is declined, not guessed at", async (body) => {
  const { load, send } = await scratchEngine();
  await load("r", { mappings }, SOURCES);
  expect((await send("POST", "/r/_search", body)).status).toBe(501);
});
