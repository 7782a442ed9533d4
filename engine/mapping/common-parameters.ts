import { illegalArgument } from "../errors";
import { type Json, type JsonObject } from "../json";
import { kinds, optional, type Parameter, type ValueKind } from "../parameters";
import { conventions } from "../runtime";
import type { Similarity } from "./field";
import { type MappingContext, mappingError } from "./field-type";

const MAX_META_ENTRIES = 5;
const MAX_META_KEY_LENGTH = 20;
const MAX_META_VALUE_LENGTH = 50;

export const flag: ValueKind<boolean> = {
  shape: kinds.boolean.shape,
  read(value, reading) {
    const text = kinds.string.read(value, reading);
    if (text === "true" || text === "false") return text === "true";
    const reason = `[${reading.key}] in [${reading.owner}] must be true or false, not [${text}]`;
    throw illegalArgument(reason, { place: reading.place });
  },
};

/** Unlike `kinds.choice`, a mapping's choices must be in the right case. */
export function exactChoice<const Choice extends string>(...choices: Choice[]): ValueKind<Choice> {
  const kind = kinds.choice(...choices);
  return {
    shape: kind.shape,
    read(value, reading) {
      const found = kind.read(value, reading);
      if (found === value) return found;
      const reason = `[${reading.key}] in [${reading.owner}] must be spelt [${found}]`;
      throw mappingError(reason, { place: reading.place });
    },
  };
}

export const index: Parameter<boolean> = optional(flag, "Whether it can be searched.", true);

export const docValues: Parameter<boolean> = optional(
  flag,
  "Whether it can be sorted on, aggregated and read by scripts.",
  true,
);

export const store: Parameter<boolean> = optional(
  flag,
  "Whether `stored_fields` can return it.",
  false,
);

export const boost: Parameter<number> = optional(
  kinds.float,
  "Multiplies the scores of queries on this field. Deprecated: boost the query instead.",
  1,
);

export const ignoreMalformed: Parameter<boolean | undefined> = optional(
  flag,
  "Skip a value of the wrong type, rather than refuse the whole document.",
);

export function printedIgnoreMalformed(
  given: boolean | undefined,
  context: MappingContext,
): boolean | undefined {
  return given === context.ignoresMalformed && !conventions().printsGivenDefaults
    ? undefined
    : given;
}

export const coerce: Parameter<boolean | undefined> = optional(
  flag,
  'Accept "5" for 5, and drop the fraction of an integer. Default: true.',
);

export const eagerGlobalOrdinals: Parameter<boolean> = optional(
  flag,
  "Prepare for aggregations at each refresh. It changes no answer.",
  false,
);

export const similarity: Parameter<string | undefined> = optional(
  kinds.string,
  "How matches score: `BM25`, `boolean` or a similarity from the index's settings.",
);

export function nullValue<T extends Json>(kind: ValueKind<T>): Parameter<T | undefined> {
  const read: ValueKind<T | undefined>["read"] = (value, reading) =>
    value === null ? undefined : kind.read(value, reading);
  return optional({ shape: kind.shape, read }, "The value to index in place of an explicit null.");
}

export const meta: Parameter<JsonObject | undefined> = optional(
  kinds.refine(kinds.object, (notes, { owner, place }) => {
    const fits = ([key, note]: [string, Json]): boolean =>
      key.length <= MAX_META_KEY_LENGTH &&
      typeof note === "string" &&
      note.length <= MAX_META_VALUE_LENGTH;
    if (notes.size <= MAX_META_ENTRIES && [...notes].every(fits)) {
      return notes.size > 0 ? notes : undefined;
    }
    const limits = `${MAX_META_ENTRIES} strings of up to ${MAX_META_VALUE_LENGTH} characters, under keys of up to ${MAX_META_KEY_LENGTH}`;
    throw mappingError(`[meta] in [${owner}] may hold ${limits}`, { place });
  }),
  "Your own notes on the field, such as its unit.",
);

export function findSimilarity(name: string | undefined, context: MappingContext): Similarity {
  const found = context.similarity(name ?? "default");
  if (found) return found;
  throw mappingError(`There is no similarity named [${name}]`, {
    hint: "Use `BM25` or `boolean`, or define it under `index.similarity` in the settings.",
  });
}
