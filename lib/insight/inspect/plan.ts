import type { ClausePlan, IndexPlan } from "@/engine/insight/plan";
import { counted } from "../../text/wording";
import { rewriteReasons } from "../old-syntax/reasons";
import { modernRequest } from "../old-syntax/rewrite";
import type { Exchange } from "../../notebook/run";
import { expectSuccess, type Target } from "../../targets/target";

/** The URL parameters that decide what a search runs, and where. */
const PLANNED_PARAMETERS = [
  ...["q", "df", "analyzer", "analyze_wildcard", "default_operator", "lenient", "routing"],
  ...["preference", "ignore_unavailable", "allow_no_indices", "expand_wildcards"],
];

export interface Plan {
  readonly indices: readonly IndexPlan[];
  /** False if the request was in old syntax: the plan is then that of its modern form. */
  readonly isAsWritten: boolean;
}

export async function fetchPlan(target: Target, exchange: Exchange): Promise<Plan> {
  const isAsWritten = rewriteReasons(exchange.answer).length === 0;
  const { path, body } = isAsWritten
    ? exchange.request
    : await modernRequest(target, exchange.request);
  const [pathname] = path.split("?", 1);
  const given = new URLSearchParams(path.slice(pathname.length));
  const kept = new URLSearchParams(
    [...given].filter(([name]) => PLANNED_PARAMETERS.includes(name)),
  );
  const address = `${pathname.replace(/_(search|count)\/*$/, "_scorebook/plan")}?${kept}`;
  const answer = await target.request("POST", address, body || (given.get("source") ?? ""));
  return { indices: JSON.parse(expectSuccess(answer)).indices, isAsWritten };
}

export function cacheText(cache: NonNullable<ClausePlan["cache"]>): string {
  if (cache.state === "never") return "never cached";
  if (cache.state !== "counted") {
    return cache.hits === 0 ? "stored in cache" : `cache hit ×${cache.hits}`;
  }
  const { uses, needed } = cache;
  return uses < needed ? `not cached: ${uses} of ${needed} uses` : "not cached";
}

export function matchesText({ matches, nested_path }: ClausePlan): string {
  if (matches === undefined) return "fails alone";
  return nested_path ? counted(matches, "object") : counted(matches, "match", "matches");
}

export function timeText(nanoseconds: number): string {
  const milliseconds = nanoseconds / 1e6;
  return milliseconds < 0.1 ? "<0.1 ms" : `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}
