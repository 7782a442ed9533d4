import { badRequest, Fault, illegalArgument, parsingError } from "../../errors";
import { arcDistance, parseDistance, parseGeoPoint } from "../../geo";
import type { Json } from "../../json";
import type { Field } from "../../mapping/field";
import { kinds, optional, required, type Values } from "../../parameters";
import { parseDuration } from "../../dates/durations";
import { docValues, numericValues } from "../fields/doc-values";
import type { QueryContext } from "../query";

export const DECAY_PARAMETERS = {
  origin: optional(kinds.anything, "The number, date or point that scores 1. For a date: now."),
  scale: required(kinds.string, "How far past the offset the score has fallen to `decay`."),
  offset: optional(kinds.string, "How far from the origin the score is still 1."),
  decay: optional(kinds.double, "The score at that distance.", 0.5),
} as const;

interface Distances {
  readonly scale: number;
  /** For each of a document's values, how far it is from the origin, less the offset. */
  distances(doc: number): number[];
}

/** Reads the settings in the field's own units: plain numbers, milliseconds or metres. */
export function distancesOf(
  field: Field,
  { origin, scale, offset }: Values<typeof DECAY_PARAMETERS>,
  context: QueryContext,
): Distances {
  const measured = (read: (text: string) => number, all: (doc: number) => number[]): Distances => {
    const margin = offset === undefined ? 0 : read(offset);
    if (margin < 0) throw illegalArgument("A decay's [offset] must not be negative");
    return {
      scale: read(scale),
      distances: (doc) => all(doc).map((distance) => Math.max(0, distance - margin)),
    };
  };
  const along = (centre: number): ((doc: number) => number[]) => {
    const valuesOf = numericValues(field, context);
    return (doc) => valuesOf(doc).map((value) => Math.abs(value - centre));
  };
  if (field.kind === "date") {
    const centre = field.format.parseMath(String(origin ?? "now"), () => context.now);
    return measured((text) => parseDuration(text, "scale"), along(centre));
  }
  if (field.kind !== "number" && field.kind !== "geo_point") {
    throw parsingError(
      `A decay needs a number, date or point, but [${field.name}] is [${field.type}]`,
    );
  }
  if (origin === undefined) throw badRequest(Fault.unreadable, "A decay needs an [origin]");
  const values = docValues(field, context);
  if (values.type !== "geo_point") return measured(plainNumber, along(plainNumber(origin)));
  const { lat, lon } = parseGeoPoint(origin);
  return measured(parseDistance, (doc) =>
    values.values(doc).map((point) => arcDistance(lat, lon, point.lat, point.lon)),
  );
}

function plainNumber(value: Json): number {
  const number = String(value).trim() === "" ? NaN : Number(String(value));
  if (!Number.isNaN(number)) return number;
  throw badRequest(Fault.notANumber, `A decay on a number cannot use [${value}]`);
}
