import { Client as Elastic8Client } from "@elastic/elasticsearch";
import { Client as Elastic9Client } from "@elastic/elasticsearch-9";
import { Client as OpenSearchClient } from "@opensearch-project/opensearch";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cleanUp, startServer } from "./support";

const TOKEN = "a-token-for-this-test";
let url: string;

beforeAll(async () => {
  ({ url } = await startServer({ env: { SCOREBOOK_TOKEN: TOKEN } }));
});
afterAll(cleanUp);

const notes = () =>
  Array.from({ length: 250 }, (_, n) => ({ n, text: n % 10 ? "plain" : "round" }));
const query = { match: { text: "zebra" } };
const rankEval = (_index: string) => ({
  requests: [{ id: "q", request: { query }, ratings: [{ _index, _id: "a/b", rating: 1 }] }],
  metric: { mean_reciprocal_rank: {} },
});
const failure = (statusCode: number, type: string) => ({
  name: "ResponseError",
  meta: { statusCode, body: { error: { type } } },
});

test.each([
  [9, "elasticsearch-9", /^9\./],
  [8, "elasticsearch-9", /^9\./],
  [8, "engine", /^\d/],
])("Elastic's client %i at /api/%s, with gzip", async (major, base, version) => {
  const Client =
    major === 9 ? Elastic9Client : (Elastic8Client as unknown as typeof Elastic9Client);
  const node = `${url}/api/${base}`;
  const client = new Client({ node, compression: true, auth: { bearer: TOKEN } });
  const index = `elastic-${major}`;
  expect(await client.ping()).toBe(true);
  expect((await client.info()).version.number).toMatch(version);
  expect((await client.cluster.health()).status).not.toBe("red");
  expect(await client.indices.exists({ index })).toBe(false);
  await client.indices.create({ index, mappings: { properties: { text: { type: "text" } } } });

  await client.index({ index, id: "a/b", document: { text: "zebra" }, refresh: "wait_for" });
  expect((await client.get({ index, id: "a/b" }))._source).toEqual({ text: "zebra" });
  const onDocument = () => ({ index: { _index: index } });
  const bulk = { datasource: notes(), onDocument, flushBytes: 2000, refreshOnCompletion: true };
  expect(await client.helpers.bulk(bulk)).toMatchObject({ successful: 250, failed: 0 });
  expect((await client.search({ index, query })).hits.hits).toMatchObject([{ _id: "a/b" }]);
  expect(await client.helpers.search({ index, size: 200 })).toHaveLength(200);

  const scrolled = new Set();
  const scroll = { index, size: 40, query: { match: { text: "plain" } } };
  for await (const { n } of client.helpers.scrollDocuments(scroll)) scrolled.add(n);
  expect(scrolled.size).toBe(225);
  expect(await client.cat.indices({ index, format: "json" })).toMatchObject([
    { "docs.count": "251" },
  ]);
  expect((await client.rankEval({ index, ...rankEval(index) })).metric_score).toBe(1);

  await expect(client.search({ index: "absent" })).rejects.toMatchObject(
    failure(404, "index_not_found_exception"),
  );
  await expect(client.search({ index, query: { trem: {} } })).rejects.toMatchObject(
    failure(400, "parsing_exception"),
  );
  await client.close();
});

test("Elastic's client sends a bulk and batches of searches as its own kind of NDJSON", async () => {
  const node = `${url}/api/elasticsearch-9`;
  const client = new Elastic9Client({ node, auth: { apiKey: TOKEN } });
  const index = "batched";
  await client.bulk({ index, operations: notes().flatMap((note) => [{ index: {} }, note]) });
  const batch = client.helpers.msearch({ operations: 2 });
  const found = await Promise.all(
    ["round", "plain"].map((text) => batch.search({ index }, { query: { match: { text } } })),
  );
  batch.stop();
  expect(found.map(({ body }) => body.hits.total)).toMatchObject([{ value: 25 }, { value: 225 }]);
  await client.close();
});

test("Elastic's client refuses an OpenSearch dialect, as it does OpenSearch", async () => {
  const client = new Elastic9Client({ node: `${url}/api/opensearch-3`, auth: { bearer: TOKEN } });
  await expect(client.info()).rejects.toMatchObject({ name: "ProductNotSupportedError" });
  await client.close();
});

test.each([
  ["opensearch-3", /^3\./],
  ["opensearch-2", /^2\./],
  ["engine", /^2\./],
])("OpenSearch's client at /api/%s, with gzip", async (base, version) => {
  const node = `${url}/api/${base}`;
  const auth = { username: "anyone", password: TOKEN };
  const client = new OpenSearchClient({
    node,
    auth,
    compression: "gzip",
    suggestCompression: true,
  });
  const index = `open-${base}`;
  expect((await client.ping()).body).toBe(true);
  expect((await client.info()).body.version.number).toMatch(version);
  expect((await client.indices.exists({ index })).body).toBe(false);

  await client.index({ index, id: "a/b", body: { text: "zebra" }, refresh: true });
  expect((await client.get({ index, id: "a/b" })).body._source).toEqual({ text: "zebra" });
  const onDocument = () => ({ index: { _index: index } });
  const bulk = { datasource: notes(), onDocument, flushBytes: 2000, refreshOnCompletion: true };
  expect(await client.helpers.bulk(bulk)).toMatchObject({ successful: 250, failed: 0 });
  const found = await client.search({ index, body: { query } });
  expect(found.body.hits.hits).toMatchObject([{ _id: "a/b" }]);
  expect(await client.helpers.search({ index, body: { size: 200 } })).toHaveLength(200);

  const scrolled = new Set();
  const scroll = { index, size: 40, body: { query: { match: { text: "plain" } } } };
  for await (const { n } of client.helpers.scrollDocuments(scroll)) scrolled.add(n);
  expect(scrolled.size).toBe(225);
  const listed = await client.cat.indices({ index, format: "json" });
  expect(listed.body).toMatchObject([{ "docs.count": "251" }]);
  expect((await client.rankEval({ index, body: rankEval(index) })).body.metric_score).toBe(1);

  await expect(client.search({ index: "absent" })).rejects.toMatchObject(
    failure(404, "index_not_found_exception"),
  );
  await expect(client.create({ index, id: "a/b", body: {} })).rejects.toMatchObject(
    failure(409, "version_conflict_engine_exception"),
  );
  await client.close();
});
