import { basename } from "node:path";
import { afterAll, beforeAll, describe, test, vi } from "vitest";
import { caseFilesIn, readCases } from "../conformance/case-file";
import { generateCases } from "../conformance/generator";
import { engineSender, replay } from "../conformance/judge";
import { compareWith } from "../conformance/live";
import { startServer } from "../conformance/reference-server";
import { generateSearches } from "../search/generated-searches";
import { expectFloor, RECORDED_ON } from "./floors";

const CASES = "../shared/conformance/dialects";
const PORTS = { "elasticsearch-9": 9284, "opensearch-3": 9285 };

describe("cases recorded on the newer servers", () => {
  beforeAll(() => void vi.setSystemTime(RECORDED_ON));
  afterAll(() => void vi.useRealTimers());

  // What these floors leave is nearly all 501s.
  test.each([
    ["elasticsearch-9", "generated/", 0.995],
    ["elasticsearch-9", "elastic.", 0.6],
    ["elasticsearch-9", "manual.", 0.76],
    ["elasticsearch-9", "rest-tests.", 0.69],
    ["opensearch-3", "generated/", 0.995],
    ["opensearch-3", "manual.", 0.5],
    ["opensearch-3", "rest-tests.", 0.7],
  ])("%s/%s* keeps its floor of %d", async (dialect, start, floor) => {
    const cases = caseFilesIn(`${CASES}/${dialect}`)
      .filter((file) => file.includes(`${dialect}/${start}`) && basename(file) !== "vectors.json")
      .flatMap(readCases);
    const tally = await replay(await engineSender({ strict: true, dialect }), cases);
    expectFloor(`${dialect}/${start}*`, tally, floor);
  });
});

describe.each(Object.entries(PORTS))("requests generated for a real %s", (dialect, port) => {
  let server;
  beforeAll(async () => void (server = await startServer(dialect, port)));
  afterAll(() => server?.stop());

  test("agree on at least 99 in 100", async () => {
    const cases = [...generateCases(20264, 100, dialect), ...generateSearches(20264, 50)];
    expectFloor(dialect, await compareWith({ dialect, url: server.url }, cases), 0.99);
  });
});
