// What a search that asks about places, and its answer, put on a map.
import { parseDistance, parseGeoPoint } from "@/engine/geo";
import { type GeoBox, geohashCell } from "@/engine/geo/geohash";
import { parseTile, tileCell } from "@/engine/geo/geotile";
import { parseGeometry } from "@/engine/geo/shapes/geojson";
import { envelope, type Geometry, type Path, type Position } from "@/engine/geo/shapes/geometry";
import { type Json, JsonObject } from "@/engine/json/value";
import { counted } from "../../text/wording";
import { hitContext, readHit } from "../hits";
import { GEO_CLAUSE } from "../kind";
import { plainText } from "../marked-text";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "../members";

export interface Mark {
  /** `asked` is from the request, `cell` a grid's bucket, and `summary` a metric. */
  readonly role: "asked" | "hit" | "cell" | "summary";
  readonly label: string;
  readonly geometry: Geometry;
  /** Of a cell. */
  readonly count?: number;
}

const MAX_MARKS = 2000;

type Clause = readonly [type: string, body: JsonObject];

/** `hexagon` gives a `geohex_grid` cell's corners, once that code has loaded. */
export function readMarks(
  search: MaybeJson,
  answer: MaybeJson,
  hexagon?: (key: string) => Path,
): Mark[] {
  const clauses = geoClauses(search);
  const fields = new Set(clauses.flatMap(([, body]) => textAt(body, "field") ?? [...body.keys()]));
  return [
    ...aggregationMarks(at(answer, "aggregations"), search, hexagon),
    ...clauses.flatMap((clause) => readable(() => askedMarks(clause))),
    ...listAt(answer, "hits", "hits")
      .slice(0, MAX_MARKS)
      .flatMap((hit) => hitMarks(hit, fields)),
  ].slice(0, MAX_MARKS);
}

/** Any server's answer may come, and a place that cannot be read is just not drawn. */
function readable<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function geoClauses(json: MaybeJson): Clause[] {
  if (Array.isArray(json)) return json.flatMap(geoClauses);
  return entriesAt(json).flatMap(([key, value]): Clause[] =>
    GEO_CLAUSE.test(key) && value instanceof JsonObject
      ? [[key, value], ...geoClauses(value)]
      : geoClauses(value),
  );
}

function positionOf(json: MaybeJson): Position {
  const { lon, lat } = parseGeoPoint(json ?? null);
  return [lon, lat];
}

const pointAt = (json: MaybeJson): Geometry => ({ type: "Point", coordinates: positionOf(json) });
const boxOf = ({ left, right, top, bottom }: GeoBox): Geometry =>
  envelope(left, right, top, bottom);

function cornersOf(json: MaybeJson): Geometry {
  if (at(json, "wkt")) return parseGeometry(at(json, "wkt")!);
  const edge = (name: string, axis: number): number => {
    const corner = entriesAt(json).find(([key]) => key !== name && key.includes(name));
    return corner ? positionOf(corner[1])[axis] : Number(textAt(json, name));
  };
  return envelope(edge("left", 0), edge("right", 0), edge("top", 1), edge("bottom", 1));
}

function askedMarks([type, body]: Clause): Mark[] {
  const mark = (geometry: Geometry, label: string = type): Mark => ({
    role: "asked",
    label,
    geometry,
  });
  const circle = (centre: MaybeJson, distance: string): Mark => {
    const radius = parseDistance(distance, textAt(body, "unit"));
    return mark({ type: "Circle", coordinates: positionOf(centre), radius }, `Within ${distance}`);
  };
  const origin = at(body, "origin");
  if (origin) {
    const edges = listAt(body, "ranges").flatMap((range) =>
      [textAt(range, "from") ?? [], textAt(range, "to") ?? []].flat(),
    );
    return [
      mark(pointAt(origin), "origin"),
      ...Array.from(new Set(edges), (edge) => circle(origin, edge)),
    ];
  }
  if (body.has("field")) return [];
  return [...body].flatMap(([key, value]) =>
    readable((): Mark[] => {
      if (
        /^(distance|_name|boost|order|unit|mode|type|validation_method|ignore_unmapped|distance_type)$/.test(
          key,
        )
      )
        return [];
      if (type === "_geo_distance") return [mark(pointAt(value), "Sorted from here")];
      if (type === "geo_distance")
        return [circle(value, textAt(body, "distance") ?? ""), mark(pointAt(value))];
      if (type === "geo_bounding_box") return [mark(cornersOf(value))];
      if (type === "geo_shape") return [mark(parseGeometry(at(value, "shape") ?? null))];
      if (type !== "geo_polygon") return [];
      return [mark({ type: "Polygon", coordinates: [listAt(value, "points").map(positionOf)] })];
    }),
  );
}

function hitMarks(hit: Json, fields: ReadonlySet<string>): Mark[] {
  const { title, id } = readHit(hit, hitContext(undefined));
  const label = title ? plainText(title.parts) : id;
  return [...fields]
    .flatMap((field) => [
      at(hit, "_source", field) ??
        at(hit, "_source", ...field.split(".")) ??
        at(hit, "fields", field),
    ])
    .flatMap((value) =>
      Array.isArray(value) && numberAt(value[0]) === undefined ? value : [value],
    )
    .flatMap((value) => {
      const [geometry] = [
        ...readable(() => [parseGeometry(value ?? null)]),
        ...readable(() => [pointAt(value)]),
      ];
      return geometry ? [{ role: "hit", label, geometry }] : [];
    });
}

function aggregationMarks(
  parent: MaybeJson,
  asked: MaybeJson,
  hexagon?: (key: string) => Path,
): Mark[] {
  return entriesAt(at(asked, "aggs") ?? at(asked, "aggregations")).flatMap(([name, definition]) => {
    const json =
      at(parent, name) ?? entriesAt(parent).find(([key]) => key.endsWith(`#${name}`))?.[1];
    const has = (type: string): boolean => at(definition, type) !== undefined;
    const summary = (read: () => Geometry): Mark[] =>
      readable(() => [{ role: "summary", label: name, geometry: read() }]);
    if (has("geo_bounds")) return summary(() => cornersOf(at(json, "bounds")));
    if (has("geo_centroid")) return summary(() => pointAt(at(json, "location")));
    if (has("geo_line")) return summary(() => parseGeometry(at(json, "geometry") ?? null));
    const cellOf = (key: string): Geometry[] => {
      if (has("geohash_grid")) return [boxOf(geohashCell(key))];
      if (has("geotile_grid")) return [boxOf(tileCell(parseTile(key)))];
      return has("geohex_grid") && hexagon
        ? [{ type: "Polygon", coordinates: [hexagon(key)] }]
        : [];
    };
    const found = at(json, "buckets");
    const buckets =
      found instanceof JsonObject || Array.isArray(found) ? [...found.values()] : [json];
    return buckets.slice(0, MAX_MARKS).flatMap((bucket) => {
      const [key = "", count = 0] = [textAt(bucket, "key"), numberAt(bucket, "doc_count")];
      const label = `${key}: ${counted(count, "document")}`;
      return [
        ...readable(() => cellOf(key)).map((geometry): Mark => ({
          role: "cell",
          label,
          count,
          geometry,
        })),
        ...aggregationMarks(bucket, definition, hexagon),
      ];
    });
  });
}
