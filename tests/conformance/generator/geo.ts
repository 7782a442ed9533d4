// Grids, extents and rings over points, and every relation between random shapes.
import { printJson } from "../case-file";
import { integer, many, maybe, pick, random } from "./random";

const degrees = (low, high) => integer(low * 1000, high * 1000) / 1000 + 0.0003;
const clamp = (value, most) => Math.max(-most, Math.min(most, value));
const turned = (lon) => (lon > 180 ? lon - 360 : lon);

/** Most are near one another, and some by the date line. */
const position = () => [
  random() < 0.8 ? degrees(-25, 25) : turned(degrees(165, 195)),
  degrees(-25, 25),
];

function ring([x, y], radius) {
  const count = integer(5, 8);
  const corners = Array.from({ length: count }, (_, at) => {
    const [angle, reach] = [(2 * Math.PI * at) / count, radius * (0.6 + 0.4 * random())];
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)].map((n) => +n.toFixed(4));
  });
  return [...corners, corners[0]];
}

function rings(centre = position()) {
  const radius = pick([2, 8, 20]);
  const hasHole = Math.abs(centre[0]) < 100 && random() < 0.3;
  return [ring(centre, radius), ...(hasHole ? [ring(centre, radius / 4).reverse()] : [])];
}

function box() {
  const [left, bottom] = position();
  return { left, bottom, right: turned(left + degrees(1, 30)), top: bottom + degrees(1, 30) };
}

function line() {
  const [x, y] = position();
  return many(2, 4, () => [clamp(x + degrees(-9, 9), 179.9), y + degrees(-9, 9)]);
}

const spelt = (path) => `(${path.map((each) => each.join(" ")).join(", ")})`;

const AREAS = [
  () => ({ type: "Polygon", coordinates: rings() }),
  () => `POLYGON (${rings().map(spelt).join(", ")})`,
  () => ({ type: "multipolygon", coordinates: [rings([-21, 3]), rings([21, -3])] }),
  () => {
    const { left, right, top, bottom } = box();
    const corners = [
      [left, top],
      [right, bottom],
    ];
    return pick([
      { type: "envelope", coordinates: corners },
      `BBOX (${[left, right, top, bottom]})`,
    ]);
  },
];
const THIN = [
  () => ({ type: "point", coordinates: position() }),
  () => `MULTIPOINT ${spelt(many(1, 3, position))}`,
  () => `LINESTRING ${spelt(line())}`,
  () => ({ type: "multilinestring", coordinates: many(1, 2, line) }),
  () => ({
    type: "geometrycollection",
    geometries: [{ type: "point", coordinates: position() }, AREAS[0]()],
  }),
];
const circle = () => ({
  type: "circle",
  coordinates: position(),
  radius: `${integer(50, 2500)}km`,
});
const RELATIONS = [undefined, "intersects", "within", "CONTAINS", "disjoint"];

function query(field) {
  return pick([
    ...Array(5).fill(() => ({
      geo_shape: {
        [field]: {
          shape: pick([...AREAS, ...AREAS, ...THIN, circle])(),
          relation: pick(RELATIONS),
        },
        boost: maybe(0.2, 2),
      },
    })),
    () => ({ geo_shape: { [field]: { shape: pick(AREAS)() } } }),
    () => ({ geo_bounding_box: { [field]: box() } }),
    () => ({ geo_distance: { [field]: position(), distance: `${integer(50, 2500)}km` } }),
    () => ({ geo_polygon: { point: { points: ring([degrees(-9, 9), 0], 20).slice(0, -1) } } }),
  ])();
}

function aggregation(field, depth) {
  const isPoint = field === "point";
  const missing = isPoint ? maybe(0.15, "3.3,4.4") : undefined;
  const aggs = depth > 0 ? { inner: aggregation(field, depth - 1) } : undefined;
  const grid = (least, most) => ({
    field,
    missing,
    precision: integer(least, most),
    size: maybe(0.7, integer(1, 6)),
    shard_size: 10_000,
    bounds: maybe(0.3, box()),
  });
  const ends = many(1, 3, () => integer(1, 3000)).sort((a, b) => a - b);
  const ranges = [undefined, ...ends].map((from, at) => ({ from, to: ends[at] }));
  const distances = { field: "point", missing, origin: position(), unit: "km", ranges };
  return pick([
    { geohash_grid: grid(1, isPoint ? 12 : 2), aggs },
    { geotile_grid: grid(0, isPoint ? 29 : 5), aggs },
    { geo_bounds: { field, missing, wrap_longitude: maybe(0.3, false) } },
    { geo_centroid: { field: "point", missing } },
    {
      geo_distance: { ...distances, keyed: maybe(0.3, true), distance_type: maybe(0.3, "plane") },
      aggs,
    },
    { terms: { field: "tag" }, aggs },
  ]);
}

/** The Elasticsearch node has no `geo_shape` field. */
export function geoCases(count: number, hasShapes: boolean, documentCount = 60) {
  const step = (method, path, body?) => ({ method, path, body: printJson(body) });
  const properties = {
    rank: { type: "integer" },
    tag: { type: "keyword" },
    point: { type: "geo_point" },
    shape: hasShapes ? { type: "geo_shape" } : undefined,
  };
  const documents = Array.from({ length: documentCount }, (_, rank) => {
    const shape = hasShapes ? maybe(0.9, pick([...AREAS, ...THIN])()) : undefined;
    const source = { rank, tag: pick(["a", "b", "c"]), point: many(0, 2, position), shape };
    return `{"index":{"_id":"${rank}"}}\n${printJson(source)}\n`;
  });
  const field = () => (hasShapes && random() < 0.6 ? "shape" : "point");
  const search = (body) => step("POST", "/places/_search", { _source: false, ...body });
  const listing = () => ({ sort: "rank", track_scores: true, size: 4 });
  const requests = [
    () => search({ query: query(field()), ...listing() }),
    () => search({ query: { bool: { must_not: query(field()) } }, size: 0 }),
    () =>
      search({
        query: query(field()),
        ...listing(),
        fields: [{ field: field(), format: pick(["wkt", "geojson"]) }],
      }),
    () => search({ size: 0, aggs: { outer: aggregation(field(), integer(0, 1)) } }),
    () => search({ size: 0, query: query("point"), aggs: { outer: aggregation(field(), 0) } }),
  ];
  const steps = [
    step("PUT", "/places", { settings: { number_of_shards: 2 }, mappings: { properties } }),
    { method: "POST", path: "/places/_bulk", body: documents.join("") },
    step("DELETE", "/places/_doc/3"),
    ...many(count, count, () => pick(requests)()),
  ];
  return [{ name: "generated/geo", steps }];
}
