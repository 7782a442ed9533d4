import { illegalArgument } from "../../errors";
import type { JsonScalar } from "../../json";
import { kinds, optional, type Parameter, required } from "../../parameters";
import { DEFAULT_MAX_STATES } from "../../patterns";
import { type Fuzziness, fuzzinessKind } from "./fuzziness";

export function soughtValue(help: string): Parameter<JsonScalar> {
  const read: typeof kinds.scalar.read = (value, reading) => {
    if (value !== null) return kinds.scalar.read(value, reading);
    throw illegalArgument(`[${reading.owner}] cannot look for null`, {
      place: reading.place,
      hint: "To find documents without a value, put an `exists` query in `must_not`.",
    });
  };
  return required({ ...kinds.scalar, read }, help);
}

export const CASE_INSENSITIVE: Parameter<boolean> = optional(
  kinds.boolean,
  "Lets ASCII letters match in either case.",
  false,
);

export const FUZZINESS: Parameter<Fuzziness | undefined> = optional(
  fuzzinessKind,
  "How many edits a word may be away: 0, 1, 2, or AUTO to go by its length.",
);

export const PREFIX_LENGTH: Parameter<number> = optional(
  kinds.integer,
  "How many characters at the start of a fuzzy word must match exactly.",
  0,
);

export const MAX_EXPANSIONS: Parameter<number> = optional(
  kinds.integer,
  "The most terms that one fuzzy word or prefix expands to.",
  50,
);

export const TRANSPOSITIONS: Parameter<boolean> = optional(
  kinds.boolean,
  "Counts a swap of two neighbouring characters as one edit.",
  true,
);

export const MAX_STATES: Parameter<number> = optional(
  kinds.integer,
  "How complex a regular expression may be.",
  DEFAULT_MAX_STATES,
);
