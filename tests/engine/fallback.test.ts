import { beforeAll, describe, expect, test } from "vitest";
import { ndjson, scratchEngine } from "./support";

let engine;
const inCity = (city) => ({ size: 20, query: { term: { city } } });
const FAILING = { query: { term: { pay: "a lot" } } };
const fallback = (...searches) =>
  engine.send("POST", "/jobs/_scorebook/fallback", ndjson(searches.flatMap((each) => [{}, each])));
const outcome = ({ json: { response, ...position } }) => ({
  ...position,
  hits: response.hits.hits.length,
});

beforeAll(async () => {
  engine = await scratchEngine();
  const jobs = [
    ...Array(13).fill({ city: "oslo", pay: 1 }),
    ...Array(7).fill({ city: "lyon", pay: 1 }),
  ];
  await engine.load("jobs", {}, jobs);
});

describe("a fallback chain", () => {
  test("answers with the first search when it has hits", async () => {
    const answer = await fallback(inCity("oslo"), inCity("lyon"));
    expect(outcome(answer)).toEqual({ which: 0, is_backfill: false, executed: 1, hits: 13 });
  });

  test("falls through an empty answer without reading a hit of it", async () => {
    const answer = await fallback(inCity("graz"), inCity("lyon"), inCity("oslo"));
    expect(outcome(answer)).toEqual({ which: 1, is_backfill: true, executed: 2, hits: 7 });
  });

  test("takes a size of zero to mean no hits", async () => {
    const answer = await fallback({ ...inCity("oslo"), size: 0 }, inCity("lyon"));
    expect(outcome(answer)).toMatchObject({ which: 1, hits: 7 });
  });

  test("does not run the searches after the one that found something", async () => {
    expect(outcome(await fallback(inCity("oslo"), FAILING))).toMatchObject({
      executed: 1,
      hits: 13,
    });
  });

  test("gives the last answer when all are empty", async () => {
    const answer = await fallback(inCity("graz"), { ...inCity("lyon"), size: 0 });
    expect(outcome(answer)).toEqual({ which: 1, is_backfill: true, executed: 2, hits: 0 });
    expect(answer.json.response.hits.total.value).toBe(7);
  });

  test("stops at a failing search, with its error and position", async () => {
    const { status, json, errorType } = await fallback(inCity("graz"), FAILING, inCity("oslo"));
    expect([status, errorType, json.which, json.executed]).toEqual([
      400,
      "query_shard_exception",
      1,
      2,
    ]);
    expect(json.response).toBeUndefined();
  });

  test.each(["", "\n"])("refuses the empty list %j", async (body) => {
    expect((await engine.send("POST", "/jobs/_scorebook/fallback", body)).status).toBe(400);
  });
});
