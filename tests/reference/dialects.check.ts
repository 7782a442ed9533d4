import { basename } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { caseFilesIn, readCases } from "../conformance/case-file";
import { generateCases } from "../conformance/generator";
import { engineSender, replay, totalOf } from "../conformance/judge";
import { compareWith } from "../conformance/live";
import { startServer } from "../conformance/reference-server";
import { generateSearches } from "../search/generated-searches";
import { EXACT_VECTOR_SCORES, expectFloor, RECORDED_ON } from "./floors";

const CASES = "../shared/conformance/dialects";
const PORTS = { "elasticsearch-9": 9284, "opensearch-3": 9285 };

describe("cases recorded on the newer servers", () => {
  beforeAll(() => void vi.setSystemTime(RECORDED_ON));
  afterAll(() => void vi.useRealTimers());

  async function replayed(dialect, isChosen) {
    const cases = caseFilesIn(`${CASES}/${dialect}`).filter(isChosen).flatMap(readCases);
    return replay(await engineSender({ strict: true, dialect }), cases);
  }
  const isVectors = (file) => basename(file) === "vectors.json";

  // What these floors leave is nearly all 501s.
  test.each([
    ["elasticsearch-9", "generated/", 0.995],
    ["elasticsearch-9", "elastic.", 0.99],
    ["elasticsearch-9", "manual.", 0.99],
    ["elasticsearch-9", "rest-tests.", 0.99],
    ["opensearch-3", "generated/", 0.995],
    ["opensearch-3", "manual.", 0.975],
    ["opensearch-3", "rest-tests.", 0.99],
  ])("%s/%s* keeps its floor of %d", async (dialect, start, floor) => {
    const tally = await replayed(
      dialect,
      (file) => file.includes(`${dialect}/${start}`) && !isVectors(file),
    );
    expectFloor(`${dialect}/${start}*`, tally, floor);
    expect(tally.different / totalOf(tally)).toBeLessThan(0.01);
  });

  test.each(Object.keys(PORTS))("%s keeps its floor for vectors", async (dialect) => {
    expectFloor(
      `${dialect} vectors`,
      await replayed(dialect, isVectors),
      0.99,
      EXACT_VECTOR_SCORES,
    );
  });
});

describe.each(Object.entries(PORTS))("requests generated for a real %s", (dialect, port) => {
  let server;
  beforeAll(async () => void (server = await startServer(dialect, port)));
  afterAll(() => server?.stop());

  const generated = generateCases(20264, 100, dialect);
  const isVectors = ({ name }) => name.includes("/vectors");

  test("agree on at least 99 in 100", async () => {
    const cases = [...generated.filter((each) => !isVectors(each)), ...generateSearches(20264, 50)];
    expectFloor(dialect, await compareWith({ dialect, url: server.url }, cases), 0.99);
  });

  test("agree on at least 97 in 100 searches of vectors", async () => {
    const tally = await compareWith({ dialect, url: server.url }, generated.filter(isVectors));
    expectFloor(`${dialect} vectors`, tally, 0.97, EXACT_VECTOR_SCORES);
  });
});
