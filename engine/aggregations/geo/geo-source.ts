import { illegalArgument } from "../../errors";
import { type GeoPoint, parseGeoPoint } from "../../geo";
import { parseWkt } from "../../geo/shapes/wkt";
import { type Piece, pieceOf } from "../../geo/shapes/piece";
import { GLOBE, PLANE, snapped, type Surface } from "../../geo/shapes/surface";
import type { JsonScalar } from "../../json";
import type { Field } from "../../mapping/field";
import { kinds, optional, type Parameter } from "../../parameters";
import { placing } from "../../queries/failures";
import { shapesOf } from "../../queries/types/geo/related";
import { checkInterrupt, conventions } from "../../runtime";
import { valueField } from "../../shards/doc-values";
import type { Selection } from "../../shards/matches";
import type { SearchShard } from "../../shards/search-shard";
import type { AggregationContext } from "../aggregation";

export interface GeoSettings {
  readonly field: string | undefined;
  readonly missing?: JsonScalar;
}

/** `types` only narrows completion. */
export function geoParameters(...types: string[]): {
  readonly field: Parameter<string | undefined>;
  readonly missing: Parameter<JsonScalar | undefined>;
} {
  return {
    field: optional(kinds.fieldName(...types), "The field whose places are aggregated."),
    missing: optional(kinds.scalar, "The place of documents that have none, as text."),
  };
}

export function checkField({ field }: GeoSettings): void {
  if (field === undefined) throw illegalArgument("This aggregation needs a [field]");
}

export function pointOf({ box }: Piece): GeoPoint {
  return { lat: box.top, lon: box.left };
}

/** An aggregation's points or shapes: a field's, or the `missing` one. */
export class GeoSource {
  private readonly readers: Map<SearchShard, (doc: number) => Piece[]> = new Map();
  private readonly shapeShards: Set<SearchShard> = new Set();
  private readonly missing: Piece[];

  constructor(
    { field: name, missing }: GeoSettings,
    context: AggregationContext,
    { takesShapes, surface = GLOBE }: { takesShapes: boolean; surface?: Surface },
  ) {
    const resolve = (shard: SearchShard): void => {
      const field = valueField(shard.index, name!) as Field | undefined;
      if (!field) return;
      const shapes = shapesOf(field);
      if (shapes?.surface !== surface || !(shapes.arePoints || takesShapes)) {
        const use = `a [${context.type}] aggregation`;
        throw illegalArgument(`[${name}] is a [${field.type}] field, which ${use} cannot use`);
      }
      if (!shapes.arePoints) this.shapeShards.add(shard);
      const { isComputed, of } = field.docValues!;
      this.readers.set(shard, (doc) =>
        isComputed
          ? of(shard, doc).map((key) => pointIn(String(key)))
          : shapes.of(shard.store, doc),
      );
    };
    for (const shard of context.shards) {
      shard.guard(() => placing(context.placeOf("field"), () => resolve(shard)));
    }
    this.missing = placing(context.placeOf("missing"), () => {
      if (missing === undefined) return [];
      const text = String(missing);
      const point = surface === PLANE ? text.split(",").reverse().join() : text;
      const pieces = text.includes("(") ? surface.pieces(parseWkt(text)) : [pointIn(point)];
      const isSnapped = conventions().tidiesQueryShapes || this.hasShapes;
      return isSnapped ? pieces.map((piece) => snapped(piece, surface)) : pieces;
    });
  }

  get hasShapes(): boolean {
    return this.shapeShards.size > 0;
  }

  /** Whether a document's pieces there make one shape, and are not each a value. */
  holdsShapes(shard: SearchShard): boolean {
    return this.shapeShards.has(shard);
  }

  of(shard: SearchShard, doc: number): Piece[] {
    const pieces = this.readers.get(shard)?.(doc) ?? [];
    return pieces.length > 0 ? pieces : this.missing;
  }

  /** Visits each document that has a place. */
  forEach(
    selection: Selection,
    visit: (pieces: Piece[], shard: SearchShard, doc: number) => void,
  ): void {
    for (const { shard, docs } of selection) {
      shard.guard(() =>
        docs.forEach((doc, at) => {
          if (at % 1024 === 0) checkInterrupt();
          const pieces = this.of(shard, doc);
          if (pieces.length > 0) visit(pieces, shard, doc);
        }),
      );
    }
  }
}

function pointIn(text: string): Piece {
  const { lat, lon } = parseGeoPoint(text);
  return pieceOf(0, [[[lon, lat]]]);
}
