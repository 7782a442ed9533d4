import type { Span } from "@/engine/json";
import { type ConsoleRequest, sourceSpanAt } from "../../console";
import { type CellRun, isRefusal } from "./cell-run";
import type { PlannedCell } from "./plan";
import type { Answer } from "../../targets/target";
import { readBulk } from "../../answers/bulk";
import { at, listAt } from "../../answers/members";
import { answerJson } from "../../answers/read";
import { readError, readRefusal, type Refusal, refusalSpan } from "../../answers/refusal";

/** A place in a cell's text that an answer complained of. */
export interface ErrorMark extends Span {
  /** A warning is something valid that Scorebook cannot answer. */
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** `cell` must send what `run` sent, though its comments and layout may differ. */
export function errorMarks(run: CellRun, cell: PlannedCell): ErrorMark[] {
  const problems = cell.problems.map(({ span, message, hint }): ErrorMark => ({
    ...span,
    severity: "error",
    message: `${message}. ${hint}`,
  }));
  const refusals = run.exchanges.flatMap(({ answer }, index) =>
    marksOf(cell.requests[index], answer),
  );
  return [...problems, ...refusals];
}

function marksOf(request: ConsoleRequest, answer: Answer): ErrorMark[] {
  if (isRefusal(answer)) {
    const refusal = readRefusal(answer);
    return [mark(refusalSpan(request, refusal), refusal)];
  }
  const json = answerJson(answer);
  if (at(json, "errors") === true) {
    const lines = request.body.split("\n");
    return readBulk(json).failures.map(({ line, refusal }) =>
      mark(sourceSpanAt(request, line, 1, lines[line - 1]?.length), refusal),
    );
  }
  return listAt(json, "responses")
    .flatMap((response) => (at(response, "error") ? readError(at(response, "error")) : []))
    .filter(({ place }) => place)
    .map((refusal) => mark(refusalSpan(request, refusal), refusal));
}

function mark(span: Span, { status, reason, hint }: Refusal): ErrorMark {
  const severity = status === 501 ? "warning" : "error";
  return { ...span, severity, message: hint ? `${reason}\n${hint}` : reason };
}
