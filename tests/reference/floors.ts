import { expect } from "vitest";
import { printFinding, summarize, totalOf } from "../conformance/judge";

/** An answer to a request with `now` in it holds only on the day that it was recorded. */
export const RECORDED_ON = "2026-12-21T12:00:00Z";
const EXACT_SCORES = 0.99;

export function expectFloor(name, tally, floor) {
  console.log(`${name}: ${summarize(tally)}`);
  const report = tally.findings.map((found) => printFinding(found, true)).join("\n");
  expect(tally.same / totalOf(tally), report).toBeGreaterThanOrEqual(floor);
  expect(tally.exactScores, report).toBeGreaterThanOrEqual(EXACT_SCORES * tally.scores);
}
