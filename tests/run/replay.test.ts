import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { directSession, followEdits, isWrite, planCells, runCell } from "@/lib/notebook/run";
import { ReplaySession } from "@/lib/notebook/run/replay-session";

/** Sandboxes that answer every request with the paths written to them so far. */
function journals() {
  const all = [];
  const writes = [];
  const open = () => {
    const journal = [];
    const sandbox = {
      isLost: false,
      isClosed: false,
      ready: async () => {},
      close: () => void (sandbox.isClosed = true),
      async request(method, path) {
        if (path === "/crash") sandbox.isLost = true;
        if (sandbox.isLost || sandbox.isClosed) throw new Error("gone");
        if (method === "PUT") [journal, writes].forEach((list) => list.push(path));
        return { status: path === "/refused" ? 400 : 200, headers: {}, body: journal.join("") };
      },
    };
    all.push(sandbox);
    return sandbox;
  };
  return { open, all, writes };
}

const setup = (path) => ({ name: "data", key: path, load: async () => [{ method: "PUT", path }] });
const plan = (sources, further = [setup("/data")]) =>
  planCells(
    { ...EMPTY_NOTEBOOK, blocks: sources.map((source) => ({ kind: "cell", source })) },
    further,
  );
const bodies = async (session, cell, options?) =>
  (await runCell(session, cell, options)).exchanges.map(({ answer }) => answer.body);

describe("replay", () => {
  test("any edits and any order of runs give the answers of one run from the top", async () => {
    const line = fc.constantFrom("PUT /a", "PUT /b", "PUT /c", "GET /x", "POST /_search");
    const source = fc.array(line, { maxLength: 3 }).map((lines) => lines.join("\n"));
    const action = fc.record({ index: fc.nat(4), edit: fc.option(source), kill: fc.nat(9) });
    const property = fc.asyncProperty(
      fc.array(source, { minLength: 5, maxLength: 5 }),
      fc.array(action, { maxLength: 25, size: "max" }),
      async (first, actions) => {
        const sources = [...first];
        const { open, all } = journals();
        const session = new ReplaySession(open);
        for (const { index, edit, kill } of actions) {
          sources[index] = edit ?? sources[index];
          if (kill === 0) for (const sandbox of all) sandbox.isLost = true;
          const cells = plan(sources);
          const fresh = directSession(journals().open());
          await fresh.send(cells[0].before, { method: "PUT", path: "/data" });
          for (const cell of cells.slice(0, index)) await runCell(fresh, cell);
          expect(await bodies(session, cells[index])).toEqual(await bodies(fresh, cells[index]));
          expect(all.filter(({ isClosed }) => !isClosed).length).toBeLessThanOrEqual(4);
        }
        session.close();
        expect(all.filter(({ isClosed }) => !isClosed)).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 100 });
  });

  test("sends no write again for a repeated write or an edited search", async () => {
    const { open, writes } = journals();
    const session = new ReplaySession(open);
    await runCell(session, plan(["PUT /a", "GET /x"])[1]);
    await runCell(session, plan(["PUT /a # again", "GET /x"])[0]);
    await runCell(session, plan(["PUT /a", "GET /y"])[1]);
    expect(writes).toEqual(["/data", "/a"]);
  });

  test("moving between two places replays once, not each time", async () => {
    const { open, writes } = journals();
    const session = new ReplaySession(open);
    const cells = plan(["GET /x", "PUT /a", "GET /x"]);
    for (const index of [2, 0, 2, 0, 2, 0]) await runCell(session, cells[index]);
    expect(writes).toEqual(["/data", "/a", "/data"]);
  });

  test("a request that kills its engine fails, and the next is answered", async () => {
    const session = new ReplaySession(journals().open);
    const cells = plan(["PUT /a", "GET /crash", "GET /x"]);
    await expect(runCell(session, cells[1])).rejects.toThrow("gone");
    expect(await bodies(session, cells[2])).toEqual(["/data/a"]);
  });

  test("a stopped run sends nothing further, and spoils nothing", async () => {
    const { open, writes } = journals();
    const session = new ReplaySession(open);
    const [, cell] = plan(["PUT /a\nPUT /b\nPUT /c", "GET /x"]);
    const stop = new AbortController();
    const onProgress = ({ done }) => done === 2 && stop.abort();
    await expect(runCell(session, cell, { signal: stop.signal, onProgress })).rejects.toThrow();
    expect(writes).toEqual(["/data", "/a"]);
    expect(await bodies(session, cell)).toEqual(["/data/a/b/c"]);
  });

  test("names a set-up that is refused", async () => {
    const [cell] = plan(["GET /x"], [setup("/refused")]);
    await expect(runCell(new ReplaySession(journals().open), cell)).rejects.toThrow(
      "Could not load data: PUT /refused answered 400",
    );
  });

  test("a server is sent the cell's own requests and nothing else", async () => {
    const { open, writes } = journals();
    await runCell(directSession(open()), plan(["PUT /a", "PUT /b"])[1]);
    expect(writes).toEqual(["/b"]);
  });
});

test.each([
  ["POST", "/a/_search?q=x", false],
  ["POST", "/_all/_count", false],
  ["POST", "/a/_explain/1", false],
  ["GET", "/a/_doc/1", false],
  ["GET", "/a/_search?scroll=1m", true],
  ["GET", "/_search/scroll", true],
  ["POST", "/a/_doc/_search", true],
  ["POST", "/a/_delete_by_query", true],
  ["PUT", "/_search/pipeline/p", true],
])("%s %s is a write: %s", (method, path, expected) => {
  expect(isWrite({ method, path })).toBe(expected);
});

describe("following an edit", () => {
  const first = ['PUT /a\n{"n": 1}', 'GET /x\n{"size": 1}', "GET /y"];
  const runsTaking = (milliseconds) =>
    plan(first).map((cell) => ({ cell, exchanges: [{ milliseconds }] }));
  const fates = (index, source, runs = runsTaking(1), isReplayQuick = true) =>
    followEdits(plan(first.with(index, source)), runs, isReplayQuick, (at) => at === index);
  const due = (...edit) => fates(...edit).flatMap((fate, at) => (fate === "due" ? at : []));

  test("a cell that waits has a reason", () => {
    expect(fates(1, "GET /x\n{")).toEqual(["current", "unfinished", "current"]);
    expect(fates(1, "GET /z", runsTaking(900))[1]).toBe("slow");
    expect(fates(0, "PUT /a\n{")).toEqual(["unfinished", "unfinished-above", "unfinished-above"]);
    expect(fates(0, "PUT /b", runsTaking(1).with(2, undefined), false)).toEqual([
      "writes",
      "heavy",
      "no-answer",
    ]);
  });

  test("a search follows alone", () => expect(due(1, 'GET /x\n{"size": 2}')).toEqual([1]));
  test("a broken search waits", () => expect(due(1, 'GET /x\n{"size": }')).toEqual([]));
  test("a slow search waits", () => expect(due(1, "GET /z", runsTaking(900))).toEqual([]));
  test("a comment changes nothing", () => expect(due(2, "GET /y # why")).toEqual([]));
  test("a write waits, and those below follow", () => expect(due(0, "PUT /b")).toEqual([1, 2]));
  test("a broken write holds back those below", () => expect(due(0, "PUT /a\n{")).toEqual([]));

  test("a heavy notebook is not replayed unasked", () => {
    expect(due(0, "PUT /b", runsTaking(1), false)).toEqual([]);
  });

  test("a cell that never ran stays idle", () => {
    expect(due(0, "PUT /b", runsTaking(1).with(1, undefined))).toEqual([2]);
  });
});
