// The categories and places by which suggestions are filtered and boosted.
import { badRequest, type EngineError, Fault, illegalArgument } from "../../errors";
import { parseDistance, parseGeoPoint } from "../../geo";
import { geohashOf, MAX_DIGITS } from "../../geo/geohash";
import { isNumber, isScalar, type Json, JsonObject, kindOf } from "../../json";
import { isTokenized, type Mapping } from "../../mapping/field";
import type { MappedDraft } from "../../mapping/mapped-draft";
import { valuesAtPath } from "../../mapping/source-filter";
import { kinds, optional, required, type ValueKind } from "../../parameters";

const MAX_CONTEXTS = 10;
const DEFAULT_PRECISION = 6;
const EQUATOR = 2 * Math.PI * 6378137;
const POLE_TO_POLE = Math.PI * 6356752.314245;

export interface ContextMapping {
  readonly name: string;
  readonly type: "category" | "geo";
  readonly path: string | undefined;
  /** The length of a `geo` context's geohashes. */
  readonly precision: number;
}

/** A geohash's length, or the size of its cell as a distance. */
export const precisionKind: ValueKind<number> = kinds.refine(kinds.scalar, (value, { place }) => {
  const length = isNumber(value) ? Math.trunc(Number(value)) : lengthFor(parseDistance(`${value}`));
  if (length >= 1 && length <= MAX_DIGITS) return length;
  throw illegalArgument(`A precision must be from 1 to ${MAX_DIGITS}, not [${value}]`, { place });
});

function lengthFor(metres: number): number {
  if (metres === 0) return MAX_DIGITS;
  const width = metres / (1 + POLE_TO_POLE / EQUATOR);
  const halvings = Math.ceil(Math.log2(Math.ceil(EQUATOR / width)));
  const rest = halvings % 5;
  return 2 * Math.floor(halvings / 5) + Number(rest > 0) + Number(rest > 3);
}

/** In a mapping, a distance gives a cell whose diagonal is at least that long. */
const mappedPrecision: ValueKind<number> = {
  shape: precisionKind.shape,
  read(value, reading) {
    const length = precisionKind.read(value, reading);
    if (typeof value !== "string") return length;
    const [across, down] = [Math.ceil(2.5 * length), Math.floor(2.5 * length)];
    const diagonal = Math.hypot(EQUATOR / 2 ** across, POLE_TO_POLE / 2 ** down);
    return diagonal < parseDistance(value) ? Math.max(1, length - 1) : length;
  },
};

const contextKind = kinds.objectOf(
  {
    name: required(kinds.string, "What documents and searches call it."),
    type: required(kinds.choice("category", "geo"), "Whether its values are labels or places."),
    path: optional(kinds.fieldName(), "A field of the document that gives its values."),
    precision: optional(
      mappedPrecision,
      "The length of the geohashes, or a distance such as `5km`.",
      DEFAULT_PRECISION,
    ),
  },
  { missingType: Fault.unreadable },
);

export const contextsKind: ValueKind<ContextMapping[]> = kinds.refine(
  kinds.oneOrMany(contextKind),
  (contexts, { place }) => {
    if (contexts.length <= MAX_CONTEXTS) return contexts;
    throw illegalArgument(`A field can have at most ${MAX_CONTEXTS} contexts`, { place });
  },
);

export function printContexts(contexts: readonly ContextMapping[]): Json[] {
  return contexts.map(({ name, type, path, precision }) =>
    JsonObject.of({
      name,
      type: type.toUpperCase(),
      precision: type === "geo" ? precision : undefined,
      path,
    }),
  );
}

export function unknownContext(name: string, contexts: readonly ContextMapping[]): EngineError {
  const known = contexts.map((context) => context.name).join(", ");
  return illegalArgument(`There is no context [${name}]. The field has [${known}]`);
}

/** The values that a suggestion gives for a context. */
export function givenValues({ type, precision, name }: ContextMapping, json: Json): string[] {
  const isPoint = type === "geo" && Array.isArray(json) && isNumber(json[0]);
  return (Array.isArray(json) && !isPoint ? json : [json]).map((value) => {
    if (type === "category") {
      if (isScalar(value)) return String(value);
      throw badRequest(Fault.unreadable, `The context [${name}] cannot be ${kindOf(value)}`);
    }
    const isGeohash = typeof value === "string" && value === json;
    return isGeohash ? value.slice(0, precision) : geohashOf(parseGeoPoint(value), precision);
  });
}

/** The values that a context takes from the field at its `path`. */
export function valuesAtContextPath(
  { type, path, precision }: ContextMapping,
  draft: MappedDraft,
  source: JsonObject,
  mapping: Mapping,
): string[] {
  const field = path === undefined ? undefined : mapping.field(path);
  if (!field) return [];
  if (type === "geo") {
    const numbers = (field.hasCoordinates && draft.numberFields.get(field.name)?.values) || [];
    return Array.from({ length: numbers.length / 2 }, (_, at) =>
      geohashOf({ lat: Number(numbers[2 * at]), lon: Number(numbers[2 * at + 1]) }, precision),
    );
  }
  if (isTokenized(field)) {
    return field.sourcePaths
      .flatMap((each) => valuesAtPath(source, each))
      .filter(isScalar)
      .map(String);
  }
  if (draft.numberFields.has(field.name)) {
    throw illegalArgument(`A category context must come from a keyword or text, not [${path}]`);
  }
  return draft.termFields.get(field.name)?.terms ?? [];
}
