import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createPersistentEngine } from "@/engine/persistence";
import { isWrite } from "@/lib/notebook/run/effects";
import { isRead, isSearch } from "@/lib/targets/request-kind";
import { readCases } from "../conformance/case-file";
import { engineSender, printFinding, replay } from "../conformance/judge";
import { scratchEngine } from "../engine/support";

const ELASTIC = { dialect: "elasticsearch-9" };

afterEach(() => void vi.useRealTimers());

describe.each(["elasticsearch-9", "opensearch-3"])(
  "%s keeps house as its server did",
  (dialect) => {
    const file = new URL(`../conformance/dialects/housekeeping/${dialect}.json`, import.meta.url);
    test.each(readCases(fileURLToPath(file)))("$name", async (recorded) => {
      const tally = await replay(await engineSender({ strict: true, dialect }), [recorded]);
      expect(tally.findings.map((found) => printFinding(found, true))).toEqual([]);
      expect(tally.same).toBeGreaterThan(0);
    });
  },
);

describe("a point in time", () => {
  const documents = Array.from({ length: 13 }, (_, n) => ({ n, t: n % 2 ? "red fox" : "fox" }));

  test.each([
    ["elasticsearch-9", "_pit", "id"],
    ["opensearch-2", "_search/point_in_time", "pit_id"],
  ])("on %s keeps its hits and scores while documents change", async (dialect, api, key) => {
    const { ok, load } = await scratchEngine({ dialect });
    await load("a", { settings: { number_of_shards: 2 } }, documents);
    const query = { match: { t: "red fox" } };
    const before = await ok("POST", "/a/_search", { query });
    const pit = { id: (await ok("POST", `/a/${api}?keep_alive=1m`))[key] };
    await ok("POST", "/a/_delete_by_query", { query: { range: { n: { lt: 7 } } } });
    await ok("PUT", "/a/_doc/8", { n: 99, t: "red" });
    expect((await ok("POST", "/_search", { pit, query })).hits).toEqual(before.hits);
    expect((await ok("GET", "/a/_count")).count).toBe(6);
  });

  test("pages through ties by its own tie-breaker, and its slices hold each document once", async () => {
    const { ok, load } = await scratchEngine(ELASTIC);
    await load("a", { settings: { number_of_shards: 2 } }, documents);
    const pit = { id: (await ok("POST", "/a/_pit?keep_alive=1m")).id };
    const hitsOf = async (body) => (await ok("POST", "/_search", { pit, ...body })).hits.hits;
    const [paged, sliced] = [[], []];
    for (let page = 0; page < 5; page++) {
      paged.push(
        ...(await hitsOf({ size: 3, sort: "t.keyword", search_after: paged.at(-1)?.sort })),
      );
      sliced.push(...(await hitsOf({ slice: { id: page, max: 5 } })));
    }
    for (const hits of [paged, sliced])
      expect(hits.map((hit) => hit._source.n).sort((a, b) => a - b)).toEqual(
        documents.map(({ n }) => n),
      );
  });

  test("lasts while it is used, and ends when it is left, closed or one too many", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const { ok, send, load } = await scratchEngine(ELASTIC);
    await load("a", {}, documents);
    const open = () => send("POST", "/a/_pit?keep_alive=1m");
    const statusAfter = async (seconds, id) => {
      vi.advanceTimersByTime(seconds * 1000);
      return (await send("POST", "/_search", { pit: { id } })).status;
    };
    const { id } = (await open()).json;
    for (const [seconds, status] of [
      [50, 200],
      [50, 200],
      [61, 404],
    ])
      expect(await statusAfter(seconds, id)).toBe(status);
    const closed = (await open()).json.id;
    expect(await ok("DELETE", "/_pit", { id: closed })).toEqual({ succeeded: true, num_freed: 1 });
    expect(await statusAfter(0, closed)).toBe(404);
    for (let count = 0; count < 300; count++) expect((await open()).status).toBe(200);
    expect((await open()).status).toBe(429);
  });

  test("has the same id each time a notebook runs, and one that nobody can guess on a server", async () => {
    const idFrom = async (engine) => {
      await engine.request("PUT", "/a");
      return JSON.parse((await engine.request("POST", "/a/_pit?keep_alive=1m")).body).id;
    };
    const inPage = async () => idFrom((await scratchEngine(ELASTIC)).engine);
    expect(await inPage()).toBe(await inPage());
    expect(await idFrom(await createPersistentEngine(ELASTIC))).toMatch(/^pit-[0-9a-f]{32}$/);
  });
});

test("templates, settings, streams and closed indices outlast a replay, a compaction and a restore", async () => {
  const [first, ...others] = await Promise.all([1, 2, 3, 4].map(() => createPersistentEngine({})));
  const ask = async (engine, line, body?) => {
    const answer = await engine.request(...line.split(" "), body && JSON.stringify(body));
    return { status: answer.status, ...JSON.parse(answer.body) };
  };
  const mappings = { properties: { k: { type: "keyword" } } };
  const shouting = { analyzer: { loud: { tokenizer: "standard", filter: ["uppercase"] } } };
  for (const [line, body] of [
    ["PUT /_component_template/c", { template: { mappings } }],
    ["PUT /_index_template/t", { index_patterns: "logs*", composed_of: ["c"], data_stream: {} }],
    ["PUT /_template/gone", { index_patterns: "gone" }],
    ["DELETE /_template/gone"],
    ["POST /logs/_doc", { "@timestamp": "2020-01-01" }],
    ["POST /logs/_rollover"],
    ["PUT /a/_doc/1", { t: "x" }],
    ["POST /a/_close"],
    ["PUT /a/_settings", { analysis: shouting }],
    ["POST /a/_open"],
    ["PUT /a/_mapping", { properties: { u: { type: "text", analyzer: "loud" } } }],
    ["PUT /a/_doc/2", { u: "fox" }],
    ["PUT /a/_block/write"],
    ["PUT /a/_clone/b"],
    ["POST /a/_close"],
    ["PUT /_cluster/settings", { persistent: { "action.auto_create_index": "logs*" } }],
  ])
    expect((await ask(first, line, body)).status, line).toBeLessThan(300);
  const records = first.takeRecords();
  await others[0].replay(records);
  await others[1].replay([...first.compact(records)]);
  await others[2].restore(structuredClone(first.snapshot()));
  for (const engine of others) {
    expect((await ask(engine, "GET /a/_count")).error.type).toBe("index_closed_exception");
    expect((await ask(engine, "GET /b/_count", { query: { term: { u: "FOX" } } })).count).toBe(1);
    expect((await ask(engine, "GET /_template/gone")).status).toBe(404);
    expect((await ask(engine, "PUT /other/_doc/1", {})).status).toBe(404);
    const added = await ask(engine, "POST /logs/_doc", { "@timestamp": "2021-01-01" });
    expect(added._index).toBe(".ds-logs-000002");
    await ask(engine, "PUT /_data_stream/logs2");
    expect((await ask(engine, "GET /logs2/_field_caps?fields=k")).fields.k).toHaveProperty(
      "keyword",
    );
  }
});

test("_terms_enum lists the live terms of a keyword field, over shards and in order", async () => {
  const { ok, load } = await scratchEngine(ELASTIC);
  const tags = ["kibana", "Kiwi", "kite", "kibana", "logs", "kin"].map((tag) => ({ tag }));
  await load("a", { settings: { number_of_shards: 2 } }, tags);
  await ok("DELETE", "/a/_doc/6");
  const terms = async (body) =>
    (await ok("POST", "/a/_terms_enum", { field: "tag.keyword", ...body })).terms;
  expect(await terms({ string: "ki" })).toEqual(["kibana", "kite"]);
  expect(await terms({ string: "KI", case_insensitive: true, size: 2 })).toEqual([
    "Kiwi",
    "kibana",
  ]);
  expect(await terms({ search_after: "kibana" })).toEqual(["kite", "logs"]);
  expect(await terms({ index_filter: { match_none: {} } })).toEqual([]);
});

test("what only a machine could tell is null, and a name's date math is today's", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.UTC(2024, 2, 22, 20) });
  const { ok } = await scratchEngine();
  const [node] = await ok("GET", "/_cat/nodes?format=json");
  expect(node).toMatchObject({ name: "scorebook", "heap.percent": null, cpu: null });
  const nameOf = async (name) => (await ok("POST", `/${encodeURIComponent(name)}/_doc`, {}))._index;
  expect(await nameOf("<a-{now/d}>")).toBe("a-2024.03.22");
  expect(await nameOf("<a-{now/M-1M{yyyy.MM}}>")).toBe("a-2024.02");
  expect(await nameOf("<a-{now/d{yyyy.MM.dd|+12:00}}>")).toBe("a-2024.03.23");
});

test.each([
  ["elasticsearch-9", "/_security/user/a", "security"],
  ["elasticsearch-9", "/_ilm/policy/a", "lifecycle policies"],
  ["elasticsearch-9", "/_query", "ES|QL"],
  ["opensearch-2", "/_snapshot/a/b", "snapshots"],
  ["opensearch-2", "/_plugins/_ppl", "PPL"],
  ["opensearch-3", "/_plugins/_ml/models/_search", "machine learning"],
])("on %s, %s is a 501 about %s", async (dialect, path, subject) => {
  const { status, json } = await (await scratchEngine({ dialect })).send("POST", path, {});
  expect([status, json.error.reason]).toEqual([
    501,
    expect.stringContaining(`support ${subject}:`),
  ]);
});

test.each([
  // Whether a notebook replays it, whether it changes no data, and whether a visitor may send it.
  ["PUT /_index_template/t", true, false, false],
  ["POST /_index_template/t", true, false, false],
  ["POST /_index_template/_simulate_index/a", false, true, false],
  ["POST /a/_close", true, false, false],
  ["POST /a/_rollover", true, false, false],
  ["PUT /_cluster/settings", true, false, false],
  ["POST /a/_pit", true, true, false],
  ["POST /a/_terms_enum", false, true, true],
])("%s is known for what it does", (line, ...kinds) => {
  const [method, path] = line.split(" ");
  expect([isWrite({ method, path }), isRead(method, path), isSearch(method, path)]).toEqual(kinds);
});

test("OpenSearch lists `composed_of` only for an index template that has a `template`", async () => {
  const { ok } = await scratchEngine({ dialect: "opensearch-2" });
  const stored = async (body) => {
    await ok("PUT", "/_index_template/t", { index_patterns: ["t*"], ...body });
    return (await ok("GET", "/_index_template/t")).index_templates[0].index_template;
  };
  expect(await stored({})).toEqual({ index_patterns: ["t*"] });
  expect((await stored({ template: {} })).composed_of).toEqual([]);
});

test("a flattened field scores alike whatever its `similarity` and `index_options`", async () => {
  const { ok, load } = await scratchEngine(ELASTIC);
  const specs = { type: "flattened", similarity: "boolean", index_options: "freqs" };
  const documents = [{ specs: { a: "red" } }, { specs: { a: "red", b: "red" } }];
  await load("a", { mappings: { properties: { specs } } }, documents);
  const { hits } = await ok("POST", "/a/_search", { query: { match: { specs: "red" } } });
  expect(hits.hits.map(({ _score }) => _score)).toEqual([0.18232156, 0.18232156]);
});
