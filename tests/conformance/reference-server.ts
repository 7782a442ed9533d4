import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const START = fileURLToPath(new URL("./opensearch/start", import.meta.url));

/** Starts a real OpenSearch with no data. It needs Java 17 and Maven. */
export function startOpenSearch(port: number, settings: string[] = []) {
  const output = execFileSync(START, [String(port), ...settings], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const pid = Number(/\d+\s*$/.exec(String(output))?.[0]);
  return { url: `http://127.0.0.1:${port}`, stop: () => void process.kill(pid) };
}
