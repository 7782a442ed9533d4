// What no reference node can confirm: hexagons, planes, and Elasticsearch's own modules.
import { expect, test } from "vitest";
import { createEngine } from "@/engine";
import { createPersistentEngine } from "@/engine/persistence";

async function fill(engine, type, values) {
  const send = async (method, path, body) =>
    JSON.parse((await engine.request(method, path, JSON.stringify(body))).body);
  await send("PUT", "/places", { mappings: { properties: { at: { type } } } });
  for (const [rank, at] of values.entries())
    await send("PUT", `/places/_doc/${rank}`, { at, rank });
  return send;
}

async function places(dialect, type, values) {
  const send = await fill(await createEngine({ dialect }), type, values);
  const search = (body) => send("POST", "/places/_search", body);
  return {
    search,
    ids: async (query) => (await search({ query })).hits.hits.map((hit) => Number(hit._id)),
    aggregate: async (each) => (await search({ aggs: { each } })).aggregations.each,
  };
}

const ES = "elasticsearch-9";
const PARKS = ["44.42, -110.59", "37.87, -119.53", "36.53, -116.93"];
const SQUARE = "POLYGON ((1000 1000, 1004 1000, 1004 1004, 1000 1004, 1000 1000))";

test("hexagons are counted, fullest first", async () => {
  const { aggregate } = await places("opensearch-3", "geo_point", PARKS);
  expect((await aggregate({ geohex_grid: { field: "at", precision: 1 } })).buckets).toEqual([
    { key: "8129bffffffffff", doc_count: 2 },
    { key: "8128bffffffffff", doc_count: 1 },
  ]);
});

test.each(["geohash", "geotile", "geohex"])(
  "geo_grid finds each bucket of a %s grid",
  async (kind) => {
    const { aggregate, ids } = await places(ES, "geo_point", PARKS);
    const precision = kind === "geotile" ? 4 : 1;
    const { buckets } = await aggregate({ [`${kind}_grid`]: { field: "at", precision } });
    expect(buckets.length).toBeGreaterThan(0);
    for (const { key, doc_count } of buckets) {
      expect(await ids({ geo_grid: { at: { [kind]: key } } })).toHaveLength(doc_count);
    }
  },
);

test("geo_line keeps the first points in order, and says that it is cut short", async () => {
  const { aggregate } = await places(ES, "geo_point", PARKS);
  const line = { point: { field: "at" }, sort: { field: "rank" }, sort_order: "desc", size: 2 };
  expect(await aggregate({ geo_line: { ...line, include_sort: true } })).toEqual({
    type: "Feature",
    geometry: {
      type: "LineString",
      coordinates: [
        [-116.93, 36.53],
        [-119.53, 37.87],
      ],
    },
    properties: { complete: false, sort_values: [2, 1] },
  });
});

test.each([
  ["opensearch-2", "xy_shape", "xy_point"],
  [ES, "shape", "point"],
])("%s searches a plane, where nothing wraps", async (dialect, shape, point) => {
  const shapes = await places(dialect, shape, [
    SQUARE,
    "POINT (1001 1001)",
    "LINESTRING (0 0, 5 5)",
  ]);
  const related = (sought, relation) => ({ [shape]: { at: { shape: sought, relation } } });
  expect(await shapes.ids(related("BBOX (999, 1002, 1002, 999)", "intersects"))).toEqual([0, 1]);
  expect(await shapes.ids(related("BBOX (999, 1002, 1002, 999)", "within"))).toEqual([1]);
  expect(await shapes.ids(related("POINT (1003 1003)", "contains"))).toEqual([0]);
  expect(await shapes.ids(related(SQUARE, "disjoint"))).toEqual([2]);

  const points = await places(dialect, point, [
    { x: 3, y: 400 },
    "400, 3",
    [3, 401],
    "POINT (3 9)",
  ]);
  const circle = { type: "circle", coordinates: [3, 399], radius: 2 };
  expect(await points.ids(related(circle, "intersects"))).toEqual([0, 2]);
});

test("the centre of shapes is that of their areas, weighed by size", async () => {
  const { aggregate } = await places(ES, "shape", [
    "BBOX (0, 3, 1, 0)",
    "BBOX (9, 10, 1, 0)",
    "POINT (50 -7)",
  ]);
  expect(await aggregate({ cartesian_centroid: { field: "at" } })).toEqual({
    location: { x: 3.5, y: 0.5 },
    count: 3,
  });
  expect((await aggregate({ cartesian_bounds: { field: "at" } })).bounds).toEqual({
    top_left: { x: 0, y: 1 },
    bottom_right: { x: 50, y: -7 },
  });
});

test("Elasticsearch sorts versions by precedence, and what is no version last", async () => {
  const versions = ["1.0.0-rc.2", "1.0.0-rc.10", "1.0.0", "1.9", "1.10.0", "latest"];
  const { search, ids } = await places(ES, "version", versions.toReversed());
  expect((await search({ sort: "at" })).hits.hits.flatMap((hit) => hit.sort)).toEqual(versions);
  expect(await ids({ range: { at: { gt: "1.0.0", lt: "2.0.0" } } })).toEqual([1, 2]);
});

test("a shape that covers too many cells is refused", async () => {
  const { search } = await places("opensearch-2", "geo_shape", ["BBOX (0, 40, 40, 0)"]);
  const { error } = await search({
    aggs: { cells: { geotile_grid: { field: "at", precision: 20 } } },
  });
  expect(error.root_cause[0].reason).toContain("limit of 100000 cells");
});

test.each([
  [
    "geo_shape",
    ["BBOX (0, 2, 2, 0)", "POINT (5 5)"],
    { geo_distance: { at: "5,5", distance: "1km" } },
  ],
  ["date_nanos", ["5.000001", "5.000002"], { range: { at: { gt: "5.000001" } } }],
  ["flat_object", [{ a: "x" }, { b: "x" }], { term: { "at.b": "x" } }],
])("a %s survives a restart, by records or by a snapshot", async (type, values, query) => {
  const [first, replayed, restored] = await Promise.all(
    [1, 2, 3].map(() => createPersistentEngine({})),
  );
  await fill(first, type, values);
  await replayed.replay(first.takeRecords());
  await restored.restore(structuredClone(first.snapshot()));
  for (const engine of [replayed, restored]) {
    const { body } = await engine.request("POST", "/places/_search", JSON.stringify({ query }));
    expect(JSON.parse(body).hits.hits.map((hit) => hit._id)).toEqual(["1"]);
  }
});
