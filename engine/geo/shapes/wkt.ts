// Well-known text, with the servers' own BBOX and CIRCLE.
import { illegalArgument } from "../../errors";
import { doubleToString } from "../../json";
import {
  badShape,
  checkedLine,
  checkedPosition,
  checkedRing,
  envelope,
  type Geometry,
  MAX_SHAPE_DEPTH,
  type Path,
  type Position,
  type ShapeOptions,
} from "./geometry";

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TYPE = /^((multi)?(point|linestring|polygon)|geometrycollection|bbox|circle)$/;

/** An `EMPTY` shape becomes an empty collection. */
export function parseWkt(text: string, options: ShapeOptions = {}): Geometry {
  const tokens = text.toLowerCase().match(/[(),]|[^\s(),]+/g) ?? [];
  let at = 0;
  const expected = (what: string): never => {
    throw badShape(`The shape's text needs ${what}, but has [${tokens[at] ?? "ended"}]`);
  };
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;
  const bracketed = <T>(read: () => T): T => {
    if (!takes("(")) expected("[(]");
    const value = read();
    return takes(")") ? value : expected("[)]");
  };
  const list = <T>(read: () => T): T[] =>
    bracketed(() => {
      const items = [read()];
      while (takes(",")) items.push(read());
      return items;
    });
  const isAtNumber = (): boolean => NUMBER.test(tokens[at] ?? "");
  const number = (): number => (isAtNumber() ? Number(tokens[at++]) : expected("a number"));
  const position = (): Position =>
    checkedPosition([number(), number(), ...(isAtNumber() ? [number()] : [])], options);
  const line = (): Path => checkedLine(list(position));
  const rings = (): Path[] => list(() => checkedRing(list(position), options));

  const geometry = (depth: number): Geometry => {
    const type = tokens[at++] ?? "";
    if (!TYPE.test(type)) {
      throw illegalArgument(`There is no shape called [${type}]`, {
        hint: "Write GeoJSON, or text such as `POINT (13.4 52.5)`.",
      });
    }
    if (depth > MAX_SHAPE_DEPTH) expected(`at most ${MAX_SHAPE_DEPTH} levels`);
    if (takes("empty")) return { type: "GeometryCollection", geometries: [] };
    switch (type) {
      case "point":
        return { type: "Point", coordinates: bracketed(position) };
      case "multipoint":
        return { type: "MultiPoint", coordinates: list(position) };
      case "linestring":
        return { type: "LineString", coordinates: line() };
      case "multilinestring":
        return { type: "MultiLineString", coordinates: list(line) };
      case "polygon":
        return { type: "Polygon", coordinates: rings() };
      case "multipolygon":
        return { type: "MultiPolygon", coordinates: list(rings) };
      case "circle":
        return bracketed(() => ({
          type: "Circle",
          coordinates: [number(), number()],
          radius: number(),
        }));
      case "bbox": {
        const sides = list(number);
        if (sides.length !== 4) throw badShape("A BBOX needs (left, right, top, bottom)");
        return envelope(sides[0], sides[1], sides[2], sides[3]);
      }
      default:
        return { type: "GeometryCollection", geometries: list(() => geometry(depth + 1)) };
    }
  };
  const whole = geometry(1);
  return at === tokens.length ? whole : expected("to end");
}

type Nested = Position | readonly Nested[];

function spelt(nested: Nested): string {
  return typeof nested[0] === "number"
    ? (nested as Position).map(doubleToString).join(" ")
    : `(${(nested as readonly Nested[]).map(spelt).join(", ")})`;
}

export function printWkt(geometry: Geometry): string {
  switch (geometry.type) {
    case "GeometryCollection": {
      const members = geometry.geometries.map(printWkt).join(",");
      return `GEOMETRYCOLLECTION ${members ? `(${members})` : "EMPTY"}`;
    }
    case "Envelope": {
      const [[left, top], [right, bottom]] = geometry.coordinates;
      return `BBOX ${spelt([[left], [right], [top], [bottom]])}`;
    }
    case "Circle":
      return `CIRCLE ${spelt([[...geometry.coordinates, geometry.radius]])}`;
    case "Point":
      return `POINT ${spelt([geometry.coordinates])}`;
    case "MultiLineString":
    case "MultiPolygon":
      return `${geometry.type.toUpperCase()} (${geometry.coordinates.map(spelt).join(",")})`;
    default:
      return `${geometry.type.toUpperCase()} ${spelt(geometry.coordinates)}`;
  }
}
