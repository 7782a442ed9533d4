import type { GeoPoint } from "../../../geo";
import type { Geometry } from "../../../geo/shapes/geometry";
import { kinds, optional } from "../../../parameters";
import { type NumberColumn, Shard } from "../../../store";
import { shardError } from "../../failures";
import { queriesOf } from "../../fields/field-queries";
import { checkSearchable, findField, unmapped } from "../../fields/lookup";
import { DocSetPrimitive, type Primitive } from "../../primitives";
import { NO_DOCS } from "../../primitives/term-set";
import type { QueryContext } from "../../query";

export const GEO_PARAMETERS = {
  validation_method: optional(
    kinds.choice("strict", "coerce", "ignore_malformed"),
    "With `coerce`, coordinates that are off the globe are wrapped around it.",
    "strict",
  ),
  ignore_unmapped: optional(kinds.boolean, "Matches nothing if the field is not mapped.", false),
} as const;

export interface Area {
  /** Tells it from every other area. */
  readonly description: string;
  /** Present if shapes can be searched with it too. */
  readonly outline?: Geometry;
  contains(lat: number, lon: number): boolean;
}

export function checkOnGlobe({ lat, lon }: GeoPoint): void {
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return;
  throw shardError(`The point with latitude [${lat}] and longitude [${lon}] is off the globe`, {
    hint: 'A list is [lon, lat], but a string is "lat,lon".',
  });
}

/** The documents with a point in the area. */
export function pointsWithin(
  name: string,
  ignoresUnmapped: boolean,
  makeArea: () => Area,
  context: QueryContext,
): Primitive {
  const field = findField(name, context);
  if (!field && ignoresUnmapped) return unmapped(name);
  const intersecting = field && queriesOf(field).intersecting;
  const outline = intersecting && makeArea().outline;
  if (outline) return intersecting(outline);
  if (!field?.hasCoordinates) {
    throw shardError(
      `A [geo_point] field is needed, but [${name}] is ${field ? `[${field.type}]` : "not mapped"}`,
    );
  }
  checkSearchable(field);
  const area = makeArea();
  const isInside = ({ values }: NumberColumn, at: number): boolean =>
    area.contains(values[at], values[at + 1]);
  const inArea = new DocSetPrimitive({
    key: () => `area${JSON.stringify([field.name, area.description])}`,
    describe: () => `${field.name}:${area.description}`,
    find: (shard) =>
      shard
        .numbers(field.name)
        ?.docsWithField()
        .filter(anyValue(shard, field.name, isInside, 2)) ?? NO_DOCS,
    tester: (shard) => anyValue(shard, field.name, isInside, 2),
  });
  return queriesOf(field).computed?.(inArea) ?? inArea;
}

/** A test of whether any of a document's values is accepted, by its index in the column. */
function anyValue(
  shard: Shard,
  field: string,
  accepts: (column: NumberColumn, at: number) => boolean,
  stride: number = 1,
): (doc: number) => boolean {
  const column = shard.numbers(field);
  if (!column) return () => false;
  return (doc) => {
    for (let at = column.ranges.start(doc), end = column.ranges.end(doc); at < end; at += stride) {
      if (accepts(column, at)) return true;
    }
    return false;
  };
}
