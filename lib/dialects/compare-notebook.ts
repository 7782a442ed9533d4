import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import type { PlainRequest } from "../console";
import type { Notebook } from "../notebook/file";
import { judgeCell } from "../notebook/pages";
import { type CellRun, cellsOf, isRefusal, isWrite } from "../notebook/run";
import { runNotebook } from "../notebook/run/headless";
import { compareAnswers, type Comparison } from "./compare";
import type { Dialects, Pair } from "./finding";

export interface ComparedRequest extends Comparison {
  /** From 1. */
  readonly cell: number;
  readonly request: PlainRequest;
  readonly statuses: Pair<number>;
}

/** Strict, since old syntax that Scorebook would rewrite is just what breaks in an upgrade. */
async function runAs(notebook: Notebook, dialect: DialectName): Promise<CellRun[]> {
  return runNotebook({ ...notebook, dialect, strict: true }).catch((cause: Error) => {
    throw new Error(`On ${DIALECT_TITLES[dialect]}: ${cause.message}`, { cause });
  });
}

function untold(summary: string, cause?: string): Comparison {
  return { verdict: "unknown", findings: [{ kind: "unknown", summary, cause, details: [] }] };
}

/** Runs a notebook from the top in both dialects. Rejects if it cannot be run. */
export async function compareNotebook(
  notebook: Notebook,
  [from, to]: Dialects,
): Promise<ComparedRequest[]> {
  const runs = await runAs(notebook, from);
  const others = await runAs(notebook, to);
  const compared: ComparedRequest[] = [];
  let written = "";
  let afterUnknownWrite: Comparison | undefined;
  for (const [index, block] of cellsOf(notebook).entries()) {
    const cell = index + 1;
    const [problem] = runs[index].cell.problems;
    if (problem) throw new Error(`Cell ${cell}: ${problem.message}. ${problem.hint}`);
    const { failures } = judgeCell(block, runs[index]);
    for (const [at, { request, answer }] of runs[index].exchanges.entries()) {
      const other = others[index].exchanges[at].answer;
      const [first, second] = [
        { dialect: from, answer },
        { dialect: to, answer: other },
      ];
      let comparison = afterUnknownWrite ?? compareAnswers(request, first, second, written);
      if (isWrite(request)) {
        // Only words that look like generated ids matter, and a bulk may be long.
        written += ` ${`${request.path} ${request.body}`.match(/[\w-]{20,}/g)?.join(" ") ?? ""}`;
        if (comparison.verdict === "unknown") {
          afterUnknownWrite ??= untold(
            `Scorebook cannot tell, since it lacks what cell ${cell} writes.`,
          );
        }
      }
      // Such as a search of an index that the page never made: agreeing on that proves nothing.
      if (comparison.verdict === "same" && failures[at] && isRefusal(answer)) {
        comparison = untold("Both servers refuse it, so nothing was compared.", failures[at]);
      }
      compared.push({ cell, request, statuses: [answer.status, other.status], ...comparison });
    }
  }
  return compared;
}
