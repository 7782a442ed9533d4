import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type IncomingMessage, request, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGE_FOLDER } from "@/server/package-folder";

execFileSync(process.execPath, ["scripts/build.mjs", "command"], { cwd: PACKAGE_FOLDER });

const cleanUps: (() => unknown)[] = [];

/** Ends every server and mock, and removes every folder, that this module has made. */
export async function cleanUp() {
  for (const step of cleanUps.splice(0).reverse()) await step();
}

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "scorebook-test-"));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export interface Launch {
  args?: string[];
  env?: Record<string, string>;
  folder?: string;
  /** What runs the command. Default: this checkout's. */
  command?: string[];
  cwd?: string;
}

export const COMMAND = [process.execPath, join(PACKAGE_FOLDER, "bin/scorebook.mjs")];

function launch({ args = [], env, folder = newFolder(), command = COMMAND, cwd }: Launch) {
  const flags = ["serve", "--port", "0", "--data", folder, ...args];
  // In a group of its own, so that a wrapper such as npx ends together with the server.
  const child = spawn(command[0], [...command.slice(1), ...flags], {
    cwd,
    detached: true,
    env: { ...process.env, SCOREBOOK_SITE: "off", ...env },
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  const closed = once(child, "close");
  async function stop(signal: NodeJS.Signals = "SIGTERM") {
    if (isRunning(child)) process.kill(-child.pid!, signal);
    await closed;
  }
  cleanUps.push(() => stop("SIGKILL"));
  return { child, folder, closed, stop, log: () => log };
}

function isRunning(child: ChildProcess) {
  return child.exitCode === null && child.signalCode === null;
}

export interface Sending {
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** Sends the path and the headers exactly as given, which `fetch` would not. */
export async function send(
  url: string,
  method: string,
  path: string,
  body?: unknown,
  { headers, signal }: Sending = {},
) {
  const isPlain = body === undefined || typeof body === "string" || Buffer.isBuffer(body);
  const content = isPlain ? body : JSON.stringify(body);
  const length = content && { "content-length": Buffer.byteLength(content) };
  const sent = request(url, { method, path, signal, headers: { ...length, ...headers } });
  sent.on("error", () => {}).end(content);
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  const bytes = Buffer.concat(await response.toArray());
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    text: bytes.toString(),
    get json() {
      return JSON.parse(bytes.toString());
    },
  };
}

export async function startServer(options: Launch = {}) {
  const { child, folder, closed, stop, log } = launch(options);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => {
      const [, address] = /is ready at (\S+)\n/.exec(log()) ?? [];
      if (address) resolve(address);
    });
    void closed.then(() => reject(new Error(`The server did not start:\n${log()}`)));
  });
  const under = (base: string) => (method: string, path: string, body?: unknown, how?: Sending) =>
    send(url, method, base + path, body, how);
  const routes = { http: under(""), engine: under("/api/engine"), cluster: under("/api/cluster") };
  return { url, folder, pid: child.pid!, stop, log, ...routes };
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** What a server that must not start has printed. */
export async function failedStart(options: Launch) {
  const { child, closed, stop, log } = launch(options);
  child.stdout.on("data", () => log().includes("is ready at") && stop("SIGKILL"));
  const [status] = await closed;
  if (status !== 1) throw new Error(`The server should have refused to start:\n${log()}`);
  return log();
}

/** A stand-in for a cluster, which notes what it is sent. */
export async function startMock(
  handle: RequestListener = (_request, response) => response.end("{}"),
  server = createServer(),
) {
  const seen: { line: string; headers: IncomingMessage["headers"]; body: string }[] = [];
  server.on("request", async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    seen.push({ line: `${incoming.method} ${incoming.url}`, headers: incoming.headers, body });
    handle(incoming, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  cleanUps.push(close);
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, port, seen, close };
}

export function bulkOf(documents: [id: string | number, source: object][]) {
  const lines = documents.flatMap(([id, source]) => [{ index: { _id: `${id}` } }, source]);
  return lines.map((line) => `${JSON.stringify(line)}\n`).join("");
}

/** A bulk body of `count` documents, whose ids and `n` start at `from`. */
export function numbered(count: number, from = 0) {
  const numbers = Array.from({ length: count }, (_, offset) => from + offset);
  return bulkOf(numbers.map((n) => [n, { n, text: `word${n % 13} word${n % 7} plain` }]));
}
