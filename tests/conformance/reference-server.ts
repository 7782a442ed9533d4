import { execFile, execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { DialectName } from "@/engine/dialects/names";

const STARTS = {
  "opensearch-2": "./opensearch/start",
  "opensearch-3": "../../../shared/opensearch-3/start",
  "elasticsearch-9": "../../../shared/elasticsearch/start",
};

const startOf = (dialect: DialectName) => fileURLToPath(new URL(STARTS[dialect], import.meta.url));

function running(port: number, output: string | Buffer) {
  const pid = Number(/\d+\s*$/.exec(String(output))?.[0]);
  return { url: `http://127.0.0.1:${port}`, stop: () => void process.kill(pid) };
}

/** Starts a real OpenSearch 2 with no data. It needs Java 17 and Maven. */
export function startOpenSearch(port: number, settings: string[] = []) {
  const output = execFileSync(startOf("opensearch-2"), [String(port), ...settings], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  return running(port, output);
}

/** Starts the real server of any dialect. The newer two need Java 21 and `../shared`. */
export async function startServer(dialect: DialectName, port: number) {
  const { stdout } = await promisify(execFile)(startOf(dialect), [String(port)]);
  return running(port, stdout);
}
