// Shapes on the globe, and shapes and points on a plane.
import { EngineError, Fault, illegalArgument } from "../../errors";
import { parseGeoPoint } from "../../geo";
import { namesClockwise, parseGeometry } from "../../geo/shapes/geojson";
import { badShape, type Geometry, membersOf } from "../../geo/shapes/geometry";
import {
  checkNoRepeats,
  checkPolygon,
  GLOBE,
  PLANE,
  snapped,
  type Surface,
} from "../../geo/shapes/surface";
import { isNumber, type Json, JsonObject } from "../../json";
import * as common from "../../mapping/common-parameters";
import { defineFieldType, type FieldType } from "../../mapping/field-type";
import { kinds, notSupported, optional } from "../../parameters";
import { failingAs } from "../../queries/failures";
import { conventions } from "../../runtime";
import { writePieces } from "./shape-column";
import { shapeField } from "./shape-field";

const SHARED = {
  index: common.index,
  doc_values: common.docValues,
  store: common.store,
  boost: common.boost,
  meta: common.meta,
  ignore_malformed: common.ignoreMalformed,
  ignore_z_value: optional(common.flag, "Accept a third coordinate, and drop it. Default: true."),
};

const orientationKind = kinds.refine(kinds.string, (name) =>
  namesClockwise(name) ? "LEFT" : "RIGHT",
);

const SHAPE_PARAMETERS = {
  ...SHARED,
  coerce: optional(common.flag, "Close a polygon's open rings. Default: false."),
  orientation: optional(
    failingAs(Fault.badMapping, orientationKind),
    "Which way a shell runs: `right`, the default, is counterclockwise.",
  ),
};

const PREFIX_TREE = "tree tree_levels strategy precision distance_error_pct points_only".split(" ");

function orSkipped(read: (value: Json) => Geometry): (value: Json) => Geometry | undefined {
  return (value) => {
    try {
      return read(value);
    } catch (error) {
      if (error instanceof EngineError) return undefined;
      throw error;
    }
  };
}

function shapeType(help: string, surface: Surface, lacking: readonly string[] = []): FieldType {
  return defineFieldType({
    help,
    parameters: {
      ...SHAPE_PARAMETERS,
      ...Object.fromEntries(lacking.map((key) => [key, notSupported])),
    },
    updatable: ["ignore_malformed", "ignore_z_value", "coerce", "orientation"],

    build(values, base, context) {
      const isClockwise = values.orientation === "LEFT";
      const options = { closesRings: values.coerce, ignoresZ: values.ignore_z_value };
      const read = (value: Json): Geometry => parseGeometry(value, options);
      return {
        field: shapeField(base, { surface, arePoints: false }, orSkipped(read)),
        write(value, draft) {
          const geometry = withOwnFaults(value, read);
          if (membersOf(geometry).some(({ type }) => type === "Circle")) {
            throw illegalArgument("A circle can be searched for, but not indexed", {
              hint: "Index a polygon that is close to it.",
            });
          }
          if (!conventions().holdsManyShapes && surface === GLOBE) {
            checkNoRepeats(geometry);
            if (base.hasDocValues && draft.numberFields.has(base.name)) throw secondShape();
          }
          const pieces = surface.pieces(geometry, isClockwise);
          for (const piece of pieces)
            if (piece.dimension === 2 && !piece.isBox) checkPolygon(piece);
          const held = pieces.map((piece) => snapped(piece, surface));
          writePieces(draft, base.name, held);
        },
        forgives: () => values.ignore_malformed ?? context.ignoresMalformed,
        blamesUnreadable: true,
        blames: ({ message }) => message === ONE_SHAPE,
      };
    },
  });
}

/** Only a value that is neither text nor an object is reported as unreadable. */
function withOwnFaults(value: Json, read: (value: Json) => Geometry): Geometry {
  try {
    return read(value);
  } catch (error) {
    const isSpelt = typeof value === "string" || value instanceof JsonObject;
    throw error instanceof EngineError && isSpelt ? error.as(Fault.badArgument) : error;
  }
}

const ONE_SHAPE = "A document may have only one shape in this field";

function secondShape(): EngineError {
  return illegalArgument(ONE_SHAPE, {
    hint: "Join them in a `geometrycollection`, or map the field with `doc_values: false`.",
  });
}

export const geoShape: FieldType = shapeType(
  "Points, lines and polygons on the globe, in GeoJSON or well-known text.",
  GLOBE,
  PREFIX_TREE,
);

export const planeShape: FieldType = shapeType(
  "Points, lines and polygons on a plane, in GeoJSON or well-known text.",
  PLANE,
);

/** Spelt as a `geo_point` is, but with `x` always first. */
function readPlanePoint(value: Json, ignoresZ: boolean = true): Geometry {
  let json = value;
  if (value instanceof JsonObject && !value.has("type")) {
    const { x, y, z, ...rest } = Object.fromEntries(value);
    if (Object.keys(rest).length > 0 || (z !== undefined && !ignoresZ)) {
      throw badShape("A point on a plane has only [x] and [y]");
    }
    json = JsonObject.of({ lon: x ?? null, lat: y ?? null });
  } else if (typeof value === "string" && !/point/i.test(value)) {
    json = `POINT (${value.replaceAll(",", " ")})`;
  }
  const { lon, lat } = parseGeoPoint(json, { ignoresZ });
  return { type: "Point", coordinates: [lon, lat] };
}

export const planePoint: FieldType = defineFieldType({
  help: "An `x` and a `y` on a plane.",
  parameters: { ...SHARED, null_value: common.nullValue(kinds.anything) },
  updatable: ["ignore_malformed", "ignore_z_value"],

  build(values, base, context) {
    const read = (value: Json): Geometry => readPlanePoint(value, values.ignore_z_value);
    if (values.null_value !== undefined) read(values.null_value);
    const traits = { surface: PLANE, arePoints: true };
    return {
      field: shapeField(base, traits, orSkipped(read), (list) => isNumber(list[0])),
      write: (value, draft) =>
        writePieces(draft, base.name, [snapped(PLANE.pieces(read(value))[0], PLANE)]),
      forgives: () => values.ignore_malformed ?? context.ignoresMalformed,
      blamesUnreadable: true,
    };
  },
});
