import { expect } from "vitest";
import { printFinding, summarize, totalOf } from "../conformance/judge";

/** An answer to a request with `now` in it holds only on the day that it was recorded. */
export const RECORDED_ON = "2026-12-21T12:00:00Z";
const EXACT_SCORES = 0.99;
/** A real server adds up a vector's products in an order that depends on its processor. */
export const EXACT_VECTOR_SCORES = 0.6;

export function expectFloor(name, tally, floor, exactShare = EXACT_SCORES) {
  console.log(`${name}: ${summarize(tally)}`);
  const report = tally.findings.map((found) => printFinding(found, true)).join("\n");
  expect(tally.same / totalOf(tally), report).toBeGreaterThanOrEqual(floor);
  expect(tally.exactScores, report).toBeGreaterThanOrEqual(exactShare * tally.scores);
}
