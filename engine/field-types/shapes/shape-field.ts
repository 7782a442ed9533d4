import { illegalArgument, unsupported } from "../../errors";
import { printGeoJson } from "../../geo/shapes/geojson";
import type { Geometry } from "../../geo/shapes/geometry";
import { GLOBE } from "../../geo/shapes/surface";
import { printWkt } from "../../geo/shapes/wkt";
import { type Json, JsonObject } from "../../json";
import type { Field, FieldBase, Shapes } from "../../mapping/field";
import { hasValue } from "../../queries/fields/exists";
import { withQueries } from "../../queries/fields/field-queries";
import { related } from "../../queries/types/geo/related";
import { conventions } from "../../runtime";
import { Shard } from "../../store";
import { stringValues } from "../term-values";
import { readPieces } from "./shape-column";

const KINDS = ["point", "line", "polygon"];

/** A field of shapes or of cartesian points. `read` gives `undefined` for a value that was skipped. */
export function shapeField(
  base: FieldBase,
  traits: Omit<Shapes, "of">,
  read: (value: Json) => Geometry | undefined,
  isOneValue?: Field["isOneValue"],
): Field {
  const shapes: Shapes = { ...traits, of: (shard, doc) => readPieces(shard, base.name, doc) };
  const spelt = (shard: Shard, doc: number): string[] =>
    shapes.of(shard, doc).map(({ dimension, paths: [path] }) => {
      const start = path[0].map((each) => each.toFixed(5)).join(" ");
      return dimension === 0 ? start : `${KINDS[dimension]} of ${path.length} from ${start}`;
    });
  const counted = (shard: Shard, doc: number): string[] => {
    const each = spelt(shard, doc);
    return traits.arePoints || each.length === 0 ? each : [each.join()];
  };
  const refuse = (what: string): never => {
    throw unsupported(`${what} of the [${base.type}] field [${base.name}]`);
  };
  const valuesIn = (value: Json): Json[] =>
    Array.isArray(value) && !isOneValue?.(value) ? value.flatMap(valuesIn) : [value];
  const field: Field = {
    ...base,
    shapes,
    isOneValue,
    docValues: base.hasDocValues
      ? {
          ...stringValues(base, ({ store }, doc) => counted(store, doc), {
            isRaw: true,
            json: () => refuse("the doc values"),
            text: String,
            parse: String,
          }),
          holds: "opaque",
          forScripts: () => refuse("a script's reading"),
          unsortable: {},
        }
      : undefined,
    fetcher(format = "geojson") {
      if (format.startsWith("mvt")) refuse("vector tiles");
      if (format !== "geojson" && format !== "wkt") {
        throw illegalArgument(`A shape's [format] is [geojson] or [wkt], not [${format}]`);
      }
      const isAsAsked = (value: Json): boolean =>
        !conventions().reprintsShapes &&
        !traits.arePoints &&
        value instanceof JsonObject === (format === "geojson");
      return (found) =>
        found.flatMap(valuesIn).flatMap((value) => {
          const geometry = value === null ? undefined : read(value);
          if (!geometry) return [];
          if (isAsAsked(value)) return [value];
          return [format === "wkt" ? printWkt(geometry) : printGeoJson(geometry)];
        });
    },
    stored: () => (base.isStored ? refuse("the stored values") : undefined),
    indexed: spelt,
  };
  return withQueries(field, {
    exists: () => hasValue(base),
    hint: "Search it with a shape.",
    intersecting:
      traits.surface === GLOBE
        ? (outline) => related(field, "intersects", GLOBE.pieces(outline))
        : undefined,
  });
}
