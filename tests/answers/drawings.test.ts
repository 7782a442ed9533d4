import { expect, test } from "vitest";
import { parseJson } from "@/engine/json";
import { readAggregations } from "@/lib/answers/aggregations";
import { readMarks } from "@/lib/answers/map/marks";
import { HEIGHT, outlinesOf, projectionFor, WIDTH } from "@/lib/answers/map/projection";
import { at } from "@/lib/answers/members";
import { readSimulated } from "@/lib/answers/simulation";
import { readSuggestions } from "@/lib/answers/suggestions";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { runNotebook } from "@/lib/notebook/run/headless";

async function exchange(datasets, path, body) {
  const source = `POST ${path}\n${JSON.stringify(body)}`;
  const [run] = await runNotebook({
    ...EMPTY_NOTEBOOK,
    datasets,
    blocks: [{ kind: "cell", source }],
  });
  return [parseJson(JSON.stringify(body)), parseJson(run.exchanges[0].answer.body)];
}

test("a term suggester's corrections make one sentence", async () => {
  const suggest = { fix: { text: "wintr sea", term: { field: "title" } } };
  const [asked, json] = await exchange(["books"], "/books/_search?typed_keys", { suggest });
  const [{ name, meant }] = readSuggestions(at(json, "suggest"), at(asked, "suggest"));
  expect([name, meant]).toEqual([
    "fix",
    [{ text: "winter", isMatch: true }, { text: " " }, { text: "sea" }],
  ]);
});

test.each([true, false])("ranks, keyed or not (%s), rise as percentiles do", async (keyed) => {
  const aggs = { r: { percentile_ranks: { field: "price", values: [1000, 0], keyed } } };
  const [asked, json] = await exchange(["shop"], "/products/_search", { aggs });
  expect(readAggregations(at(json, "aggregations"), asked)[0].quantiles).toEqual([
    { percent: 0, value: 0 },
    { percent: 100, value: 1000 },
  ]);
});

test("a map holds the area asked for, the hits and the cells", async () => {
  const [asked, json] = await exchange(["places"], "/places/_search", {
    query: { geo_distance: { distance: "100km", location: "51.5,-0.1" } },
    aggs: { cells: { geotile_grid: { field: "location", precision: 4 } } },
  });
  const marks = readMarks(asked, json);
  expect(marks.map(({ role, label }) => `${role} ${label}`)).toEqual([
    "cell 4/7/5: 3 documents",
    ...["asked Within 100km", "asked geo_distance", "hit London", "hit Oxford", "hit Brighton"],
  ]);
  const positions = marks.flatMap(({ geometry }) =>
    outlinesOf(geometry).flatMap(({ paths }) => paths.flat()),
  );
  const outside = positions
    .map(projectionFor(positions))
    .filter(([x, y]) => !(x > 0 && x < WIDTH && y > 0 && y < HEIGHT));
  expect(outside).toEqual([]);
});

test("a simulation tells what each processor changed", async () => {
  const processors = [{ rename: { field: "a", target_field: "b.c" } }, { fail: { message: "No" } }];
  const docs = [{ _source: { a: 1, kept: 2 } }];
  const [asked, json] = await exchange([], "/_ingest/pipeline/_simulate?verbose", {
    pipeline: { processors },
    docs,
  });
  expect(readSimulated(at(json, "docs")[0], at(asked, "docs")[0]).steps).toEqual([
    {
      title: "rename",
      changes: [
        { field: "a", before: "1" },
        { field: "b.c", after: "1" },
      ],
    },
    { title: "fail", status: "error", reason: "No", changes: [] },
  ]);
});
