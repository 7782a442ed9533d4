// BENCH_SIZES=100000 runs one size alone.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cleanUp, startServer, type TestServer } from "@/tests/server/support";
import { bulkBodies, drawQueries, type Gloss, GLOSS_MAPPINGS, readGlosses } from "./corpus";
import { figure, median, printTable, timed } from "./report";

const SIZES = (process.env.BENCH_SIZES ?? "100000,1000000").split(",").map(Number);
const CLIENTS = 50;
const REQUESTS_PER_CLIENT = 40;
const QUERIES = 300;
/** Long enough for the server to see that the load is over. */
const REST_MS = 500;

/** The whole process: its peak where the system tells it, and otherwise its size now. */
export function memoryOf({ pid }: TestServer): string {
  const kilobytes =
    process.platform === "linux"
      ? /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]
      : execFileSync("ps", ["-o", "rss=", "-p", `${pid}`]).toString();
  return figure(Number(kilobytes) / 1024, " MB");
}

function diskOf({ folder }: TestServer): string {
  const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
  return figure(sizes.reduce((sum, size) => sum + size) / 2 ** 20, " MB");
}

async function load(server: TestServer, glosses: readonly Gloss[]): Promise<number> {
  await server.engine("PUT", "/glosses", { mappings: GLOSS_MAPPINGS });
  let total = 0;
  for (const body of bulkBodies(glosses)) {
    total += await timed(async () => {
      const { text } = await server.engine("POST", "/glosses/_bulk", body);
      if (!text.slice(0, 100).includes('"errors":false')) throw new Error(text.slice(0, 500));
    });
  }
  return total + (await timed(() => server.engine("POST", "/glosses/_refresh")));
}

async function search(server: TestServer, gloss: string): Promise<boolean> {
  const sending = server.engine("POST", "/glosses/_search", { query: { match: { gloss } } });
  return (await sending.catch(() => undefined))?.status === 200;
}

async function medianSearch(server: TestServer, queries: readonly string[]): Promise<string> {
  const times: number[] = [];
  for (const query of queries) times.push(await timed(() => search(server, query)));
  return figure(median(times.slice(queries.length / 2)), " ms");
}

async function manyClients(server: TestServer, queries: string[]): Promise<string> {
  const count = queries.length;
  let errors = 0;
  async function client(): Promise<void> {
    for (let query; (query = queries.pop());) if (!(await search(server, query))) errors++;
  }
  const time = await timed(() => Promise.all(Array.from({ length: CLIENTS }, client)));
  if (errors > 0) process.exitCode = 1;
  return `${figure((1000 * count) / time)} a second, ${errors} errors`;
}

async function measure(size: number): Promise<Map<string, string>> {
  const glosses = readGlosses(size);
  const queries = drawQueries(glosses, 2 * QUERIES + CLIENTS * REQUESTS_PER_CLIENT, 6);
  const rows = new Map<string, string>();
  let server = await startServer();
  const loadMs = await load(server, glosses);

  /** From starting the process to its first answer. */
  async function restart(): Promise<string> {
    const time = await timed(async () => {
      server = await startServer({ folder: server.folder });
      const { count } = (await server.engine("GET", "/glosses/_count")).json;
      if (count !== size) throw new Error(`${count} documents came back, of ${size}`);
    });
    return `${figure(time / 1000, " s")} (load ÷ ${(loadMs / time).toFixed(1)})`;
  }

  rows.set("Load, on disk", figure(loadMs / 1000, " s"));
  await sleep(REST_MS);
  rows.set("Median match", await medianSearch(server, queries.splice(0, 2 * QUERIES)));
  rows.set(`${CLIENTS} clients at once`, await manyClients(server, queries));
  rows.set("Peak memory", memoryOf(server));
  rows.set("Data folder", diskOf(server));
  await server.stop("SIGKILL");
  rows.set("Restart after SIGKILL", await restart());
  rows.set("Memory after restart", memoryOf(server));
  await server.stop();
  rmSync(join(server.folder, "snapshot.cache"), { force: true });
  rows.set("Restart after an upgrade", await restart());
  return rows;
}

export async function run(): Promise<void> {
  const columns: Map<string, string>[] = [];
  for (const size of SIZES) columns.push(await measure(size).finally(cleanUp));
  printTable("The durable server, over HTTP", [
    ["Documents", ...SIZES.map((size) => size.toLocaleString("en"))],
    ...[...columns[0].keys()].map((row) => [row, ...columns.map((cells) => cells.get(row) ?? "")]),
  ]);
}
