import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { bulkOf, cleanUp, failedStart, newFolder, numbered, startServer } from "./support";
import type { TestServer } from "./support";

afterEach(cleanUp);

function fixtureCopy(version: string) {
  const folder = newFolder();
  cpSync(new URL(`../fixtures/${version}/data-folder`, import.meta.url), folder, {
    recursive: true,
  });
  return folder;
}

const health = async ({ http }: TestServer) => (await http("GET", "/api/health")).json;
const count = async ({ http }: TestServer, base: string) =>
  (await http("GET", `/api/${base}/_count`)).json.count;

test("each dialect starts on first use, and keeps its own indices through a crash", async () => {
  const server = await startServer();
  expect(await health(server)).toMatchObject({
    dialect: "opensearch-2",
    dialects: { "opensearch-2": { status: "ready" }, "opensearch-3": { status: "idle" } },
  });
  expect(readdirSync(server.folder)).not.toContain("opensearch-3");
  const sizes = { "elasticsearch-9": 13, "opensearch-3": 7, "opensearch-2": 5 };
  for (const name of DIALECT_NAMES) {
    await server.http("POST", `/api/${name}/a/_bulk`, numbered(sizes[name]));
  }
  expect(await count(server, "engine")).toBe(5);
  await server.stop("SIGKILL");

  const again = await startServer({ folder: server.folder, args: ["--dialect", "opensearch-3"] });
  expect((await health(again)).dialect).toBe("opensearch-3");
  expect((await again.engine("GET", "/")).json.version.number).toMatch(/^3\./);
  expect(await count(again, "engine")).toBe(7);
  for (const name of DIALECT_NAMES) expect(await count(again, name)).toBe(sizes[name]);
  expect((await again.http("GET", "/api/solr")).json.error.hint).toContain("/api/opensearch-3");
});

test("a version 1 folder is opensearch-2's whatever --dialect says, and is not rewritten", async () => {
  const folder = fixtureCopy("v1");
  const server = await startServer({ folder, args: ["--dialect", "elasticsearch-9"] });
  expect(await count(server, "engine")).toBe(0);
  expect(await count(server, "opensearch-2")).toBe(3);
  await server.stop();
  const log = (parent: string) => readFileSync(join(parent, "indices.sqlite"));
  expect(log(folder).equals(log(fixtureCopy("v1")))).toBe(true);
});

test("a version 2 data folder opens", async () => {
  const { http } = await startServer({ folder: fixtureCopy("v2") });
  const scores = [];
  for (const name of DIALECT_NAMES) {
    const query = { match: { title: "LIGHTHOUSE" } };
    const { hits } = (await http("POST", `/api/${name}/recent/_search`, { query })).json.hits;
    expect(hits).toMatchObject([{ _index: "books", _id: "1", _source: { shelf: name } }]);
    expect((await http("GET", `/api/${name}/books/_doc/2`)).json._version).toBe(2);
    expect((await http("GET", `/api/${name}/books/_doc/3`)).status).toBe(404);
    scores.push(hits[0]._score);
  }
  expect(scores[2] / scores[1]).toBeCloseTo(2.2);
  expect((await http("GET", "/api/links/ojoLvATA4tYQHeNlLzolCY")).text).toBe("# A short link\n");
});

test("one dialect's log is never read as another's", async () => {
  const folder = join(fixtureCopy("v2"), "elasticsearch-9");
  expect(await failedStart({ folder })).toMatch(/holds the indices of elasticsearch-9, where/);
});

test("a damaged dialect fails alone, and opens once it is restored", async () => {
  const folder = fixtureCopy("v2");
  const file = join(folder, "opensearch-3", "indices.sqlite");
  const whole = readFileSync(file);
  writeFileSync(file, "text ".repeat(999));
  const server = await startServer({ folder });
  const refused = await server.http("GET", "/api/opensearch-3/_count");
  expect(refused.status).toBe(500);
  expect(refused.text).not.toContain(folder);
  await expect.poll(server.log).toContain(`${file} is damaged`);
  expect((await health(server)).dialects["opensearch-3"].status).toBe("failed");
  expect(await count(server, "engine")).toBe(2);
  writeFileSync(file, whole);
  expect(await count(server, "opensearch-3")).toBe(2);
});

test("the token and --public hold for every dialect", async () => {
  const env = { SCOREBOOK_TOKEN: "a-token" };
  const [closed, open] = [await startServer({ env }), await startServer({ args: ["--public"] })];
  for (const name of DIALECT_NAMES) {
    expect((await closed.http("GET", `/api/${name}/_search`)).status).toBe(401);
    expect((await open.http("PUT", `/api/${name}/a`)).status).toBe(403);
    expect((await open.http("GET", `/api/${name}/_search`)).status).toBe(200);
  }
});

test("what one dialect holds, another cannot take until it is given back", async () => {
  const server = await startServer({ args: ["--memory", "96"] });
  const filler = "x".repeat(1_000_000);
  const write = async (name: string, id: number) =>
    (await server.http("POST", `/api/${name}/big/_bulk`, bulkOf([[id, { filler }]]))).status;
  const fill = async (name: string) => {
    let written = 0;
    while (written < 100 && (await write(name, written)) === 200) written++;
    return written;
  };
  for (const name of ["opensearch-3", "engine"]) {
    await server.http("PUT", `/api/${name}/big`, { mappings: { enabled: false } });
  }
  const [first, second] = [await fill("opensearch-3"), await fill("engine")];
  expect(first).toBeGreaterThan(20);
  expect(second).toBeLessThan(first / 2);
  await server.http("DELETE", "/api/opensearch-3/big");
  await expect.poll(() => write("engine", 100), { timeout: 20_000 }).toBe(200);
  expect(await fill("engine")).toBeGreaterThan(first / 2);
});

test("a dialect whose indices do not fit beside the others is not opened", async () => {
  const roomy = await startServer();
  await roomy.http("PUT", "/api/opensearch-3/big", { mappings: { enabled: false } });
  const filler = "x".repeat(1_000_000);
  const documents = Array.from({ length: 70 }, (_, id): [number, object] => [id, { filler }]);
  await roomy.http("POST", "/api/opensearch-3/big/_bulk", bulkOf(documents));
  await roomy.stop();
  const small = await startServer({ folder: roomy.folder, args: ["--memory", "64"] });
  expect((await small.http("GET", "/api/opensearch-3/_count")).status).toBe(500);
  await expect.poll(small.log).toMatch(/opensearch-3 do not fit in memory/);
  await expect.poll(async () => (await small.engine("PUT", "/a/_doc/1", {})).status).toBe(201);
});
