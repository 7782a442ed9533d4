import { expect, test } from "vitest";
import { httpSender } from "../conformance/client";
import { engineSender, printFinding, replay, totalOf } from "../conformance/judge";
import { record } from "../conformance/record";
import { generateSearches } from "../search/generated-searches";

test.each(generateSearches(3, 100))("$name agrees with a real server", async ({ name, steps }) => {
  const recorded = await record(httpSender(process.env.OPENSEARCH_URL), steps);
  // Where the real server itself crashes, there is no answer to agree with.
  const answered = recorded.filter(({ status }) => status !== 500);
  const tally = await replay(await engineSender({ strict: true }), [{ name, steps: answered }]);
  const report = tally.findings.map((found) => printFinding(found, true)).join("\n");
  expect(totalOf(tally)).toBeGreaterThan(90);
  expect(tally.same / totalOf(tally), report).toBeGreaterThanOrEqual(0.97);
});
