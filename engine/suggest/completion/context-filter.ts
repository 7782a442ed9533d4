import { badRequest, Fault, illegalArgument } from "../../errors";
import {
  type ContextMapping,
  precisionKind,
  unknownContext,
} from "../../field-types/completion/contexts";
import { type GeoPoint, normalize, parseGeoPoint } from "../../geo";
import { geohashCell, geohashOf, MAX_DIGITS } from "../../geo/geohash";
import { isScalar, type Json, JsonObject, kindOf } from "../../json";
import { kinds, optional, readParameters, required } from "../../parameters";
import { positive } from "../core/suggester";

interface Wanted {
  readonly label: string;
  readonly boost: number;
  readonly isPrefix: boolean;
}

const boost = optional(positive, "Multiplies the weight of suggestions in this context.", 1);

const CATEGORY = {
  context: required(kinds.string, "The category."),
  boost,
  prefix: optional(kinds.boolean, "Whether it is only the start of a category.", false),
};

const PLACE = {
  context: optional(kinds.object, "A point, as `lat` and `lon`."),
  lat: optional(kinds.double, "The point's latitude."),
  lon: optional(kinds.double, "The point's longitude."),
  boost,
  precision: optional(precisionKind, "How large a cell around the point counts.", MAX_DIGITS),
  neighbours: optional(
    kinds.listOf(precisionKind),
    "Precisions at which nearby cells count too.",
    [],
  ),
};

const READING = { owner: "contexts", errorType: Fault.badMember, missingType: Fault.badArgument };

/** Gives a stored context its boost, or `undefined` if the search does not want it. */
export function contextFilter(
  json: JsonObject | undefined,
  mappings: readonly ContextMapping[],
): (context: string) => number | undefined {
  if (mappings.length === 0 && !json?.size) return () => 0;
  const wanted = new Map<string, Wanted>();
  for (const [name, given] of json ?? []) {
    const number = mappings.findIndex((each) => each.name === name);
    if (number < 0) throw unknownContext(name, mappings);
    const { type, precision } = mappings[number];
    for (const item of Array.isArray(given) ? given : [given]) {
      for (const each of type === "geo" ? cellsOf(item, precision) : [categoryOf(item)]) {
        const label = String.fromCharCode(number) + each.label;
        wanted.set(label, { ...each, label });
      }
    }
  }
  if (wanted.size === 0) {
    throw illegalArgument("A field with contexts can be searched only with [contexts]", {
      hint: `Give a value for one of: ${mappings.map(({ name }) => name).join(", ")}.`,
    });
  }
  const longestFirst = [...wanted.values()].sort((a, b) => b.label.length - a.label.length);
  return (context) => {
    const starts = longestFirst.filter(({ label }) => context.startsWith(label));
    const isWanted = starts.some(({ label, isPrefix }) => isPrefix || label === context);
    return isWanted ? starts[0].boost : undefined;
  };
}

function categoryOf(json: Json): Wanted {
  if (isScalar(json)) return { label: String(json), boost: 1, isPrefix: false };
  const values = readParameters(json, CATEGORY, READING);
  return { label: values.context, boost: values.boost, isPrefix: values.prefix };
}

function cellsOf(json: Json, mapped: number): Wanted[] {
  if (typeof json !== "string" && !(json instanceof JsonObject)) {
    throw badRequest(Fault.unreadable, `A geo context cannot be ${kindOf(json)}`);
  }
  const object =
    typeof json === "string" ? JsonObject.of({ context: JsonObject.of({ geohash: json }) }) : json;
  const values = readParameters(object, PLACE, READING);
  const { context = JsonObject.of({ lat: values.lat, lon: values.lon }), neighbours } = values;
  const cell = geohashOf(parseGeoPoint(context), Math.min(mapped, values.precision));
  const centres =
    neighbours.length === 0 && cell.length === mapped
      ? [cell]
      : neighbours.filter((length) => length < cell.length).map((length) => cell.slice(0, length));
  return [cell, ...centres.flatMap(withNeighbours)].map((label) => ({
    label,
    boost: values.boost,
    isPrefix: label.length < mapped,
  }));
}

/** The cell and the eight around it. There are none beyond a pole. */
function withNeighbours(geohash: string): string[] {
  const { top, bottom, left, right } = geohashCell(geohash);
  const steps = [-0.5, 0.5, 1.5];
  return steps
    .flatMap((up) =>
      steps.map((across): GeoPoint => ({
        lat: bottom + up * (top - bottom),
        lon: left + across * (right - left),
      })),
    )
    .filter(({ lat }) => Math.abs(lat) <= 90)
    .map((point) => geohashOf(normalize(point), geohash.length));
}
