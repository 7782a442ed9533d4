import { badRequest, type EngineError, type Place } from "../errors";
import type { JsonObject } from "../json";
import { mapMembers } from "./edit";

/** One kind of change that a rewrite made. */
export interface Note {
  /** The old word, such as `filtered`. */
  readonly old: string;
  /** What became of it and why, in a sentence or two. Backticks mark code. */
  readonly reason: string;
}

export class Notes {
  /** Whether the request holds something that only 1.x had, so that its filters are 1.x filters. */
  isVersionOne: boolean = false;
  private readonly reasons: Map<string, string> = new Map();

  add(old: string, reason: string): void {
    this.reasons.set(reason, old);
  }

  /** For syntax that went when filters and queries were merged. */
  addVersionOne(old: string, reason: string): void {
    this.isVersionOne = true;
    this.add(old, reason);
  }

  /** Removes the keys that `reasons` names, with a note for each. */
  drop(object: JsonObject, reasons: Readonly<Record<string, string>>): JsonObject {
    return mapMembers(object, (key, value) => {
      if (!Object.hasOwn(reasons, key)) return [key, value];
      this.add(key, `\`${key}\` is dropped: ${reasons[key]}.`);
      return undefined;
    });
  }

  list(): Note[] {
    return Array.from(this.reasons, ([reason, old]) => ({ old, reason }));
  }
}

/** Refuses old syntax that nothing modern equals. `nearest` says what to use instead. */
export function noFaithfulRewrite(
  what: string,
  nearest: string,
  place?: Place,
  type: string = "parsing_exception",
): EngineError {
  return badRequest(type, `${what} is old syntax, and nothing today means quite the same`, {
    place,
    hint: nearest,
  });
}
