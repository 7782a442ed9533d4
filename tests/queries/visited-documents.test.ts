// Each clause here fails on a document with no `weight`, so it shows what it was run on.
import { describe, expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

const { load, ok, ids } = await scratchEngine();
const properties = { weight: { type: "float" }, parts: { type: "nested" } };
const DOCUMENTS = [
  { weight: 2, parts: [{ k: 1 }] },
  { weight: 5 },
  { weight: 7, parts: [{ k: 2 }] },
];
await load("whole", { mappings: { properties } }, DOCUMENTS);
await load("gappy", { mappings: { properties } }, [...DOCUMENTS, {}]);

const source = "doc['weight'].value";
const LIGHT = { ids: { values: ["1"] } };
const WEIGHED = { exists: { field: "weight" } };

describe.each([
  { script: { script: `${source} > 3` } },
  { script_score: { query: { match_all: {} }, script: { source }, min_score: 3 } },
  { function_score: { field_value_factor: { field: "weight" }, min_score: 3 } },
])("%j", (heavy) => {
  test.each([
    ["alone", heavy, ["2", "3"]],
    ["negated", { bool: { must_not: heavy } }, ["1"]],
    ["as an option", { bool: { should: [heavy, LIGHT] } }, ["1", "2", "3"]],
    ["in dis_max", { dis_max: { queries: [heavy, LIGHT] } }, ["1", "2", "3"]],
    ["beside a negation", { bool: { must: heavy, must_not: LIGHT } }, ["2", "3"]],
  ])("is not run on nested objects, %s", async (_where, query, expected) => {
    expect((await ids("whole", query)).sort()).toEqual(expected);
  });

  test("is not run on what another clause rules out", async () => {
    const query = { bool: { must: heavy, filter: WEIGHED } };
    expect((await ids("gappy", query)).sort()).toEqual(["2", "3"]);
  });

  test("in an aggregation, is run on the hits alone", async () => {
    const aggs = {
      one: { filter: heavy },
      many: { filters: { filters: [heavy], other_bucket: true } },
    };
    const { aggregations } = await ok("POST", "/gappy/_search", { query: WEIGHED, aggs });
    expect(aggregations).toEqual({
      one: { doc_count: 2 },
      many: { buckets: [{ doc_count: 2 }, { doc_count: 1 }] },
    });
  });
});
