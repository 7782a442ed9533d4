import { badRequest, Fault, illegalArgument } from "../../../errors";
import { type GeoBox, type GeoPoint, normalize, parseGeoPoint, quantize } from "../../../geo";
import { doubleToString } from "../../../json";
import {
  kinds,
  optional,
  type Parameter,
  required,
  type ValueKind,
  type Values,
} from "../../../parameters";
import { conventions } from "../../../runtime";
import { defineFieldQuery } from "../../define";
import { placing } from "../../failures";
import type { QueryDefinition } from "../../query";
import { type Area, checkOnGlobe, GEO_PARAMETERS, pointsWithin } from "./geo-field";

function corner(side: "top" | "bottom", end: "left" | "right"): Parameter<GeoPoint | undefined> {
  const kind = kinds.refine(kinds.anything, (json, { place }) =>
    placing(place, () => parseGeoPoint(json, { corner: [side, end] })),
  );
  return optional(kind, `The ${side} ${end} corner.`);
}

const SIDES = {
  top_left: corner("top", "left"),
  bottom_right: corner("bottom", "right"),
  top_right: corner("top", "right"),
  bottom_left: corner("bottom", "left"),
  top: optional(kinds.double, "The northern latitude."),
  bottom: optional(kinds.double, "The southern latitude."),
  left: optional(kinds.double, "The western longitude."),
  right: optional(kinds.double, "The eastern longitude."),
  wkt: optional(kinds.string, "The whole box, as `BBOX (left, right, top, bottom)`."),
};

/** A side that is not given is `NaN`. */
export const sidesKind: ValueKind<GeoBox> = kinds.refine(
  kinds.objectOf(SIDES, { owner: "geo_bounding_box", errorType: Fault.unreadable }),
  (sides, { place }) => placing(place, () => boxOf(sides)),
);

const boxKind = kinds.refine(sidesKind, (box, { place }) => placing(place, () => checked(box)));

export const geoBoundingBox: QueryDefinition = defineFieldQuery({
  name: "geo_bounding_box",
  help: "Matches points inside a rectangle of latitudes and longitudes.",
  fieldKey: { style: "beside", holds: "box", types: ["geo_point", "geo_shape"] },
  parameters: {
    box: required(boxKind, "Two opposite corners, or the four sides."),
    type: optional(kinds.choice("memory", "indexed"), "Accepted, but it has no effect."),
    ...GEO_PARAMETERS,
  },
  bind({ field, values }, context) {
    const area = (): Area =>
      areaOf(values.validation_method === "coerce" ? wrapped(values.box) : values.box);
    return pointsWithin(field, values.ignore_unmapped, area, context);
  },
});

function boxOf(sides: Values<typeof SIDES>): GeoBox {
  const { top_left, bottom_right, top_right, bottom_left, wkt } = sides;
  let box = {
    top: sides.top ?? (top_left ?? top_right)?.lat ?? NaN,
    bottom: sides.bottom ?? (bottom_right ?? bottom_left)?.lat ?? NaN,
    left: sides.left ?? (top_left ?? bottom_left)?.lon ?? NaN,
    right: sides.right ?? (bottom_right ?? top_right)?.lon ?? NaN,
  };
  if (wkt !== undefined) {
    const numbers = /^\s*bbox\s*\(([^()]*)\)\s*$/i.exec(wkt)?.[1].split(",").map(Number);
    if (numbers?.length !== 4 || !Object.values(box).every(Number.isNaN)) {
      throw badRequest(
        Fault.unreadable,
        "[wkt] must stand alone, as BBOX (left, right, top, bottom)",
      );
    }
    box = { left: numbers[0], right: numbers[1], top: numbers[2], bottom: numbers[3] };
  }
  return box;
}

function checked(box: GeoBox): GeoBox {
  if (Object.values(box).some(Number.isNaN)) throw illegalArgument("The box lacks a side");
  if (box.top > box.bottom && box.left !== box.right) return box;
  throw illegalArgument(
    "The box's top must be above its bottom, and its left and right must differ",
  );
}

function wrapped({ top, bottom, left, right }: GeoBox): GeoBox {
  const goesAround = (right - left) % 360 === 0 && right > left;
  const first = normalize({ lat: top, lon: goesAround ? 0 : left });
  const second = normalize({ lat: bottom, lon: goesAround ? 0 : right });
  const ends = goesAround ? { left: -180, right: 180 } : { left: first.lon, right: second.lon };
  return { top: first.lat, bottom: second.lat, ...ends };
}

/** A box whose left is east of its right crosses the date line. */
function areaOf({ top, bottom, left, right }: GeoBox): Area {
  checkOnGlobe({ lat: top, lon: left });
  checkOnGlobe({ lat: bottom, lon: right });
  const [south, north, west, east] = [bottom, top, left, right].map(doubleToString);
  const corner = { lat: bottom, lon: left };
  const least = conventions().roundsBoxToGrid ? quantize(corner) : corner;
  return {
    description: `[${south} TO ${north}],[${west} TO ${east}]`,
    outline: {
      type: "Envelope",
      coordinates: [
        [left, top],
        [right, bottom],
      ],
    },
    contains: (lat, lon) =>
      lat >= least.lat &&
      lat <= top &&
      (left <= right ? lon >= least.lon && lon <= right : lon >= least.lon || lon <= right),
  };
}
