import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  MAX_BODY_BYTES,
  MAX_BYTES_IN_FLIGHT,
  MAX_LINK_BYTES,
  MAX_WAITING_REQUESTS,
} from "@/server/limits";
import { bulkOf, cleanUp, numbered, startServer, type TestServer } from "./support";

let server: TestServer;

/** Minutes of work: a script of many steps for each of many documents. */
const source = "double s = 0; for (int i = 0; i < 90000; i++) { s += i } return s";
const SLOW = { query: { script_score: { query: { match_all: {} }, script: { source } } } };

beforeAll(async () => {
  server = await startServer({ args: ["--timeout", "3600"] });
  await server.engine("POST", "/things/_bulk", numbered(13_000));
});
afterAll(cleanUp);

test("GET carries a body, directly or in a browser's disguise", async () => {
  const query = { query: { range: { n: { lt: 7 } } } };
  expect((await server.engine("GET", "/things/_count", query)).json.count).toBe(7);
  const headers = { "x-scorebook-method": "GET" };
  await server.engine("POST", "/things/_doc/3", { n: -1 }, { headers });
  expect((await server.engine("GET", "/things/_doc/3")).json._source.n).toBe(3);
});

test("the base URL answers with and without its slash", async () => {
  for (const path of ["", "/", "?pretty"]) {
    expect((await server.engine("GET", path)).json.version.number).toMatch(/^\d+\./);
  }
});

test("an id keeps its slash and its accents", async () => {
  await server.engine("PUT", "/odd/_doc/a%2Fb%C3%A9", { name: "é" });
  expect((await server.engine("GET", "/odd/_search")).json.hits.hits[0]._id).toBe("a/bé");
});

test("gzip works in both directions", async () => {
  const headers = { "content-encoding": "gzip", "accept-encoding": "gzip" };
  const answer = await server.engine("POST", "/things/_search", gzipSync('{"size":500}'), {
    headers,
  });
  expect(JSON.parse(gunzipSync(answer.bytes).toString()).hits.hits).toHaveLength(500);
  expect((await server.engine("POST", "/_search", "{}", { headers })).status).toBe(400);
});

test("a body past the limit is refused, declared or compressed", async () => {
  const declared = { "content-length": `${MAX_BODY_BYTES + 1}`, connection: "close" };
  expect((await server.engine("POST", "/_bulk", "", { headers: declared })).status).toBe(413);
  const swelling = gzipSync(Buffer.alloc(MAX_BODY_BYTES + 1, " "), { level: 1 });
  const headers = { "content-encoding": "gzip" };
  const { json } = await server.engine("POST", "/_bulk", swelling, { headers });
  expect(json).toMatchObject({ status: 413, error: { reason: expect.stringMatching(/100 MB/) } });
});

test("health answers during a long request, which stops when its client leaves", async () => {
  const leave = new AbortController();
  const slow = server.engine("POST", "/things/_search", SLOW, { signal: leave.signal });
  for (let count = 0; count < 20; count++) {
    expect((await server.http("GET", "/api/health")).json.status).toBe("ready");
  }
  leave.abort();
  await expect(slow).rejects.toThrow("aborted");
  expect((await server.engine("GET", "/things/_count")).json.count).toBe(13_000);
});

test("a request is stopped at the time limit, and the next one answers", async () => {
  const { engine, stop, folder } = await startServer();
  await engine("POST", "/things/_bulk", numbered(3000));
  await stop();
  const hurried = await startServer({ folder, args: ["--timeout", "0.3"] });
  const { json } = await hurried.engine("POST", "/things/_search", SLOW);
  expect(json).toMatchObject({ status: 504, error: { type: "timeout_exception" } });
  expect((await hurried.engine("GET", "/things/_doc/2999")).json.found).toBe(true);
  expect(hurried.log()).not.toContain("would not stop");
});

test("writes are refused at the memory limit, until an index is deleted", async () => {
  const small = await startServer({ args: ["--memory", "64"] });
  await small.engine("PUT", "/big", { mappings: { enabled: false } });
  const write = (id: number) => small.engine("POST", "/big/_bulk", bulkOf([[id, { filler }]]));
  const filler = "x".repeat(1_000_000);
  let count = 0;
  while (count < 100 && (await write(count)).status === 200) count++;
  expect((await write(count)).json.error.type).toBe("circuit_breaking_exception");
  expect(count).toBeGreaterThan(3);
  expect((await small.engine("GET", "/big/_count")).json.count).toBe(count);
  await small.engine("DELETE", "/big");
  // The optimizing compiler may hold on to the index for a moment.
  await expect.poll(async () => (await write(0)).status, { timeout: 20_000 }).toBe(200);
});

test("one request more than may wait is refused, and the others are answered", async () => {
  const leave = new AbortController();
  const slow = server.engine("POST", "/things/_search", SLOW, { signal: leave.signal });
  // Once a request goes unanswered, the slow one has the engine.
  const isHeldUp = () =>
    server.engine("GET", "/", undefined, { signal: AbortSignal.timeout(200) }).then(
      () => false,
      () => true,
    );
  await expect.poll(isHeldUp, { timeout: 20_000 }).toBe(true);
  const waiting = Array.from({ length: MAX_WAITING_REQUESTS + 1 }, () => server.engine("GET", "/"));
  expect((await Promise.race(waiting)).json.error.reason).toMatch(/1000 requests/);
  leave.abort();
  await expect(slow).rejects.toThrow("aborted");
  const answered = (await Promise.all(waiting)).filter(({ status }) => status === 200);
  expect(answered).toHaveLength(MAX_WAITING_REQUESTS);
});

test("bodies that together pass the limit are refused, until the others end", async () => {
  const leave = new AbortController();
  const body = Buffer.alloc(Math.ceil(MAX_BYTES_IN_FLIGHT / 3) + 1, " ");
  // Each promises a byte more than it sends, so that the server goes on holding it.
  const headers = { "content-length": `${body.length + 1}` };
  const unfinished = [1, 2, 3].map(() =>
    server.engine("POST", "/_bulk", body, { headers, signal: leave.signal }),
  );
  const { json } = await Promise.race(unfinished);
  expect(json).toMatchObject({ status: 429, error: { reason: expect.stringMatching(/256 MB/) } });
  leave.abort();
  await Promise.allSettled(unfinished);
  const count = async () => (await server.engine("POST", "/things/_count", {})).json.count;
  await expect.poll(count).toBe(13_000);
});

test("a body that would swell past the memory limit is refused before it is read", async () => {
  const small = await startServer({ args: ["--memory", "128"] });
  await small.engine("POST", "/things/_bulk", numbered(7));
  const many = (item: string) => `[${Array(1_500_000).fill(item)}]`;
  for (const [path, body] of [
    ["_search", `{"query":${many("{}")}}`],
    ["_search", `{"query":{"terms":{"n":${many("1.0")}}}}`],
    ["_mget", `{"ids":${many("1")}}`],
    ["_msearch", "{}\n{}\n".repeat(500_000)],
    ["_bulk", `{"index":{}}\n{"parts":${many("{}")}}\n`],
  ]) {
    const { json } = await small.engine("POST", `/things/${path}`, body);
    expect(json.error.reason).toMatch(/memory limit of 128 MB/);
  }
  expect(small.log()).not.toContain("ran out of memory");
  const ids = { terms: { n: Array.from({ length: 65_536 }, (_, n) => n) } };
  expect((await small.engine("GET", "/things/_count", { query: ids })).json.count).toBe(7);
});

test("fifty clients at once each get their own answer", async () => {
  const counts = Array.from({ length: 50 }, async (_, lt) => {
    const query = { range: { n: { lt } } };
    return (await server.engine("POST", "/things/_count", { query })).json.count;
  });
  expect(await Promise.all(counts)).toEqual(Array.from({ length: 50 }, (_, lt) => lt));
});

test("a short link is addressed by its content, and served as plain text", async () => {
  const text = "# <script>é</script>\n";
  const store = async (body: string) => (await server.http("POST", "/api/links", body)).json;
  const { id } = await store(text);
  expect(await store(text)).toEqual({ id });
  expect(await store(`${text} `)).not.toEqual({ id });
  const link = await server.http("GET", `/api/links/${id}`);
  expect([link.text, link.headers["content-type"]]).toEqual([text, "text/plain; charset=UTF-8"]);
  expect((await server.http("GET", "/api/links/unknown")).status).toBe(404);
  expect(await store("x".repeat(MAX_LINK_BYTES))).toHaveProperty("id");
  expect((await store("x".repeat(MAX_LINK_BYTES + 1))).status).toBe(413);
});
