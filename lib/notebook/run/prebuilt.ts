import type { DialectName } from "@/engine/dialects/names";
import { warningsOf } from "../../answers/refusal";
import type { RecordedAnswer } from "./cell-run";

/** What a cell answered at build time in one or more dialects. */
export interface Variant {
  readonly dialects: readonly DialectName[];
  readonly answers: readonly RecordedAnswer[];
}

/** By cell. A cell that starts with no answer has no variants. */
export type Prebuilt = readonly (readonly Variant[])[];

/** An answer's text, less how long it took and when a pipeline ran. */
export function withoutTimes(body: string): string {
  return body
    .replace(/("took": ?)\d+/g, (_, key) => `${key}0`)
    .replace(/("_ingest":\s*\{[^{}]{0,500}?"timestamp": ?")[^"]*/g, "$1");
}

/** All that a reader can see of the answers, but for their times. */
function essenceOf(answers: readonly RecordedAnswer[]): string {
  return JSON.stringify(
    answers.map((answer) => [
      answer.status,
      warningsOf(answer),
      withoutTimes(answer.body),
      answer.matchedWords,
    ]),
  );
}

/** Joins the dialects in which a cell answers alike, so that a page carries that answer once. */
export function variantsOf(
  byDialect: readonly (readonly [DialectName, readonly RecordedAnswer[]])[],
): Variant[] {
  const variants = new Map<string, Variant>();
  for (const [dialect, answers] of byDialect) {
    const essence = essenceOf(answers);
    const known = variants.get(essence) ?? { dialects: [], answers };
    variants.set(essence, { ...known, dialects: [...known.dialects, dialect] });
  }
  return [...variants.values()];
}

/** By cell, as a `NotebookProvider` takes them. */
export function answersIn(
  prebuilt: Prebuilt,
  dialect: DialectName,
): (readonly RecordedAnswer[] | null)[] {
  return prebuilt.map(
    (variants) => variants.find(({ dialects }) => dialects.includes(dialect))?.answers ?? null,
  );
}
