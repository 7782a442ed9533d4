import { illegalArgument } from "../../errors";
import { kinds, optional, type Parameter, refusalOf, rulesFor } from "../../parameters";
import { MAX_CLAUSES } from "../clause-limit";

/** How the terms that a pattern expands to are scored. */
export type Rewrite =
  | { readonly method: "constant_score" | "constant_score_boolean" | "scoring_boolean" }
  | {
      readonly method: "top_terms" | "top_terms_boost" | "top_terms_blended_freqs";
      readonly size: number;
    };

const UNSIZED = ["constant_score", "constant_score_boolean", "scoring_boolean"] as const;
const SIZED = ["top_terms", "top_terms_boost", "top_terms_blended_freqs"] as const;
const BLENDED = "constant_score_blended";
const EXAMPLES = [...UNSIZED, ...SIZED.map((method) => `${method}_10`)];

/** Kept as text, since the real server checks it only on reaching a shard. */
export const REWRITE: Parameter<string | undefined> = optional(
  { ...kinds.string, shape: { kind: "choice", choices: [...EXAMPLES, BLENDED] } },
  "How the matching terms are scored, and how many of them are kept.",
);

export function parseRewrite(text: string | undefined): Rewrite | undefined {
  if (text === undefined) return undefined;
  const refusal = refusalOf(rulesFor("value:rewrite"), text, "rewrite");
  // It differs from `constant_score` only in how a real server finds the matches.
  if (text === BLENDED && !refusal) return { method: "constant_score" };
  const unsized = UNSIZED.find((method) => method === text);
  if (unsized) return { method: unsized };
  const [, name, size] = /^(\D+)_(\d{1,9})$/.exec(text) ?? [];
  const method = SIZED.find((each) => each === name);
  if (method) return { method, size: Math.min(Number(size), MAX_CLAUSES) };
  throw illegalArgument(`There is no rewrite method called [${text}]`, {
    hint: refusal ?? `Use one of ${EXAMPLES.join(", ")}.`,
  });
}
