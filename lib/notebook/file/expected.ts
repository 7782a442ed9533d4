import { EngineError } from "@/engine/errors";
import {
  isNumber,
  type Json,
  type JsonNumber,
  JsonObject,
  parseJson,
  printJson,
} from "@/engine/json";
import { ANYTHING, type ListPattern, type Pattern, readPatterns } from "./expected-pattern";

export interface Difference {
  /** Such as `hits.hits[0]._id`; empty for the whole answer. */
  readonly path: string;
  readonly expected: string;
  readonly actual: string;
}

const MAX_SHOWN_LENGTH = 120;

/**
 * Matches a `console-result` against the bodies of a cell's answers, and gives nothing if it holds.
 * One value describes the last answer, and several describe as many of the last ones. An object may
 * leave members out; a list is whole and in order unless it holds `...`; `took` is never compared.
 * A result that is not JSON lists lines that the answer must hold, whatever their spacing.
 */
export function compareWithExpected(expected: string, bodies: readonly string[]): Difference[] {
  if (!/^\s*(?:[{[]|\/[/*])/.test(expected)) return compareLines(expected, bodies.at(-1) ?? "");
  const patterns = attempt(() => readPatterns(expected));
  if (patterns instanceof EngineError) {
    return [
      { path: "", expected: "a console-result in JSON", actual: `this: ${patterns.message}` },
    ];
  }
  if (patterns.length > bodies.length) {
    return [{ path: "", expected: count(patterns.length, "answer"), actual: `${bodies.length}` }];
  }
  return bodies.slice(bodies.length - patterns.length).flatMap((body, index) => {
    const answer = attempt(() => parseJson(body));
    if (answer instanceof EngineError) return [{ path: "", expected: "JSON", actual: show(body) }];
    return compare(patterns[index], answer, "");
  });
}

/** How many of a cell's last answers a `console-result` speaks of. */
export function answersDescribed(expected: string): number {
  const patterns = attempt(() => readPatterns(expected));
  return patterns instanceof EngineError ? 1 : patterns.length;
}

export function describeDifference({ path, expected, actual }: Difference): string {
  return `${path && `${path}: `}expected ${expected}, but got ${actual}`;
}

function compare(pattern: Pattern, actual: Json | undefined, path: string): Difference[] {
  if (pattern === ANYTHING && actual !== undefined) return [];
  if (pattern instanceof Map && actual instanceof JsonObject) {
    return [...pattern].flatMap(([key, member]) => {
      const isTiming = key === "took" && !path.includes("_source") && isNumber(actual.get(key));
      return isTiming ? [] : compare(member, actual.get(key), path ? `${path}.${key}` : key);
    });
  }
  if (isList(pattern) && Array.isArray(actual)) return compareLists(pattern, actual, path);
  if (isNumber(pattern) && isNumber(actual) ? isSameNumber(pattern, actual) : pattern === actual) {
    return [];
  }
  return [{ path, expected: showPattern(pattern), actual: show(actual) }];
}

function compareLists({ items, gap }: ListPattern, actual: Json[], path: string): Difference[] {
  const spare = actual.length - items.length;
  const differences = items.slice(0, actual.length).flatMap((item, index) => {
    const position = gap !== undefined && index >= gap ? index + Math.max(spare, 0) : index;
    return compare(item, actual[position], `${path}[${position}]`);
  });
  if (spare === 0 || (spare > 0 && gap !== undefined)) return differences;
  const expected = (gap === undefined ? "" : "at least ") + count(items.length, "item");
  return [{ path, expected, actual: String(actual.length) }, ...differences];
}

function compareLines(expected: string, body: string): Difference[] {
  const tidy = (text: string): string[] =>
    text.split("\n").map((line) => line.trim().replace(/\s+/g, " "));
  const present = new Set(tidy(body));
  return tidy(expected)
    .filter((line) => line !== "" && line !== "..." && !present.has(line))
    .map((line) => ({ path: "", expected: `the line ${show(line)}`, actual: show(body) }));
}

/** Integers are compared by their digits, since a double cannot tell 64-bit neighbours apart. */
function isSameNumber(left: number | JsonNumber, right: number | JsonNumber): boolean {
  const [a, b] = [String(left), String(right)];
  return /^-?\d+$/.test(a) && /^-?\d+$/.test(b) ? BigInt(a) === BigInt(b) : Number(a) === Number(b);
}

function isList(pattern: Pattern): pattern is ListPattern {
  return typeof pattern === "object" && pattern !== null && "items" in pattern;
}

function showPattern(pattern: Pattern): string {
  if (pattern === ANYTHING) return "a value";
  if (pattern instanceof Map) return "an object";
  return isList(pattern) ? "a list" : show(pattern);
}

function show(value: Json | undefined): string {
  if (value === undefined) return "nothing";
  const text = printJson(value);
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function attempt<T>(read: () => T): T | EngineError {
  try {
    return read();
  } catch (error) {
    if (error instanceof EngineError) return error;
    throw error;
  }
}
