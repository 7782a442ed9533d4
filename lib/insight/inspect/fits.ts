import type { Exchange } from "../../notebook/run";
import { pathParts } from "../../targets/request-path";

/** A search or a count that was answered. */
export function hasPlan({ request, answer }: Exchange): boolean {
  const parts = pathParts(request.path);
  return answer.status === 200 && /^_(search|count)$/.test(parts.at(-1) ?? "");
}

/** A request that was answered, and that read or wrote an index. */
export function touchesIndex({ request, answer }: Exchange): boolean {
  const parts = pathParts(request.path);
  if (answer.status >= 400 || (request.method === "DELETE" && parts.length === 1)) return false;
  return /^([^_]|_(all|search|count|bulk|msearch)$)/.test(parts[0] ?? "");
}
