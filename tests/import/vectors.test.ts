import { expect, test } from "vitest";
import { indexDefinition, loadIndex, planImport, readDocuments, surveyFile } from "@/lib/importing";
import { packFile } from "@/lib/importing/pack-file";
import { dataRequests } from "@/lib/importing/packed";
import { scratchEngine } from "../engine/support";
import { fileOf } from "./support";

const CSV = 'name,embedding\ntent,"[1.0, 0.25]"\nlamp,[ -1.  2e-1 ]\nrope,\nmap,"{0,0}"\n';
const LINES = [
  '{"name":"tent","embedding":[1.0,0.25],"sizes":[1.5,2]}',
  '{"name":"lamp","embedding":[-1,0.2],"sizes":[3,4]}',
  '{"name":"rope"}',
  '{"name":"map","embedding":[0,0]}',
].join("\n");

async function nearest({ ok }, dialect) {
  const knn =
    dialect === "elasticsearch-9"
      ? { field: "embedding", query_vector: [-2, 0], k: 5 }
      : { embedding: { vector: [-2, 0], k: 5 } };
  const { hits } = await ok("POST", "/gear/_search", { query: { knn } });
  return hits.hits.map((hit) => hit._source.name);
}

test.each([
  ["elasticsearch-9", CSV],
  ["opensearch-3", LINES],
  ["opensearch-2", CSV],
])("vectors are loaded as %s maps them, and one of zeros is reported", async (dialect, text) => {
  const server = await scratchEngine({ dialect });
  const survey = await surveyFile(fileOf(text), {});
  const bad = [];
  await loadIndex(server.engine, readDocuments(fileOf(text), survey, {}), {
    index: "gear",
    definition: indexDefinition(planImport(survey, {})),
    onBadRow: ({ problem }) => bad.push(problem),
  });
  expect(await nearest(server, dialect)).toEqual(["lamp", "tent"]);
  expect(bad).toEqual([expect.stringContaining("all zeros")]);
});

test("a notebook's vectors follow it to another dialect, and other lists stay numbers", async () => {
  const survey = await surveyFile(fileOf(LINES), {});
  expect(planImport(survey, {}).fields.get("sizes").type).toBe("double");
  const order = { survey, choices: {}, index: "gear", taken: 0 };
  const { data } = await packFile(fileOf(LINES), order, (await scratchEngine()).engine);
  const server = await scratchEngine({ dialect: "elasticsearch-9" });
  for (const { method, path, body } of await dataRequests(data, server.engine))
    await server.ok(method, path, body);
  expect(await nearest(server, "elasticsearch-9")).toEqual(["lamp", "tent"]);
});
