import type { ClausePlan, IndexPlan } from "@/engine/insight/plan";
import type { PlainRequest } from "../../console";
import type { Target } from "../../targets/target";

const leavesOf = (clause: ClausePlan): ClausePlan[] =>
  clause.children.length > 0 ? clause.children.flatMap(leavesOf) : [clause];

/** Asks a search's plan whether it has a filter for the cache, and no script to run again. */
export async function faultInCaching(
  { path, body }: PlainRequest,
  target: Target,
): Promise<string | undefined> {
  const planPath = path.replace(/_search.*/, "_scorebook/plan");
  const answer = await target.request("POST", planPath, body);
  const { indices = [] } = JSON.parse(answer.body) as { indices?: IndexPlan[] };
  const leaves = indices.flatMap(({ clauses }) => clauses.flatMap(leavesOf));
  if (leaves.some(({ type }) => type === "script")) {
    return "Those are the right results, but a script is never cached, even as a filter.";
  }
  if (leaves.some(({ cache }) => cache && cache.state !== "never")) return undefined;
  return "Those are the right results, but no clause can be cached. The Plan tab shows which can.";
}
