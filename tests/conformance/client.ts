// A `send(method, path, body)` over HTTP, and the walk through one case that replay and record share.
import { Agent, request } from "node:http";
import { parseJson } from "./case-file";

const agent = new Agent({ keepAlive: true });
const READS =
  /\/_(search|msearch|count|explain|rank_eval|validate|analyze|mget|field_caps|render|termvectors)\b/;
const NEEDS_FRESH_VIEW = /\/_(delete_by_query|update_by_query|reindex)\b/;
const NAMED_RESOURCE =
  /^\/_(scripts|template|index_template|component_template|(?:ingest|search)\/pipeline|data_stream)\/[^/?]+/;

export const isWrite = ({ method, path }) =>
  method !== "GET" && method !== "HEAD" && !READS.test(path);

/** Cases delete every index, so only a server on this machine is accepted. */
export function httpSender(baseUrl) {
  const base = baseUrl.replace(/\/$/, "");
  if (!["127.0.0.1", "localhost", "[::1]"].includes(new URL(base).hostname)) {
    throw new Error("Cases delete every index: give the address of a scratch server on loopback.");
  }
  return (method, path, body) =>
    new Promise((resolve, reject) => {
      const type = /\/_(bulk|msearch)\b/.test(path) ? "application/x-ndjson" : "application/json";
      const headers =
        body === undefined
          ? {}
          : { "content-type": type, "content-length": Buffer.byteLength(body) };
      const call = request(
        base + path,
        { method, headers, agent, timeout: 60_000 },
        async (response) => {
          const text = Buffer.concat(await response.toArray()).toString();
          resolve({ status: response.statusCode, text });
        },
      );
      call.on("timeout", () => call.destroy(new Error("no answer in 60 s")));
      call.on("error", reject).end(body);
    });
}

export function decode(text) {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** Yields each step with its reply, starting from no indices and refreshing between writes and reads. */
export async function* walk(send, steps) {
  await send("DELETE", "/*");
  let unrefreshed = false;
  try {
    for (const step of steps) {
      if (unrefreshed && (!isWrite(step) || NEEDS_FRESH_VIEW.test(step.path))) {
        await send("POST", "/_refresh");
        unrefreshed = false;
      }
      const { status, text, ranOldSyntax } = await send(step.method, step.path, step.body);
      unrefreshed ||= isWrite(step);
      yield { step, status, answer: decode(text), ranOldSyntax };
    }
  } finally {
    await forgetNamed(send, steps);
  }
}

/** Deletes the scripts, templates, pipelines, data streams and cluster settings that these steps stored. */
export async function forgetNamed(send, steps) {
  for (const step of steps.filter(isWrite).reverse()) {
    const resource = NAMED_RESOURCE.exec(step.path);
    if (resource) await send("DELETE", resource[0]);
    if (step.path.startsWith("/_cluster/settings")) {
      await send("PUT", "/_cluster/settings", unset(decode(step.body)));
    }
  }
}

/** The same settings, each with `null`, which restores its default. */
function unset(settings = {}) {
  return JSON.stringify(settings, (_, value) =>
    typeof value === "object" && !Array.isArray(value) ? value : null,
  );
}
