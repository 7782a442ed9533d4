import { badRequest, EngineError, Fault, illegalArgument } from "../../../errors";
import { parseGeometry } from "../../../geo/shapes/geojson";
import { type Geometry, membersOf, type Relation } from "../../../geo/shapes/geometry";
import type { Piece } from "../../../geo/shapes/piece";
import { GLOBE, onGlobe, PLANE, snapped, type Surface } from "../../../geo/shapes/surface";
import { type Json, JsonObject, parseJson } from "../../../json";
import type { Shapes } from "../../../mapping/field";
import { kinds, optional, required, type Values } from "../../../parameters";
import { conventions } from "../../../runtime";
import { defineFieldQuery } from "../../define";
import { failingAs, placing, shardError } from "../../failures";
import { findField, unmapped } from "../../fields/lookup";
import type { QueryContext, QueryDefinition } from "../../query";
import { GEO_PARAMETERS } from "./geo-field";
import { related, shapesOf } from "./related";

const INDEXED_SHAPE = {
  index: optional(kinds.indexName, "The index of the document that holds the shape.", "shapes"),
  id: optional(kinds.string, "That document's id."),
  path: optional(kinds.string, "The field in it that holds the shape.", "shape"),
  routing: optional(kinds.string, "That document's routing value."),
};

const SOUGHT = {
  shape: optional(
    kinds.refine(kinds.anything, (json, { place }) => placing(place, () => readSought(json))),
    "GeoJSON or well-known text, or an `envelope` or a `circle`.",
  ),
  indexed_shape: optional(kinds.objectOf(INDEXED_SHAPE), "Takes the shape from a document."),
  relation: optional(
    failingAs(Fault.malformed, kinds.choice("intersects", "disjoint", "within", "contains")),
    "How a document's shape must lie to this one.",
    "intersects",
  ),
  strategy: optional(kinds.choice("recursive", "term"), "Accepted, but it has no effect."),
};

function readSought(json: Json): Geometry {
  const { tidiesQueryShapes } = conventions();
  return parseGeometry(json, {
    closesRings: tidiesQueryShapes,
    ignoresOrientation: !tidiesQueryShapes,
  });
}

function lookUpShape(at: Values<typeof INDEXED_SHAPE>, { catalog }: QueryContext): Geometry {
  const { index, routing } = catalog.single(at.index);
  const document = index.get(at.id!, at.routing ?? routing?.[0]);
  const source = document && index.mapping.visibleSource(document.source);
  if (source === undefined) {
    throw badRequest(
      Fault.badQueryValue,
      `[${at.index}] has no source of a document [${at.id}] to take a shape from`,
    );
  }
  let json: Json | undefined = parseJson(source);
  for (const key of at.path.split("."))
    json = json instanceof JsonObject ? json.get(key) : undefined;
  if (json !== undefined) return parseGeometry(json, { closesRings: true });
  throw new EngineError(500, Fault.missingShape, `The document [${at.id}] has no [${at.path}]`, {
    hint: "Name the field that holds its shape in `path`.",
  });
}

function soughtPieces(geometry: Geometry, { surface, arePoints }: Shapes): Piece[] {
  const isTidied = conventions().tidiesQueryShapes || surface === PLANE;
  if (!isTidied) {
    const points = membersOf(geometry).flatMap((member) => {
      if (member.type === "MultiPoint") return member.coordinates;
      return member.type === "Point" ? [member.coordinates] : [];
    });
    points.forEach(onGlobe);
  }
  return surface
    .pieces(geometry)
    .map((piece) =>
      isTidied ||
      piece.dimension === 0 ||
      (piece.isBox && arePoints && conventions().roundsBoxToGrid)
        ? snapped(piece, surface)
        : piece,
    );
}

function checkRelation(name: string, shapes: Shapes, relation: Relation, sought: Piece[]): void {
  const isAreas = sought.every(({ dimension }) => dimension === 2);
  if (shapes.arePoints && !conventions().relatesPoints && !(isAreas && relation === "intersects")) {
    throw shardError(
      `The points of [${name}] can only be searched for in an area, by [intersects]`,
    );
  }
  if (relation === "within" && sought.some(({ dimension }) => dimension === 1)) {
    throw shardError("A shape cannot be sought [within] a line");
  }
}

function shapeQuery(
  name: string,
  help: string,
  surface: Surface,
  types: string[],
): QueryDefinition {
  const definition = defineFieldQuery({
    name,
    help,
    fieldKey: { style: "beside", holds: "sought", types },
    parameters: {
      sought: required(kinds.objectOf(SOUGHT), "The shape, and the relation to it."),
      ignore_unmapped: GEO_PARAMETERS.ignore_unmapped,
    },
    check({ values: { sought } }) {
      if (sought.shape || sought.indexed_shape?.id !== undefined) return;
      throw illegalArgument(`[${name}] needs a [shape], or an [indexed_shape] with an [id]`);
    },
    bind({ field: path, values: { sought, ignore_unmapped } }, context) {
      const geometry = sought.shape ?? lookUpShape(sought.indexed_shape!, context);
      const field = findField(path, context);
      if (!field && ignore_unmapped) return unmapped(path);
      const shapes = field && shapesOf(field);
      if (!field || shapes?.surface !== surface) {
        const found = field ? `[${field.type}]` : "not mapped";
        throw shardError(`A [${types.join("] or [")}] field is needed, but [${path}] is ${found}`);
      }
      const pieces = soughtPieces(geometry, shapes);
      if (pieces.length === 0) return unmapped(path);
      checkRelation(path, shapes, sought.relation, pieces);
      return related(field, sought.relation, pieces);
    },
  });
  const { parameters } = definition;
  const boost = { ...parameters.boost, help: "The score of each match.", fallback: 0 };
  return { ...definition, parameters: { ...parameters, boost } };
}

const ON_A_PLANE = "Matches points and shapes on a plane by how they lie to a shape.";

export const geoShape: QueryDefinition = shapeQuery(
  "geo_shape",
  "Matches points and shapes on the globe by how they lie to a shape.",
  GLOBE,
  ["geo_shape", "geo_point"],
);
export const xyShape: QueryDefinition = shapeQuery("xy_shape", ON_A_PLANE, PLANE, [
  "xy_shape",
  "xy_point",
]);
export const shape: QueryDefinition = shapeQuery("shape", ON_A_PLANE, PLANE, ["shape", "point"]);
