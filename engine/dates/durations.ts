import { illegalArgument } from "../errors";
import { kinds, type ValueKind } from "../parameters";

const MILLIS_IN: ReadonlyMap<string, number> = new Map([
  ["nanos", 1e-6],
  ["micros", 1e-3],
  ["ms", 1],
  ["s", 1000],
  ["m", 60_000],
  ["h", 3_600_000],
  ["d", 86_400_000],
]);

/** Reads `30s` or `7d` as whole milliseconds. `M` is refused, since it would mean months. */
export function parseDuration(text: string, name: string): number {
  if (text === "0" || text === "-1") return Number(text);
  const [, count, unit = ""] = /^(-1|\d+)\s*([a-zA-Z]+)$/.exec(text.trim()) ?? [];
  const millis = unit === "M" ? undefined : MILLIS_IN.get(unit.toLowerCase());
  if (millis !== undefined) return Math.trunc(Number(count) * millis);
  throw illegalArgument(`[${name}] must be a length of time, but is [${text}]`, {
    hint: "Write a whole number and one of the units d, h, m, s and ms, as in `30s`.",
  });
}

export const duration: ValueKind<number> = kinds.refine(kinds.string, (text, { key }) =>
  parseDuration(text, key),
);
