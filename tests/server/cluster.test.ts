import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { identityIn } from "@/server/cluster/identity";
import { MAX_CLUSTER_ANSWER_BYTES } from "@/server/limits";
import { cleanUp, failedStart, newFolder, startMock, startServer } from "./support";

afterEach(cleanUp);

const PASSWORD = "hunter-2";
const env = { SCOREBOOK_CLUSTER_USERNAME: "reader", SCOREBOOK_CLUSTER_PASSWORD: PASSWORD };
const PAIR = btoa(`reader:${PASSWORD}`);

test("reads pass with the server's credentials and none of the caller's headers", async () => {
  const cluster = await startMock((request, response) => {
    response.writeHead(400, { "set-cookie": "a=b", "content-type": "text/html", warning: "299 x" });
    response.end(`${request.headers.authorization} ${PASSWORD}`);
  });
  const server = await startServer({ env, args: ["--cluster", `${cluster.url}/base/`] });
  const headers = { cookie: "c=d", authorization: "Bearer mine", "x-forwarded-host": "a.example" };
  const answer = await server.cluster("GET", "/a,b*/_search?size=1", "{ }", { headers });

  expect(cluster.seen).toMatchObject([{ line: "GET /base/a,b*/_search?size=1", body: "{ }" }]);
  expect(cluster.seen[0].headers).toEqual({
    authorization: `Basic ${PAIR}`,
    connection: "keep-alive",
    "content-length": "3",
    "content-type": "application/json",
    host: `127.0.0.1:${cluster.port}`,
  });
  expect(answer).toMatchObject({ status: 400, text: "Basic [hidden] [hidden]" });
  expect(answer.headers).toMatchObject({
    "content-type": "text/plain; charset=UTF-8",
    warning: "299 x",
  });
  expect(answer.headers).not.toHaveProperty("set-cookie");
  const told = server.log() + (await server.http("GET", "/api/health")).text;
  expect(told).not.toMatch(new RegExp(`${PASSWORD}|${PAIR}`));

  for (const [method, path] of [
    ["DELETE", "/books"],
    ["POST", "/_bulk"],
    ["POST", "/books/_doc/_search"],
    ["POST", "/books/_doc?x=/_search"],
    ["POST", "/books%2F_doc%3F/_search"],
    ["GET", "/books/_refresh"],
    ["GET", "/_snapshot"],
  ]) {
    expect((await server.cluster(method, path)).status, path).toBe(403);
  }
  expect(cluster.seen.slice(1)).toMatchObject([{ line: "GET /base/" }]);
});

test("with --cluster-writes, still no path or redirect leads elsewhere", async () => {
  const elsewhere = await startMock();
  const cluster = await startMock((request, response) => {
    if (request.url === "/base/moved") response.writeHead(307, { location: elsewhere.url });
    response.end("{}");
  });
  const server = await startServer({
    args: ["--cluster", `${cluster.url}/base`, "--cluster-writes"],
  });
  expect((await server.cluster("DELETE", "/books")).status).toBe(200);
  for (const path of [
    `//127.0.0.1:${elsewhere.port}/`,
    "/../x",
    "/%2e%2E/x",
    "/..%2Fx",
    "/..\\x",
  ]) {
    expect((await server.cluster("GET", path)).status, path).toBe(400);
  }
  await server.cluster("GET", `/${elsewhere.url}/`);
  const moved = await server.cluster("GET", "/moved");
  expect(moved.json.error.type).toBe("cluster_redirect_exception");
  expect(moved.headers).not.toHaveProperty("location");
  expect(cluster.seen.map(({ line }) => line)).toEqual([
    "DELETE /base/books",
    `GET /base/${elsewhere.url}/`,
    "GET /base/moved",
  ]);
  expect(elsewhere.seen).toEqual([]);
});

test("a refusing, a slow and an unreachable cluster are each named", async () => {
  const cluster = await startMock((request, response) => {
    if (request.url === "/locked") response.writeHead(401).end("who?");
    if (request.url === "/private") response.writeHead(403).end("not for [reader]");
  });
  const server = await startServer({ env, args: ["--cluster", cluster.url, "--timeout", "0.5"] });
  const reason = async (path: string) => (await server.cluster("GET", path)).json.error.reason;
  expect(await reason("/locked")).toMatch(/refused the request: the credentials are/);
  expect(await reason("/private")).toMatch(/refused the request: it is not permitted$/);
  expect(await reason("/silent")).toMatch(/too slow: it did not answer within 0.5 s/);
  cluster.close();
  expect(await reason("/")).toMatch(/unreachable/);
});

test("a 403 about the licence or the index is passed on, and so is Retry-After", async () => {
  const refusal = (type: string, reason: string) => JSON.stringify({ error: { type, reason } });
  const answers: Record<string, [number, string]> = {
    "/licence": [403, refusal("security_exception", "current license is non-compliant for [rrf]")],
    "/blocked": [403, refusal("cluster_block_exception", "index [a] blocked")],
    "/rights": [403, refusal("security_exception", "action [a] is unauthorized for [license]")],
    "/busy": [429, refusal("rejected_execution_exception", "the queue is full")],
    "/gateway": [503, "Back soon"],
  };
  const cluster = await startMock((request, response) => {
    const [status, body] = answers[request.url!];
    response.writeHead(status, { "retry-after": "7" }).end(body);
  });
  const server = await startServer({ args: ["--cluster", cluster.url] });
  const replaced: Record<string, string> = {
    "/rights": "cluster_refused_exception",
    "/gateway": "cluster_unreachable_exception",
  };
  for (const [path, [status, text]] of Object.entries(answers)) {
    const answer = await server.cluster("GET", path);
    expect(answer.headers["retry-after"], path).toBe("7");
    if (replaced[path]) expect(answer.json.error.type).toBe(replaced[path]);
    else expect(answer).toMatchObject({ status, text });
  }
});

test("an answer past the limit is refused, and one at it is passed on", async () => {
  const cluster = await startMock((request, response) => {
    response.end(Buffer.alloc(MAX_CLUSTER_ANSWER_BYTES + Number(request.url === "/past"), " "));
  });
  const server = await startServer({ args: ["--cluster", cluster.url] });
  expect((await server.cluster("GET", "/past")).json.error.reason).toMatch(/limit of 100 MB/);
  expect((await server.cluster("GET", "/at")).bytes.length).toBe(MAX_CLUSTER_ANSWER_BYTES);
});

test("credentials in the URL are refused, and not repeated", async () => {
  const { url } = await startMock();
  const log = await failedStart({ args: ["--cluster", url.replace("//", `//u:${PASSWORD}@`)] });
  expect(log).toContain("SCOREBOOK_CLUSTER_PASSWORD");
  expect(log).not.toContain(PASSWORD);
});

const hasOpenssl = spawnSync("openssl", ["version"]).status === 0;

test.runIf(hasOpenssl)("a private authority is trusted only when given", async () => {
  const folder = newFolder();
  const making = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem -out ca.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1`;
  execFileSync("openssl", making.split(" "), { cwd: folder, stdio: "ignore" });
  const [key, cert] = ["key.pem", "ca.pem"].map((name) => readFileSync(join(folder, name)));
  const { port } = await startMock(undefined, createServer({ key, cert }));
  const args = ["--cluster", `https://127.0.0.1:${port}`];

  const wary = await startServer({ args });
  expect((await wary.cluster("GET", "/")).json.error.type).toBe("cluster_certificate_exception");
  const trusting = await startServer({ args: [...args, "--cluster-ca", join(folder, "ca.pem")] });
  expect((await trusting.cluster("GET", "/")).status).toBe(200);
});

test("health says what the cluster is, and answers though the cluster does not", async () => {
  const root = { version: { distribution: "opensearch", number: "3.1.0" } };
  const cluster = await startMock((request, response) => {
    if (request.url === "/up/") response.end(JSON.stringify(root));
  });
  const described = async (path: string) => {
    const server = await startServer({ args: ["--cluster", cluster.url + path] });
    await server.http("GET", "/api/health");
    return (await server.http("GET", "/api/health")).json.cluster;
  };
  const known = { host: `127.0.0.1:${cluster.port}`, allowsWrites: false };
  const identity = { product: "OpenSearch", version: "3.1.0", dialect: "opensearch-3" };
  expect(await described("/up")).toEqual({ ...known, ...identity });
  expect(await described("/silent")).toEqual(known);
});

test.each([
  [{ version: { number: "9.5.3" } }, "Elasticsearch 9.5.3 elasticsearch-9"],
  [{ version: { number: "7.17.1" } }, "Elasticsearch 7.17.1 elasticsearch-9"],
  [{ version: { number: "7.10.2" } }, "Elasticsearch 7.10.2 opensearch-2"],
  [{ version: { number: "1.3.0", distribution: "opensearch" } }, "OpenSearch 1.3.0 opensearch-2"],
  [{ version: { number: "7.10.2" }, tagline: "The OpenSearch Project" }, "OpenSearch opensearch-2"],
  [{ version: { number: "<b>" } }, ""],
  ["a page", ""],
])("a cluster that answers %j is %j", (root, expected) => {
  const identity = identityIn({ status: 200, headers: {}, body: JSON.stringify(root) });
  expect(Object.values(identity).join(" ")).toBe(expected);
});
