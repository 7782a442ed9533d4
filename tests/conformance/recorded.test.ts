import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { caseFilesIn, readCases } from "./case-file";
import { engineSender, printFinding, replay } from "./judge";
import known from "./known-differences.json";
import unsupported from "./known-unsupported.json";

const casesIn = (path) =>
  caseFilesIn(fileURLToPath(new URL(path, import.meta.url))).flatMap(readCases);
const cases = casesIn("./cases");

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

describe.each(["elasticsearch-9", "opensearch-3"])("%s gives its server's answers", (dialect) => {
  const files = caseFilesIn(fileURLToPath(new URL("./dialects", import.meta.url)));
  const own = files.filter((file) => basename(file).startsWith(`${dialect}.`));
  test.each(own.flatMap(readCases))("$name", async (recorded) => {
    const send = await engineSender({ strict: true, dialect });
    const tally = await replay(send, [recorded], new Set(Object.keys(known)));
    const unlisted = tally.findings.filter(({ verdict }) => verdict !== "known");
    expect(unlisted.map((found) => printFinding(found, true))).toEqual([]);
    expect(tally.same).toBeGreaterThan(0);
    expect(tally.exactScores).toBe(tally.scores);
  });
});
