import { encodePath, leavesBase } from "./request-path";
import type { Target } from "./target";

/** A browser sends no body with GET. It sends POST, and this header says that GET is meant. */
export const METHOD_HEADER: string = "x-scorebook-method";

export const SERVER_DOWN: string = "The Scorebook server does not answer. Is it still running?";

/** One of the Scorebook server's base URLs, such as `/api/engine`, reached by `fetch`. */
export function createHttpTarget(base: string): Target {
  return {
    async request(method, path, body, options) {
      if (leavesBase(path)) throw new Error(`The path ${path} leads outside this target.`);
      const isDisguised = Boolean(body) && (method === "GET" || method === "HEAD");
      try {
        const response = await fetch(base + encodePath(path), {
          method: isDisguised ? "POST" : method,
          headers: isDisguised ? { [METHOD_HEADER]: method } : undefined,
          body: body || undefined,
          signal: options?.signal,
          redirect: "error",
        });
        const headers = Object.fromEntries(response.headers);
        return { status: response.status, headers, body: await response.text() };
      } catch (cause) {
        if (options?.signal?.aborted) throw cause;
        throw new Error(SERVER_DOWN, { cause });
      }
    },
  };
}
