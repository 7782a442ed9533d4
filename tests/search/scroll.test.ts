import { afterEach, expect, test, vi } from "vitest";
import { scratchEngine } from "../engine/support";
import { smallIndex } from "./support";

afterEach(() => vi.useRealTimers());

test("a scroll shows the documents as they were, though all are then deleted", async () => {
  const { ok, load } = await scratchEngine();
  const documents = Array.from({ length: 2600 }, (_, n) => ({ n }));
  await load("rows", { settings: { number_of_shards: 2 } }, documents);
  const query = { range: { n: { gte: 0, _name: "all" } } };
  let page = await ok("POST", "/rows/_search?scroll=1m", {
    query,
    size: 700,
    sort: "n",
    track_scores: true,
  });
  await ok(
    "POST",
    "/rows/_bulk",
    documents.map(({ n }) => `{"delete":{"_id":"${n + 1}"}}\n`).join(""),
  );
  const seen = [];
  while (page.hits.hits.length > 0) {
    seen.push(...page.hits.hits);
    page = await ok("POST", "/_search/scroll", { scroll_id: page._scroll_id, scroll: "1m" });
  }
  expect(seen.map((hit) => hit._source)).toEqual(documents);
  expect(seen.at(-1)).toMatchObject({ _score: 1, matched_queries: ["all"] });
});

test("a scroll ends when it is cleared, or when its time runs out", async () => {
  const { search, send } = await smallIndex();
  const open = async () => ({
    scroll_id: (await search({ size: 1 }, "?scroll=1m")).json._scroll_id,
  });
  const [cleared, forgotten] = [await open(), await open()];
  const gone = { status: 404, errorType: "search_context_missing_exception" };
  expect((await send("DELETE", "/_search/scroll", cleared)).json).toEqual({
    succeeded: true,
    num_freed: 1,
  });
  expect(await send("POST", "/_search/scroll", cleared)).toMatchObject(gone);
  expect((await send("POST", "/_search/scroll", forgotten)).status).toBe(200);
  vi.setSystemTime(Date.now() + 61_000);
  expect(await send("POST", "/_search/scroll", forgotten)).toMatchObject(gone);
});

test("no more than 500 scrolls are open at once", async () => {
  const { search } = await smallIndex();
  for (let open = 0; open < 500; open++)
    expect((await search({ size: 1 }, "?scroll=1m")).status).toBe(200);
  expect((await search({ size: 1 }, "?scroll=1m")).status).toBe(429);
});
