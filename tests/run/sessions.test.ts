import { describe, expect, test } from "vitest";
import { textAt } from "@/lib/answers/members";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { directSession, planCells, runCell } from "@/lib/notebook/run";
import { allHits } from "@/lib/notebook/run/all-hits";
import { failedCellsAbove } from "@/lib/notebook/run/failed-writes";
import { refreshing } from "@/lib/notebook/run/refresh";
import { ReplaySession } from "@/lib/notebook/run/replay-session";
import { openSandbox } from "./support";

const plan = (...sources: string[]) =>
  planCells({ ...EMPTY_NOTEBOOK, blocks: sources.map((source) => ({ kind: "cell", source })) });

describe("on a cluster", () => {
  const bulk = '{"index":{"_index":"b"}}\n{}\n{"index":{}}\n{}\n{"index":{"_index":"BAD"}}\n{}';
  test.each([
    ["PUT /a/_doc/1\n{}", "/a/_refresh"],
    [`POST /a/_bulk\n${bulk}`, "/b,a/_refresh"],
    ['POST /_bulk?filter_path=errors\n{"index":{"_index":"b"}}\n{}', "/b/_refresh"],
    ['PUT /a\n\nPOST /a/_delete_by_query\n{"query":{"match_all":{}}}', "/a/_refresh"],
    ["PUT /a/_doc/1?refresh=false\n{}", undefined],
    ["PUT /a/_doc/1\n{", undefined],
    ["PUT /a\n\nGET /a/_doc/1", undefined],
  ])("%j is followed by %s", async (source, path) => {
    const [engine, sent] = [openSandbox(), []];
    const request = (...parts) => (sent.push(parts[1]), engine.request(...parts));
    const [cell] = plan(source);
    const { exchanges } = await runCell(refreshing(directSession({ request })), cell);
    expect(sent.slice(cell.requests.length)).toEqual(path ? [path] : []);
    expect(exchanges.at(-1).refresh).toEqual(path && { request: { method: "POST", path } });
  });

  test("a write keeps its answer when the refresh is refused", async () => {
    const request = async (_, path) =>
      path.endsWith("_refresh")
        ? { status: 403, headers: {}, body: '{"error":{"reason":"no right"}}' }
        : { status: 201, headers: {}, body: '{"_index":"a"}' };
    const [cell] = plan("PUT /a/_doc/1\n{}");
    const { exchanges } = await runCell(refreshing(directSession({ request })), cell);
    expect(exchanges).toMatchObject([
      { answer: { status: 201 }, refresh: { failure: "no right" } },
    ]);
  });
});

test("a cell knows which cells above it failed to write, though they never ran", async () => {
  const cells = plan(
    "DELETE /a",
    'PUT /a\n{"mappings":{"properties":{"n":{"type":"long"}}}}',
    'PUT /b\n{"mappings":{"properties":{"n":{"type":"lung"}}}}',
    'POST /a/_bulk\n{"index":{}}\n{"n":1}\n{"index":{}}\n{"n":"x"}',
    "oops\nPUT /c",
    "GET /nowhere/_search",
    "GET /a/_count",
    "PUT /BELOW",
  );
  const session = new ReplaySession(openSandbox);
  await runCell(session, cells[7]);
  const [{ failedBefore }] = (await runCell(session, cells[6])).exchanges;
  expect(failedCellsAbove(cells, 6, failedBefore)).toEqual([
    { index: 2, reason: expect.stringMatching(/^PUT \/b was refused: .*lung/) },
    { index: 3, reason: expect.stringContaining("1 document created, 1 failed") },
    { index: 4, reason: expect.stringContaining("Nothing of it was sent") },
  ]);
});

describe("all hits", () => {
  const documents = (count: number) =>
    Array.from({ length: count }, (_, n) => `{"index":{"_id":"${n}"}}\n{"n":${n},"k":${n % 13}}`);
  async function idsOf(count: number, search: string, position = 0) {
    const [, cell] = plan(`POST /a/_bulk\n${documents(count).join("\n")}`, search);
    const session = new ReplaySession(openSandbox);
    const [exchange] = (await runCell(session, cell)).exchanges;
    return (await allHits(session, exchange, position)).map((hit) => Number(textAt(hit, "_id")));
  }
  const downFrom = (count: number) => Array.from({ length: count }, (_, n) => count - 1 - n);

  test.each([
    ['GET /a/_search\n{"sort":{"n":"desc"},"from":20,"size":3,"track_total_hits":5}', 0],
    ["GET /a/_search?sort=n:desc&size=0&filter_path=hits.total", 0],
    ['GET /a/_search\n{"sort":{"n":"desc"},"search_after":[7]}', 0],
    ['GET /a/_search/template\n{"source":{"sort":{"n":"{{o}}"}},"params":{"o":"desc"}}', 0],
    ['GET /_msearch\n{}\n{"size":1}\n{"index":"a"}\n{"sort":{"n":"desc"}}', 1],
  ])("of %j come in its order", async (search, position) => {
    expect(await idsOf(41, search, position)).toEqual(downFrom(41));
  });

  test("of a collapsed search are its groups", async () => {
    expect(await idsOf(41, 'GET /a/_search\n{"collapse":{"field":"k"}}')).toHaveLength(13);
  });

  test("go past the result window", async () => {
    expect(await idsOf(10_007, "GET /a/_search?sort=n:desc")).toEqual(downFrom(10_007));
  });
});
