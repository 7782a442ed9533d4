import { readRefusal } from "../answers/refusal";
import type { Answer } from "./target";

/** The answer's body. A refusal is thrown, as an error that gives its reason. */
export function expectSuccess(answer: Answer): string {
  if (answer.status < 400) return answer.body;
  const { reason, hint } = readRefusal(answer);
  throw new Error([reason.replace(/\.?$/, "."), hint].filter(Boolean).join(" "));
}
