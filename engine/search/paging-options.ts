import { duration } from "../dates/durations";
import { badRequest, Fault } from "../errors";
import { kinds, optional, required, type ValueKind, type Values } from "../parameters";
import { definePart } from "../runtime";

/** Loaded by the request that opens a point in time, too. */
export const pointsInTime = definePart(
  /"pit"|\/(_pit|point_in_time)\b/,
  () => import("./point-in-time"),
);
export const slicing = definePart(/"slice"|slices=/, () => import("../shards/slice"));

const PIT_PARAMETERS = {
  id: required(kinds.string, "The id that opening the point in time gave."),
  keep_alive: optional(duration, "How much longer to keep it."),
} as const;

const SLICE_PARAMETERS = {
  id: required(kinds.integer, "Which slice this is, counted from 0."),
  max: required(kinds.integer, "How many slices there are."),
  field: optional(kinds.fieldName(), "A numeric field to part the documents by, or `_id`."),
} as const;

export type PitOptions = Values<typeof PIT_PARAMETERS>;
export type SliceOptions = Values<typeof SLICE_PARAMETERS>;

const READING = { errorType: Fault.badMember, missingType: Fault.badArgument };

export const pitKind: ValueKind<PitOptions> = kinds.objectOf(PIT_PARAMETERS, READING);

export const sliceKind: ValueKind<SliceOptions> = kinds.refine(
  kinds.objectOf(SLICE_PARAMETERS, READING),
  (slice, { place }) => {
    if (slice.max > 1 && slice.id >= 0 && slice.id < slice.max) return slice;
    throw badRequest(
      Fault.badMember,
      "A [slice] needs a [max] of 2 or more, and an [id] from 0 to below that",
      { place },
    );
  },
);
