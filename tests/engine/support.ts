import { createEngine } from "@/engine";

/** A fresh engine behind calls that take and give plain data. A string body is sent as it is. */
export async function scratchEngine(options?) {
  const engine = await createEngine(options);

  async function send(method: string, path: string, body?) {
    const text = body === undefined || typeof body === "string" ? body : JSON.stringify(body);
    const answer = await engine.request(method, path, text);
    const isJson = answer.body !== "" && answer.headers["content-type"]?.includes("json");
    const json = isJson ? JSON.parse(answer.body) : undefined;
    return { ...answer, json, errorType: json?.error?.root_cause?.[0]?.type };
  }

  /** Sends a request that must succeed, and gives its answer's body. */
  async function ok(method: string, path: string, body?) {
    const answer = await send(method, path, body);
    if (answer.status >= 300 || answer.json?.errors) throw new Error(answer.body.slice(0, 1000));
    return answer.json;
  }

  /** Creates an index and fills it. Documents get the ids "1", "2" and so on. */
  async function load(index: string, definition, documents) {
    await ok("PUT", `/${index}`, definition);
    const lines = documents.flatMap((source, at) => [{ index: { _id: String(at + 1) } }, source]);
    if (lines.length > 0) await ok("POST", `/${index}/_bulk`, ndjson(lines));
  }

  /** A query's hits, as `[id, score]`. */
  async function scored(index: string, query, size = 100) {
    const answer = await ok("POST", `/${index}/_search`, { query, size });
    return answer.hits.hits.map((hit) => [hit._id, hit._score]);
  }

  const ids = async (index: string, query) => (await scored(index, query)).map(([id]) => id);

  return { engine, send, ok, load, scored, ids };
}

export function ndjson(lines): string {
  return lines
    .map((line) => `${typeof line === "string" ? line : JSON.stringify(line)}\n`)
    .join("");
}
