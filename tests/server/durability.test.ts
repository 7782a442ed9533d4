import { cpSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { afterEach, describe, expect, test } from "vitest";
import { bulkOf, cleanUp, COMMAND, failedStart, newFolder, numbered } from "./support";
import { startServer, type TestServer } from "./support";

afterEach(cleanUp);

const FIXTURE = new URL("../fixtures/v1/data-folder", import.meta.url);

function fixtureCopy() {
  const folder = newFolder();
  cpSync(FIXTURE, folder, { recursive: true });
  return folder;
}

/** All that a client can see, with scores, versions and sequence numbers. */
async function everything({ engine }: TestServer) {
  const query = { bool: { should: [{ match: { text: "word3 word5" } }, { match_all: {} }] } };
  const search = { query, size: 9000, version: true, seq_no_primary_term: true };
  return {
    indices: (await engine("GET", "/_all")).json,
    hits: (await engine("POST", "/_search", search)).json.hits.hits,
    script: (await engine("GET", "/_scripts/double")).json,
  };
}

function flipByte(file: string, at: (bytes: Buffer) => number) {
  const bytes = readFileSync(file);
  bytes[at(bytes)] ^= 1;
  writeFileSync(file, bytes);
}

test("a restart changes no answer, from the snapshot, past it, or without it", async () => {
  let server = await startServer();
  const { folder } = server;
  const snapshot = join(folder, "snapshot.cache");
  await server.engine("PUT", "/a", { settings: { number_of_shards: 3 }, aliases: { all: {} } });
  await server.engine("POST", "/a/_bulk", numbered(2500));
  await server.engine("PUT", "/_scripts/double", { script: { lang: "painless", source: "2" } });
  await server.engine("DELETE", "/a/_doc/7");
  await server.stop();
  expect(existsSync(snapshot)).toBe(true);

  server = await startServer({ folder });
  await server.engine("PUT", "/a/_doc/r?routing=x", '{"big": 9007199254740993, "n": 1.0}');
  await server.engine("POST", "/a/_update/5", { doc: { text: "word3 word3" } });
  await server.engine("POST", "/gone/_bulk", numbered(13));
  await server.engine("DELETE", "/gone");
  await server.engine("POST", "/gone/_bulk", numbered(7));
  const before = await everything(server);
  expect(before.hits).toHaveLength(2507);

  const spoilers = [
    () => {},
    () => flipByte(snapshot, (b) => b.length >> 1),
    () => rmSync(snapshot),
  ];
  for (const spoil of spoilers) {
    await server.stop(spoil === spoilers[0] ? "SIGKILL" : "SIGTERM");
    spoil();
    server = await startServer({ folder });
    expect(await everything(server)).toEqual(before);
  }
  expect((await server.engine("GET", "/a/_source/r?routing=x")).text).toContain('993, "n": 1.0');
  expect((await server.engine("PUT", "/a/_doc/7", {})).json._version).toBe(3);
});

test("rewritten and deleted documents give their disk space back", async () => {
  let server = await startServer();
  const { folder } = server;
  for (let round = 0; round < 12; round++) await server.engine("POST", "/a/_bulk", numbered(500));
  await server.engine("POST", "/gone/_bulk", numbered(3000));
  await server.engine("DELETE", "/gone");
  const last = (await server.engine("DELETE", "/a/_doc/7")).json;
  const before = await everything(server);
  await server.stop();
  expect(statSync(join(folder, "indices.sqlite")).size).toBeLessThan(100_000);

  rmSync(join(folder, "snapshot.cache"), { force: true });
  server = await startServer({ folder });
  expect(await everything(server)).toEqual(before);
  const next = (await server.engine("PUT", "/a/_doc/7", {})).json;
  expect([next._version, next._seq_no]).toEqual([last._version + 1, last._seq_no + 1]);
});

test("so does an index of a few large documents", async () => {
  const server = await startServer();
  await server.engine("PUT", "/big", { mappings: { enabled: false } });
  await server.engine("PUT", "/big/_doc/1", { filler: "x".repeat(9e6) });
  await server.engine("DELETE", "/big");
  await server.stop();
  expect(statSync(join(server.folder, "indices.sqlite")).size).toBeLessThan(100_000);
});

test("a write that the disk cannot take is refused, and leaves no trace", async () => {
  const command = ["sh", "-c", 'ulimit -f 2048 && exec "$@"', "sh", ...COMMAND];
  const server = await startServer({ command });
  await server.engine("POST", "/a/_bulk", numbered(13));
  const { json } = await server.engine("POST", "/a/_bulk", bulkOf([[99, { x: " ".repeat(3e6) }]]));
  expect(json.status).toBe(507);
  expect(json.error.reason).toMatch(/not saved: the disk is full/);
  expect((await server.engine("GET", "/a/_count")).json.count).toBe(13);
  expect((await server.engine("PUT", "/a/_doc/later", {})).status).toBe(201);
  await server.stop("SIGKILL");
  const again = await startServer({ folder: server.folder });
  expect((await again.engine("GET", "/a/_count")).json.count).toBe(14);
});

test("a second server on the folder is refused, and the first goes on", async () => {
  const server = await startServer();
  expect(await failedStart({ folder: server.folder })).toMatch(
    /in use by another Scorebook server/,
  );
  expect((await server.engine("PUT", "/a/_doc/1", {})).status).toBe(201);
});

describe("a folder that cannot be read is named, and left as it is", () => {
  function setVersion(file: string) {
    const database = new DatabaseSync(file);
    database.exec("PRAGMA user_version = 3");
    database.close();
  }

  test.each<[string, (file: string) => void, RegExp]>([
    ["a newer format", setVersion, /format version 3, which is newer/],
    ["a changed bit", (file) => flipByte(file, (b) => b.indexOf("Lighthouse")), /its checksum/],
    ["a cut", (file) => writeFileSync(file, readFileSync(file).subarray(0, 12_000)), /is damaged/],
    ["no content", (file) => writeFileSync(file, ""), /is damaged: it is empty/],
    ["another kind of file", (file) => writeFileSync(file, "text ".repeat(999)), /is damaged/],
  ])("%s", async (_name, harm, message) => {
    const folder = fixtureCopy();
    const file = join(folder, "indices.sqlite");
    harm(file);
    const before = readFileSync(file);
    const log = await failedStart({ folder });
    expect(log).toMatch(message);
    expect(log).toContain(file);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

test("a version 1 data folder opens", async () => {
  const { engine, http } = await startServer({ folder: fixtureCopy() });
  const found = await engine("POST", "/recent/_search", {
    query: { match: { title: "LIGHTHOUSE" } },
  });
  expect(found.json.hits.hits).toMatchObject([{ _index: "books", _id: "1" }]);
  expect((await engine("GET", "/books/_count")).json.count).toBe(3);
  expect((await engine("GET", "/books/_doc/2")).json).toMatchObject({ _version: 2 });
  expect((await engine("GET", "/books/_doc/3")).status).toBe(404);
  const routed = await engine("GET", "/books/_doc/4?routing=shelf");
  expect(routed.text).toContain('{"title": "Café Ledger", "isbn": 9007199254740993}');
  expect((await engine("GET", "/_cat/indices?h=index")).text.trim()).toBe("books");
  expect((await engine("GET", "/_scripts/kept")).json.script.source).toBe("1 + 1");
  expect((await engine("GET", "/_scripts/dropped")).status).toBe(404);
  expect((await http("GET", "/api/links/ojoLvATA4tYQHeNlLzolCY")).text).toBe("# A short link\n");
});
