import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { caseFilesIn, readCases } from "./case-file";
import { engineSender, printFinding, replay } from "./judge";

const cases = caseFilesIn(fileURLToPath(new URL("./cases", import.meta.url))).flatMap(readCases);

describe("the engine gives the answers that OpenSearch 2.19 gave", () => {
  test.each(cases)("$name", async (recorded) => {
    const tally = await replay(await engineSender({ strict: true }), [recorded]);
    expect(tally.findings.map((found) => printFinding(found, true))).toEqual([]);
    expect(tally.same).toBeGreaterThan(0);
  });
});
