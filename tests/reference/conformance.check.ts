import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { caseFilesIn, readCases } from "../conformance/case-file";
import { generateCases } from "../conformance/generator";
import { engineSender, printFinding, replay } from "../conformance/judge";
import known from "../conformance/known-differences.json";
import { compareWith } from "../conformance/live";
import { expectFloor, RECORDED_ON } from "./floors";

const CASES = "../shared/conformance/cases";

describe.each(["strict", "default"])("recorded cases in %s mode", (mode) => {
  beforeAll(() => void vi.setSystemTime(RECORDED_ON));
  afterAll(() => void vi.useRealTimers());

  test.each([
    ["sources.json", 1],
    ["roaring-format.json", 1],
    ["surprises.json", 1],
    ["reports.json", 0.99],
    ...(mode === "default" ? [["legacy.json", 1]] : []),
    ["rank-eval", 1],
    ["generated/term-level.json", 1],
    ["generated/rank-eval.json", 1],
    ["generated", 0.995],
    ["core", 0.99],
    ["wide", 0.97],
  ])("%s keeps its floor of %d", async (path, floor) => {
    const send = await engineSender({ strict: mode === "strict" });
    const cases = caseFilesIn(`${CASES}/${path}`).flatMap(readCases);
    const tally = await replay(send, cases, new Set(Object.keys(known)));
    expectFloor(path, tally, floor);
    const unlisted = tally.findings.filter(({ verdict }) => verdict === "different");
    expect(unlisted.map((found) => printFinding(found))).toEqual([]);
    // Six of the wide cases record a refusal that came from a module which the node lacked.
    expect(tally.known).toBeLessThanOrEqual(path === "wide" ? 6 : 0);
  });
});

describe("requests generated for a real server", () => {
  test.each([20261, 20262])("seed %d agrees on at least 99 in 100", async (seed) => {
    const reference = { dialect: "opensearch-2", url: process.env.OPENSEARCH_URL };
    expectFloor(`seed ${seed}`, await compareWith(reference, generateCases(seed, 100)), 0.99);
  });
});
