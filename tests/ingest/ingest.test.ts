// What no recorded answer shows: Elasticsearch's own processors, limits, and restarts.
import { expect, test } from "vitest";
import { createPersistentEngine } from "@/engine/persistence";
import { isWrite } from "@/lib/notebook/run/effects";
import { isRead } from "@/lib/targets/request-kind";
import { scratchEngine } from "../engine/support";

async function simulate(processors, _source, dialect = "elasticsearch-9") {
  const { send } = await scratchEngine({ dialect });
  const body = { pipeline: { processors }, docs: [{ _source }] };
  const { status, json } = await send("POST", "/_ingest/pipeline/_simulate", body);
  return { status, source: json.docs?.[0].doc?._source, error: json.error ?? json.docs[0].error };
}

const user = {
  last_name: "Smith",
  first_name: "John",
  date_of_birth: "1980-01-15",
  is_active: true,
};
const flow = {
  source: { ip: "123.124.125.126", port: 12345 },
  destination: { ip: "55.56.57.58", port: 80 },
  network: { transport: "TCP" },
};
const shout = (field) => ({ uppercase: { field } });

test.each([
  // The two hashes are those that Elastic's manual prints.
  [
    { fingerprint: { fields: ["user"] } },
    { user },
    { user, fingerprint: "WbSUPW4zY1PBPehh2AA/sSxiRjw=" },
  ],
  [
    { community_id: {} },
    flow,
    { ...flow, network: { transport: "TCP", community_id: "1:9qr9Z1LViXcNwtLVOHZ3CL8MlyM=" } },
  ],
  [{ set: { field: "b", copy_from: "a" } }, { a: [{ x: 1 }] }, { a: [{ x: 1 }], b: [{ x: 1 }] }],
  [{ remove: { keep: "a.b" } }, { a: { b: 1, c: 2 }, d: 3 }, { a: { b: 1 } }],
  [{ dot_expander: { field: "*" } }, { "a.b": 1, "a.c": 2 }, { a: { b: 1, c: 2 } }],
  [{ foreach: { field: "o", processor: shout("_ingest._key") } }, { o: { a: 1 } }, { o: { A: 1 } }],
  [{ terminate: {}, fail: { message: "not reached" } }, { a: 1 }, { a: 1 }],
  [{ bytes: { field: "a" } }, { a: "1.5kb" }, { a: 1536 }],
  [
    { uri_parts: { field: "u", keep_original: false, remove_if_successful: true } },
    { u: "http://me:pw@example.com:80/a%20b.gif?k=v#top" },
    {
      url: {
        ...{ scheme: "http", domain: "example.com", port: 80, path: "/a b.gif", extension: "gif" },
        ...{ query: "k=v", fragment: "top", user_info: "me:pw", username: "me", password: "pw" },
      },
    },
  ],
])("Elasticsearch runs %j as its manual says", async (processor, before, after) => {
  expect((await simulate([processor], before)).source).toEqual(after);
});

test.each([
  { geoip: { field: "a" } },
  { user_agent: { field: "a" } },
  { grok: { field: "a", patterns: ["%{HAPROXYHTTP}"] } },
  { date: { field: "a", formats: ["d MMMM"], locale: "fr", ignore_failure: true } },
])("what needs data that Scorebook lacks is a 501: %j", async (processor) => {
  expect((await simulate([processor], { a: "3 mai" })).status).toBe(501);
});

test("a reindex from another server is a 501", async () => {
  const { send } = await scratchEngine();
  const source = { index: "a", remote: { host: "http://remote.invalid:9200" } };
  expect((await send("POST", "/_reindex", { source, dest: { index: "b" } })).status).toBe(501);
});

test("a pipeline that keeps doubling a document meets a limit", async () => {
  const doubling = Array.from({ length: 40 }, (_, at) => ({
    set: { field: `a.${at}`, copy_from: "a" },
  }));
  expect((await simulate(doubling, { a: {} })).error.reason).toContain("limit of 1000000 steps");
  const definitions = Array.from({ length: 40 }, (_, at) => [`P${at}`, `%{P${at + 1}}`.repeat(2)]);
  const pattern_definitions = { ...Object.fromEntries(definitions), P40: "x" };
  const grok = { field: "a", patterns: ["%{P0}"], pattern_definitions };
  expect((await simulate([{ grok }], {})).error.reason).toContain("limit of 200000 characters");
});

test("a template's pipeline runs on the first document, and can name the index by its date", async () => {
  const { ok } = await scratchEngine({ dialect: "opensearch-3" });
  const monthly = { field: "at", date_rounding: "M", index_name_prefix: "logs-" };
  await ok("PUT", "/_ingest/pipeline/monthly", { processors: [{ date_index_name: monthly }] });
  const template = { settings: { default_pipeline: "monthly" } };
  await ok("PUT", "/_index_template/inbox", { index_patterns: ["inbox"], template });
  const written = await ok("PUT", "/inbox/_doc/1", { at: "2016-04-25T12:02:01.789Z" });
  expect(written._index).toBe("logs-2016-04-01");
});

test("pipelines and completions survive a restart, by records or by a snapshot", async () => {
  const [first, replayed, restored] = await Promise.all(
    [1, 2, 3].map(() => createPersistentEngine({})),
  );
  const send = async (engine, method, path, body) =>
    JSON.parse((await engine.request(method, path, JSON.stringify(body))).body);
  const set = { if: "ctx.name != null", field: "start", value: "{{name}}" };
  await send(first, "PUT", "/_ingest/pipeline/starts", { processors: [{ set }] });
  await send(first, "PUT", "/trees", {
    settings: { default_pipeline: "starts" },
    mappings: { properties: { start: { type: "completion" } } },
  });
  await send(first, "PUT", "/trees/_doc/1", { name: "Almond" });
  await send(first, "PUT", "/trees/_doc/1", { name: "Alder" });
  await replayed.replay(first.takeRecords());
  await restored.restore(structuredClone(first.snapshot()));
  for (const engine of [first, replayed, restored]) {
    await send(engine, "PUT", "/trees/_doc/2", { name: "Ash" });
    const { suggest } = await send(engine, "POST", "/trees/_search", {
      suggest: { names: { prefix: "a", completion: { field: "start" } } },
    });
    expect(suggest.names[0].options.map(({ text }) => text)).toEqual(["Alder", "Ash"]);
  }
});

test.each([
  ["POST", "/_ingest/pipeline/_simulate?verbose", false],
  ["POST", "/_ingest/pipeline/mine/_simulate", false],
  ["GET", "/_ingest/pipeline/mine", false],
  ["PUT", "/_ingest/pipeline/mine", true],
  ["PUT", "/_ingest/pipeline/_simulate", true],
  ["DELETE", "/_ingest/pipeline/mine", true],
  ["POST", "/_reindex", true],
])("%s %s is a write for replay and for access: %s", (method, path, writes) => {
  expect([isWrite({ method, path }), isRead(method, path)]).toEqual([writes, !writes]);
});
