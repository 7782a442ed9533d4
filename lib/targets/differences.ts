import { type Json, JsonObject } from "@/engine/json/value";
import { at, type MaybeJson, textAt } from "../answers/members";
import { answerJson } from "../answers/read";
import { clip, inlineText } from "../text/wording";
import type { Answer } from "./target";

export interface Difference {
  /** Such as `hits.hits[0]._score`. */
  readonly where: string;
  /** `undefined` where that side has nothing. */
  readonly sides: readonly [string | undefined, string | undefined];
}

/** Members that tell of the machine or the moment. Within `_source` they are data like any other. */
const INCIDENTAL: ReadonlySet<string> = new Set([
  ...["took", "_shards", "_scroll_id", "pit_id", "_seq_no", "_primary_term", "_node", "_shard"],
  ...["uuid", "index_uuid", "creation_date", "forced_refresh"],
]);

const GENERATED_ID = /^[\w-]{20}$/;

const SIDE_LENGTH = 120;

function describeHit(hit: Json): string {
  const score = textAt(hit, "_score");
  return `id ${textAt(hit, "_id")}${score ? `, score ${score}` : ""}`;
}

function describe(value: MaybeJson): string | undefined {
  if (value === undefined) return undefined;
  if (at(value, "_id") !== undefined) return describeHit(value);
  return clip(typeof value === "string" ? JSON.stringify(value) : inlineText(value), SIDE_LENGTH);
}

/** Whether a value is an id that the target on that side, 0 or 1, made up. */
export type IsGenerated = (id: MaybeJson, side: number) => boolean;

/** The differences between two parts of answers, which stand at `where`. */
export function* differencesWithin(
  a: MaybeJson,
  b: MaybeJson,
  where: string,
  isGenerated: IsGenerated,
): Generator<Difference> {
  const areGenerated = (x: MaybeJson, y: MaybeJson): boolean =>
    isGenerated(x, 0) && isGenerated(y, 1);
  const isData = where.includes("_source");
  if (a instanceof JsonObject && b instanceof JsonObject) {
    // Two different documents at one rank are one difference, not one for each field.
    const isSameId = textAt(a, "_id") === textAt(b, "_id");
    if (isData || isSameId || areGenerated(a.get("_id"), b.get("_id"))) {
      // Errors are the same if their types are: each server has its own words.
      const isError = !isData && /(^|\.)error$/.test(where);
      for (const key of isError ? ["type"] : new Set([...a.keys(), ...b.keys()])) {
        const isMoment = key === "timestamp" && where.endsWith("_ingest");
        if (!isData && (isMoment || INCIDENTAL.has(key))) continue;
        yield* differencesWithin(
          a.get(key),
          b.get(key),
          where ? `${where}.${key}` : key,
          isGenerated,
        );
      }
      return;
    }
  } else if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < Math.max(a.length, b.length); index++) {
      yield* differencesWithin(a[index], b[index], `${where}[${index}]`, isGenerated);
    }
    return;
  } else if (isSameScalar(a, b) || (!isData && areGenerated(a, b))) return;
  yield { where: where || "body", sides: [describe(a), describe(b)] };
}

function isSameScalar(a: MaybeJson, b: MaybeJson): boolean {
  const isBranch = (value: MaybeJson): boolean => value instanceof Map || Array.isArray(value);
  if (isBranch(a) || isBranch(b)) return false;
  return (typeof a === "string") === (typeof b === "string") && String(a) === String(b);
}

function idsIn({ body }: Answer): Set<string> {
  const found = body.matchAll(/"_id"\s*:\s*(?:\[\s*)?"([^"]*)"/g);
  return new Set(Array.from(found, ([, id]) => id));
}

/**
 * An id counts as generated if it looks so, only one side has it, and it is not in `written`, the
 * text of the requests that led here.
 */
export function generatedIds(a: Answer, b: Answer, written: string): IsGenerated {
  const ids = [idsIn(a), idsIn(b)];
  const chosen = new Set(written.match(/[\w-]{20,}/g));
  return (id, side) =>
    typeof id === "string" &&
    GENERATED_ID.test(id) &&
    ids[side].has(id) &&
    !ids[1 - side].has(id) &&
    !chosen.has(id);
}

/** Where two answers to one request differ, apart from timings, generated ids and the like. */
export function differencesBetween(a: Answer, b: Answer, written: string = ""): Difference[] {
  const status: Difference = { where: "HTTP status", sides: [`${a.status}`, `${b.status}`] };
  const [first, second] = [a, b].map((answer) => answerJson(answer) ?? answer.body);
  const differences = differencesWithin(first, second, "", generatedIds(a, b, written));
  return [...(a.status === b.status ? [] : [status]), ...differences];
}
