import type { Relation } from "../../../geo/shapes/geometry";
import { type Piece, pieceOf } from "../../../geo/shapes/piece";
import { relates } from "../../../geo/shapes/relate";
import { GLOBE } from "../../../geo/shapes/surface";
import type { Field, Shapes } from "../../../mapping/field";
import type { Shard } from "../../../store";
import { queriesOf } from "../../fields/field-queries";
import { checkSearchable } from "../../fields/lookup";
import { DocSetPrimitive, type Primitive } from "../../primitives";
import { NO_DOCS } from "../../primitives/term-set";

/** A field's values as shapes, even if they are a `geo_point`'s. */
export function shapesOf({ name, shapes, hasCoordinates }: Field): Shapes | undefined {
  if (!hasCoordinates) return shapes;
  const of = (shard: Shard, doc: number): Piece[] => {
    const numbers = shard.numbers(name)?.valuesOf(doc).map(Number) ?? [];
    return numbers.flatMap((lat, at) => (at % 2 ? [] : pieceOf(0, [[[numbers[at + 1], lat]]])));
  };
  return { surface: GLOBE, arePoints: true, of };
}

/** The documents whose points or shapes lie to `sought` in this way. */
export function related(field: Field, relation: Relation, sought: readonly Piece[]): Primitive {
  const key = JSON.stringify([
    relation,
    sought.map((one) => [one.dimension, one.paths, one.radius]),
  ]);
  return withPieces(field, key, (held) => relates(held, relation, sought));
}

/** `description` must tell `accepts` from every other test. */
export function withPieces(
  field: Field,
  description: string,
  accepts: (held: readonly Piece[]) => boolean,
): Primitive {
  checkSearchable(field);
  const { of } = shapesOf(field)!;
  const tester = (shard: Shard) => (doc: number) => accepts(of(shard, doc));
  const found = new DocSetPrimitive({
    key: () => `shape${JSON.stringify([field.name, description])}`,
    describe: () => `${field.name}:${description.slice(0, 200)}`,
    find: (shard) => shard.numbers(field.name)?.docsWithField().filter(tester(shard)) ?? NO_DOCS,
    tester,
  });
  return queriesOf(field).computed?.(found) ?? found;
}
