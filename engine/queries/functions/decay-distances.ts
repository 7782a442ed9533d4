import { illegalArgument, parsingError } from "../../errors";
import type { Field } from "../../mapping/field";
import { kinds, optional, required, type Values } from "../../parameters";
import { queriesOf } from "../fields/field-queries";
import type { QueryContext } from "../query";

export const DECAY_PARAMETERS = {
  origin: optional(kinds.anything, "The number, date or point that scores 1. For a date: now."),
  scale: required(kinds.string, "How far past the offset the score has fallen to `decay`."),
  offset: optional(kinds.string, "How far from the origin the score is still 1."),
  decay: optional(kinds.double, "The score at that distance.", 0.5),
} as const;

interface DecayDistances {
  readonly scale: number;
  /** For each of a document's values, how far it is from the origin, less the offset. */
  distances(doc: number): number[];
}

/** Reads the settings in the field's own units: plain numbers, milliseconds or metres. */
export function distancesOf(
  field: Field,
  { origin, scale, offset }: Values<typeof DECAY_PARAMETERS>,
  context: QueryContext,
): DecayDistances {
  const measured = queriesOf(field).distances?.(origin, context);
  if (!measured) {
    throw parsingError(
      `A decay needs a number, date or point, but [${field.name}] is [${field.type}]`,
    );
  }
  const margin = offset === undefined ? 0 : measured.parse(offset);
  if (margin < 0) throw illegalArgument("A decay's [offset] must not be negative");
  return {
    scale: measured.parse(scale),
    distances: (doc) => measured.of(doc).map((distance) => Math.max(0, distance - margin)),
  };
}
