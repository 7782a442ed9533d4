import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { RateLimit } from "@/server/access/rate-limit";
import { MAX_VISITOR_BODY_BYTES, VISITOR_BURST } from "@/server/limits";
import { cleanUp, startMock, startServer, type TestServer } from "./support";

afterAll(cleanUp);

const env = { SCOREBOOK_TOKEN: "a-token-for-this-test" };
const owner = { headers: { authorization: `Bearer ${env.SCOREBOOK_TOKEN}` } };

describe("on loopback", () => {
  let server: TestServer;
  beforeAll(async () => void (server = await startServer()));

  test.each([
    { host: "other.example" },
    { host: "localhost.other.example:3000" },
    { origin: "https://other.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site", "sec-fetch-dest": "image" },
  ])("%j can neither read nor write", async (headers) => {
    expect((await server.engine("GET", "/_search", "", { headers })).status).toBe(403);
    expect((await server.engine("PUT", "/planted", "", { headers })).status).toBe(403);
    expect((await server.engine("HEAD", "/planted")).status).toBe(404);
  });

  test("the site's own pages may, and pages check the Host too", async () => {
    const headers = { origin: server.url };
    expect((await server.engine("PUT", "/own", "", { headers })).status).toBe(200);
    const foreign = { headers: { host: "other.example" } };
    expect((await server.http("GET", "/", "", foreign)).status).toBe(403);
  });
});

test("with a token, all but the health check needs it", async () => {
  const server = await startServer({ env });
  for (const path of ["/", "/api/engine/", "/api/links/x", "/api/cluster/"]) {
    expect((await server.http("GET", path)).status, path).toBe(401);
  }
  expect((await server.http("GET", "/api/health")).json).toEqual({ status: "ready", progress: 1 });
  const statusWith = async (authorization: string, more = {}) =>
    (await server.engine("GET", "/", "", { headers: { authorization, ...more } })).status;
  expect(await statusWith("Bearer wrong")).toBe(401);
  expect(await statusWith(`Basic ${btoa(`anyone:${env.SCOREBOOK_TOKEN}`)}`)).toBe(200);
  expect(await statusWith(owner.headers.authorization, { host: "docs.example" })).toBe(200);
  expect(await statusWith(owner.headers.authorization, { origin: "http://a.example" })).toBe(403);
  expect(server.log()).not.toContain(env.SCOREBOOK_TOKEN);
});

test("with --public, visitors search and do nothing else, at a limited rate", async () => {
  const cluster = await startMock();
  const server = await startServer({ env, args: ["--public", "--cluster", cluster.url] });
  await server.engine("PUT", "/books/_doc/1", { title: "Dune" }, owner);

  expect((await server.engine("POST", "/books/_search", {})).json.hits.total.value).toBe(1);
  for (const [method, path] of [
    ["DELETE", "/api/engine/books"],
    ["POST", "/api/engine/books/_doc/_search"],
    ["POST", "/api/engine/books/_delete_by_query"],
    ["POST", "/api/engine/books/_search?scroll=1h"],
    ["POST", "/api/links"],
    ["GET", "/api/cluster/_search"],
  ]) {
    expect((await server.http(method, path, {})).status, path).toBe(403);
  }
  // Old syntax has paths such as /index/type/id, and these must not pass for one.
  for (const api of ["_scorebook/x", "_termvectors/x", "_explain/x", "_validate/query"]) {
    await server.engine("POST", `/books/${api}`, {});
  }
  const padded = (size: number) => server.engine("POST", "/books/_count", "{}".padEnd(size));
  expect((await padded(MAX_VISITOR_BODY_BYTES)).status).toBe(200);
  expect((await padded(MAX_VISITOR_BODY_BYTES + 1)).status).toBe(413);
  expect((await server.http("GET", "/api/health")).json).not.toHaveProperty("cluster");
  expect(cluster.seen).toEqual([]);

  const flood = Array.from({ length: 3 * VISITOR_BURST }, () => server.engine("GET", "/"));
  expect((await Promise.all(flood)).map(({ status }) => status)).toContain(429);
  expect((await server.engine("GET", "/books/_count", "", owner)).json.count).toBe(1);
});

test("the rate limit is for each caller, and recovers", () => {
  const limit = new RateLimit(2, 3);
  const tries = (address: string, now: number) =>
    Array.from({ length: 9 }).filter(() => limit.allows(address, now)).length;
  expect([tries("192.0.2.1", 0), tries("192.0.2.2", 0), tries("192.0.2.1", 1000)]).toEqual([
    3, 3, 2,
  ]);
  expect([tries("2001:db8::1", 0), tries("2001:db8:0:0:1::2", 0)]).toEqual([3, 0]);
});
