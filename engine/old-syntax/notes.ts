import { badRequest, type EngineError, Fault, type Place } from "../errors";
import { type Json, JsonObject } from "../json";
import { mapMembers, withMembers } from "./edit";

/** One kind of change that a rewrite made. */
export interface Note {
  /** The old word, such as `filtered`. */
  readonly old: string;
  /** What became of it and why, in a sentence or two. Backticks mark code. */
  readonly reason: string;
}

export const NO_TYPES = "Mapping types are gone: an index holds one kind of document";
export const INLINE_IS_SOURCE = "A script's `inline` is now spelt `source`.";

export function oldSyntaxWarning(reason: string): string {
  return `Old syntax: ${reason}`;
}

/** The old syntax that one request was found to hold. */
export class Notes {
  private isVersionOne: boolean = false;
  private wasVersionAsked: boolean = false;
  private readonly reasons: Map<string, string> = new Map();

  /**
   * Reads one body. A sign of 1.x anywhere in it changes what its `bool` filters mean, so it is read
   * a second time if the sign came after one.
   */
  readBody<T>(read: () => T): T {
    this.isVersionOne = this.wasVersionAsked = false;
    const value = read();
    return this.isVersionOne && this.wasVersionAsked ? read() : value;
  }

  /** Whether the body holds something that only 1.x had, so that its filters are 1.x filters. */
  holdsVersionOne(): boolean {
    this.wasVersionAsked ||= !this.isVersionOne;
    return this.isVersionOne;
  }

  add(old: string, reason: string): void {
    this.reasons.set(reason, old);
  }

  /** For syntax that went when filters and queries were merged. */
  addVersionOne(old: string, reason: string): void {
    this.isVersionOne = true;
    this.add(old, reason);
  }

  /** Without the key that named a mapping type. */
  dropType(json: Json, key: string): Json {
    if (!(json instanceof JsonObject) || !json.has(key)) return json;
    this.add(key, `${NO_TYPES}, so \`${key}\` is dropped.`);
    return withMembers(json, { [key]: undefined });
  }

  /** Removes the keys that `reasons` names, with a note for each. With none, gives `object` itself. */
  drop(object: JsonObject, reasons: Readonly<Record<string, string>>): JsonObject {
    if (!Object.keys(reasons).some((key) => object.has(key))) return object;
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
  type: string = Fault.malformed,
): EngineError {
  return badRequest(type, `${what} is old syntax, and nothing today means quite the same`, {
    place,
    hint: nearest,
  });
}
