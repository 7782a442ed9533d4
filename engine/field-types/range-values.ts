import { EngineError, illegalArgument, unsupported } from "../errors";
import { isScalar, type Json, JsonObject, kindOf } from "../json";
import { inHashMapOrder } from "../json/java-hash";
import { asScalar, mappingError } from "../mapping/field-type";
import { conventions } from "../runtime";
import type { Scale } from "./range-scales";

/** The ranks of a range's first and last value. */
export type Ends = readonly [bigint, bigint];

const END = /^[gl]te?$/;

export function digitsOf(rank: bigint, { highest }: Scale): string {
  return rank.toString(16).padStart(highest.toString(16).length, "0");
}

/** A range is held as one term: its two ranks in hexadecimal, so that terms sort by first value. */
export function rangeTerm(value: Json, scale: Scale, isIndexed: boolean): string {
  const ends = readEnds(value, scale);
  // On the real server it is the index that objects, so a field without one takes such a range.
  if (isIndexed && ends[0] > ends[1]) throw backwards(ends, scale);
  return ends.map((rank) => digitsOf(rank, scale)).join("");
}

/** Where several members speak of one end, the last one wins. */
function readEnds(value: Json, scale: Scale): Ends {
  if (typeof value === "string" && scale.blocks) return scale.blocks.read(value);
  if (!(value instanceof JsonObject)) {
    throw mappingError(`A range is an object such as {"gte": …, "lt": …}, not ${kindOf(value)}`);
  }
  let [first, last] = [scale.lowest, scale.highest];
  for (const [key, end] of value) {
    if (!END.test(key))
      throw mappingError(`A range has [gt], [gte], [lt] and [lte], but no [${key}]`);
    if (end === null) continue;
    const roundUp = (key === "gt" || key === "lte") && conventions().roundsUpRangeFields;
    const rank = scale.read(asScalar(end), roundUp);
    if (key[0] === "g") first = key === "gte" ? rank : scale.next(rank, 1n);
    else last = key === "lte" ? rank : scale.next(rank, -1n);
  }
  return [first, last];
}

/** What `ignore_malformed` skips: an end that is no value of the type, but not a misshapen range. */
export function hasMalformedEnd(value: Json, scale: Scale): boolean {
  if (!(value instanceof JsonObject))
    return typeof value === "string" && scale.blocks !== undefined;
  if (![...value].every(([key, end]) => END.test(key) && (end === null || isScalar(end))))
    return false;
  const unread = [...value.values()].filter(isScalar).filter((end) => {
    try {
      scale.read(end);
      return false;
    } catch (error) {
      if (error instanceof EngineError) return true;
      throw error;
    }
  });
  return unread.length > 0 && unread.every(scale.forgives);
}

/** A single value, or a range that ends before it starts. An address block has other faults. */
export function isMisshapen(value: Json, scale: Scale): boolean {
  if (!(value instanceof JsonObject)) return typeof value !== "string" || !scale.blocks;
  const [first, last] = readEnds(value, scale);
  return first > last;
}

/** As an interval is written in mathematics: `(1 : 5]`. */
export function storedRange(value: Json, scale: Scale): string {
  const [first, last] = readEnds(value, scale);
  const keys = value instanceof JsonObject ? [...value.keys()] : [];
  const leavesOut = (key: string): boolean => keys.findLast((each) => each[0] === key[0]) === key;
  const from = leavesOut("gt") && first !== scale.lowest ? scale.next(first, -1n) : first;
  const to = leavesOut("lt") && last !== scale.highest ? scale.next(last, 1n) : last;
  const ends = [from, to].map(scale.stored ?? scale.spelt).join(" : ");
  return `${leavesOut("gt") ? "(" : "["}${ends}${leavesOut("lt") ? ")" : "]"}`;
}

export function backwards([first, last]: Ends, { spelt }: Scale): Error {
  return illegalArgument(
    `The range starts at [${spelt(first)}], after its end at [${spelt(last)}]`,
  );
}

export function fetched(value: Json, scale: Scale, format: string | undefined): unknown {
  if (!(value instanceof JsonObject)) return scale.blocks?.write(String(value));
  const write = scale.writer(format);
  return new Map(
    inHashMapOrder([...value.keys()]).map((key) => {
      const end = value.get(key);
      if (write && isScalar(end)) return [key, write(end)];
      // The real server fails here with an internal error.
      throw unsupported(
        `[fields] on a range with ${write ? "a null end" : "a [format] but no dates"}`,
      );
    }),
  );
}
