// How each type of runtime field reads a value, and shows it to sorts, aggregations and scripts.
import { illegalArgument } from "../../errors";
import { parseAddress } from "../ip-address";
import { sourceText } from "../source-values";
import { type GeoPoint, parseGeoPoint, quantize } from "../../geo";
import { isNumber, isScalar, type Json, JsonObject, type JsonScalar } from "../../json";
import type { Bound, Field } from "../../mapping/field";
import type { MappedDraft } from "../../mapping/mapped-draft";
import type { DocValues } from "../../mapping/values/doc-values";
import { LONG } from "../../mapping/values/number-order";
import type { Key } from "../../mapping/values/value-format";
import type { ScriptContext, ScriptField } from "../../script";
import { compareTerms } from "../../store";

/** What a runtime field holds for a document. */
export type Held = Key | GeoPoint;

export interface RuntimeType {
  readonly context: ScriptContext;
  readonly inScripts: ScriptField["type"];
  /** From `_source`, or from a composite's script. Throws for a value that is to be passed over. */
  read(value: Json, plain: Field): Held;
  /** From `emit`. Default: `read`. */
  emitted?(value: Json): Held;
  /** Puts it where the mapped type of the same name would. */
  write(draft: MappedDraft, name: string, value: Held): void;
  readonly sorting?: Pick<DocValues, "order">;
  /** What a range without an upper end stops at. */
  readonly openEnd?: Bound;
  compare?(left: Held, right: Held): number;
}

function scalar(value: Json): JsonScalar {
  if (isScalar(value)) return value;
  throw illegalArgument("A single value is needed");
}

function decimal(value: Json): number {
  const text = String(scalar(value)).trim();
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw illegalArgument(`[${text}] is not a number`);
}

function whole(value: Json): Key {
  const text = String(scalar(value));
  const number = /^[+-]?\d+$/.test(text) ? text : Math.trunc(decimal(value));
  const exact = Number.isFinite(Number(number)) ? BigInt(number) : undefined;
  if (exact === undefined || BigInt.asIntN(64, exact) !== exact) {
    throw illegalArgument(`[${text}] is out of range for a long`);
  }
  return BigInt(Number(exact)) === exact ? Number(exact) : exact;
}

function truth(value: Json): number {
  const text = String(scalar(value));
  if (text === "true" || text === "false") return Number(text === "true");
  throw illegalArgument(`[${text}] is neither true nor false`);
}

const NUMBERS: Pick<RuntimeType, "write" | "compare"> = {
  write: (draft, name, value) => draft.addNumber(name, value as number),
  compare: (left, right) => (left < right ? -1 : Number(left > right)),
};

const TERMS: Pick<RuntimeType, "write" | "compare"> = {
  write: (draft, name, value) => draft.terms(name, false).addTerm(value as string),
  compare: (left, right) => compareTerms(left as string, right as string),
};

export const RUNTIME_TYPES: Readonly<Record<string, RuntimeType>> = {
  keyword: {
    ...TERMS,
    context: "keyword_field",
    inScripts: "string",
    read: (value) => sourceText(scalar(value)),
  },
  long: { ...NUMBERS, context: "long_field", inScripts: "long", read: whole },
  double: { ...NUMBERS, context: "double_field", inScripts: "double", read: decimal },
  date: {
    ...NUMBERS,
    context: "date_field",
    inScripts: "date",
    read: (value, plain) => plain.dateFormat!.parse(sourceText(scalar(value))),
    emitted: (value) => Number(String(value)),
  },
  boolean: {
    ...NUMBERS,
    context: "boolean_field",
    inScripts: "boolean",
    read: truth,
    sorting: { order: LONG },
    // The real server reads the missing end as false, so `gte: true` finds nothing.
    openEnd: { value: false, isInclusive: true },
    write: (draft, name, value) => draft.terms(name, false).addTerm(value ? "T" : "F"),
  },
  ip: {
    ...TERMS,
    context: "ip_field",
    inScripts: "string",
    read: (value) => parseAddress(String(scalar(value))),
  },
  geo_point: {
    context: "geo_point_field",
    inScripts: "geo_point",
    read: (value) => onGlobe(parseGeoPoint(value)),
    write(draft, name, value) {
      const { lat, lon } = quantize(value as GeoPoint);
      draft.addPoint(name, lat, lon);
    },
  },
};

function onGlobe(point: GeoPoint): GeoPoint {
  if (Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180) return point;
  throw illegalArgument(`Latitude ${point.lat}, longitude ${point.lon} is not on the globe`);
}

/** The single values in what was found, where `[lon, lat]` is one point. */
export function singleValues(found: Json, plain: Field): Json[] {
  if (Array.isArray(found) && !(plain.hasCoordinates && isNumber(found[0]))) {
    return found.flatMap((item) => singleValues(item, plain));
  }
  return found === null || (found instanceof JsonObject && !plain.hasCoordinates) ? [] : [found];
}
