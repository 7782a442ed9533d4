import { isNumber, type Json, type JsonScalar } from "@/engine/json/value";
import { clip } from "../../text/wording";
import { type DateOrder, hasShortYear, readDate } from "./dates";
import { type DecimalMark, isCode, isLong, readNumber, unitOf } from "./numbers";
import type { FieldType } from "./source";

/** A field with more different values than this is no list of categories. */
export const MAX_CATEGORIES: number = 200;

const PREVIEWED_VALUES = 5;
const MAX_SPELLINGS = 5000;
/** As chapters and versions are numbered. The group leaves out the zeros at the end. */
const NUMBERING = /^(\d{1,4}[.,]\d{0,2}[1-9])0{0,2}$/;

export interface Example {
  readonly line: number;
  readonly text: string;
}

/** How a field's values fare under each of two ways to read them. */
export interface Readings<Way extends string> {
  readonly fits: Record<Way, number>;
  /** The first value that both ways read, and differently. */
  twoFaced?: Example;
  /** The first value that neither reads. */
  misfit?: Example;
}

/** All that is kept of a field's values. It is plain data, so that it can leave a worker. */
export interface Profile {
  /** Values that are not placeholders. */
  count: number;
  readonly first: { readonly text: string; readonly isNumber: boolean }[];
  booleans: number;
  readonly numbers: Readings<DecimalMark>;
  readonly fractions: Record<DecimalMark, boolean>;
  readonly dates: Readings<DateOrder>;
  /** The first number with each currency or per cent sign. */
  readonly units: Map<string, Example>;
  hasCode: boolean;
  hasSpace: boolean;
  longest: number;
  readonly distinct: Set<string>;
  placeholder?: Example;
  shortYear?: Example;
  /** How each short decimal was first written. */
  readonly spellings: Map<string, string>;
  /** The first two values, such as 1.1 and 1.10, that only as numbers are the same. */
  twins?: readonly [string, Example];
  /** The values that are lists of numbers, and how many of the `count` values lie in them. */
  vectors?: {
    readonly dimensions: number;
    isEven: boolean;
    count: number;
    readonly first: string[];
  };
  /** What a server would make of the first value. */
  dynamicType?: FieldType;
}

export function newProfile(): Profile {
  return {
    ...{ count: 0, booleans: 0, longest: 0, hasCode: false, hasSpace: false },
    numbers: { fits: { point: 0, comma: 0 } },
    fractions: { point: false, comma: false },
    dates: { fits: { "day-first": 0, "month-first": 0 } },
    first: [],
    units: new Map(),
    distinct: new Set(),
    spellings: new Map(),
  };
}

/** What people and programs write for "no value". In a field of text it stays as it is. */
export function isPlaceholder(text: string): boolean {
  return (
    text.length < 8 && /^(?:|#?n\/?a|null|none|nan|nil|\\N|[-–—?]|--|#[a-z/0]+[!?])$/i.test(text)
  );
}

/** The type that a server's dynamic mapping gives a field whose first value this is. */
function dynamicType(value: JsonScalar): FieldType {
  if (typeof value === "boolean") return "boolean";
  if (isNumber(value)) return /[.eE]/.test(String(value)) ? "float" : "long";
  return /^\d{4}(?:-\d\d(?:-\d\d(?:T\S+)?)?|\/\d\d\/\d\d(?: [\d:]{8})?)$/.test(value)
    ? "date"
    : "text";
}

function exampleOf(line: number, text: string): Example {
  return { line, text: clip(text, 60) };
}

/** `isCell`: the value comes from a table, where text may stand for a number or a boolean. */
export function observe(profile: Profile, value: JsonScalar, line: number, isCell: boolean): void {
  const text = String(value);
  profile.dynamicType ??= dynamicType(value);
  if (isPlaceholder(text)) {
    if (text) profile.placeholder ??= exampleOf(line, text);
    return;
  }
  if (profile.count++ < PREVIEWED_VALUES)
    profile.first.push({ text: text.slice(0, 100), isNumber: isNumber(value) });
  profile.longest = Math.max(profile.longest, text.length);
  profile.hasSpace ||= text.includes(" ");
  if (profile.distinct.size <= MAX_CATEGORIES) profile.distinct.add(text.slice(0, 100));
  if (typeof value === "boolean" || (isCell && /^(?:true|false)$/i.test(text))) profile.booleans++;

  const point = isNumber(value) ? text : isCell ? readNumber(text, "point") : undefined;
  const comma = isCell && /[.,]/.test(text) ? readNumber(text, "comma") : point;
  tally(profile.numbers, ["point", "comma"], [point, comma], line, text);
  if (point !== undefined || comma !== undefined) {
    profile.fractions.point ||= point !== undefined && /[.eE]/.test(point);
    profile.fractions.comma ||= comma !== undefined && /[.eE]/.test(comma);
    profile.hasCode ||= isCell ? isCode(text) : !/[.eE]/.test(text) && !isLong(text);
    if (isCell && !profile.twins) findTwins(profile, text, line);
    const unit = isCell && unitOf(text);
    if (unit && !profile.units.has(unit)) profile.units.set(unit, exampleOf(line, text));
    profile.dates.misfit ??= exampleOf(line, text);
    return;
  }
  const dayFirst = readDate(text, "day-first");
  const monthFirst =
    /^(?:\w+\W+)?\d\d?[-/.]/.test(text) && !/^\d{4}/.test(text)
      ? readDate(text, "month-first")
      : dayFirst;
  tally(profile.dates, ["day-first", "month-first"], [dayFirst, monthFirst], line, text);
  const date = dayFirst ?? monthFirst;
  if (date && hasShortYear(text, date)) profile.shortYear ??= exampleOf(line, text);
}

/** `values`: how many times `observe` is called for it. */
export function observeVector(profile: Profile, vector: readonly Json[], values: number): void {
  const vectors = (profile.vectors ??= {
    dimensions: vector.length,
    isEven: true,
    count: 0,
    first: [],
  });
  vectors.isEven &&= vector.length === vectors.dimensions;
  vectors.count += values;
  if (vectors.first.length < PREVIEWED_VALUES)
    vectors.first.push(`[${vector.slice(0, 20).join(", ")}]`);
}

function findTwins(profile: Profile, text: string, line: number): void {
  const shortest = NUMBERING.exec(text)?.[1];
  if (shortest === undefined) return;
  const earlier = profile.spellings.get(shortest);
  if (earlier !== undefined && earlier !== text) profile.twins = [earlier, exampleOf(line, text)];
  else if (profile.spellings.size < MAX_SPELLINGS) profile.spellings.set(shortest, text);
}

function tally<Way extends string>(
  readings: Readings<Way>,
  ways: readonly [Way, Way],
  [one, other]: readonly (string | undefined)[],
  line: number,
  text: string,
): void {
  if (one !== undefined) readings.fits[ways[0]]++;
  if (other !== undefined) readings.fits[ways[1]]++;
  if (one === undefined && other === undefined) readings.misfit ??= exampleOf(line, text);
  if (one !== undefined && other !== undefined && one !== other)
    readings.twoFaced ??= exampleOf(line, text);
}
