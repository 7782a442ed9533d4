import { type TimeZone, timeZone } from "../../dates";
import { doubleToString, isNumber, type JsonScalar } from "../../json";
import { kinds, type ValueKind } from "../../parameters";
import { placing } from "../failures";

/** A value as text. The real server reads a number first, so `1.50` becomes `1.5`. */
export function textOf(value: JsonScalar): string {
  const text = String(value);
  return isNumber(value) && /[.eE]/.test(text) ? doubleToString(Number(text)) : text;
}

/** Takes `null` for a parameter that was left out. */
export function nullable<T>(kind: ValueKind<T>): ValueKind<T | undefined> {
  return { ...kind, read: (value, at) => (value === null ? undefined : kind.read(value, at)) };
}

export const queryText: ValueKind<string> = {
  ...kinds.refine(kinds.scalar, textOf),
  shape: { kind: "string" },
};

export const timeZoneKind: ValueKind<TimeZone> = kinds.refine(kinds.string, (id, { place }) =>
  placing(place, () => timeZone(id)),
);
