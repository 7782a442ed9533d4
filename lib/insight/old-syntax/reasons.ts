import { warningsOf } from "../../answers/refusal";
import type { Answer } from "../../targets/target";

const PREFIX = "Old syntax: ";

export function isOldSyntaxWarning(warning: string): boolean {
  return warning.startsWith(PREFIX);
}

/** Why the request had to be rewritten before it could run; empty if it ran as it was. */
export function rewriteReasons(answer: Answer): string[] {
  return warningsOf(answer)
    .filter(isOldSyntaxWarning)
    .map((warning) => warning.slice(PREFIX.length));
}
