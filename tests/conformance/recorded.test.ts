import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { caseFilesIn, readCases } from "./case-file";
import { engineSender, printFinding, replay } from "./judge";
import known from "./known-differences.json";
import unsupported from "./known-unsupported.json";

const cases = caseFilesIn(fileURLToPath(new URL("./cases", import.meta.url))).flatMap(readCases);

describe.each([
  ["strict", true],
  ["default", false],
])("in %s mode, the engine gives the answers that OpenSearch 2.19 gave", (_mode, strict) => {
  test.each(cases)("$name", async (recorded) => {
    const send = await engineSender({ strict });
    const tally = await replay(send, [recorded], new Set(Object.keys(known)));
    const unlisted = tally.findings.filter(
      ({ id, verdict }) =>
        verdict === "different" || (verdict === "unsupported" && !unsupported.includes(id)),
    );
    expect(unlisted.map((found) => printFinding(found, true))).toEqual([]);
    // In default mode, a case that opens with old syntax ends there.
    if (strict) expect(tally.same).toBeGreaterThan(0);
  });
});
