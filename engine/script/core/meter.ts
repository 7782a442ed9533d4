import { checkInterrupt } from "../../runtime";
import { pastLimit } from "./script-error";

/** Turns of `for` and `while` loops in one run, as on the real server. */
export const MAX_SCRIPT_LOOPS: number = 1_000_000;
/** All work in one run: statements, calls, and the items and characters that they go through. */
export const MAX_SCRIPT_STEPS: number = 10_000_000;
/** Items added to lists, maps and arrays in one run. */
export const MAX_SCRIPT_ITEMS: number = 2_000_000;
export const MAX_SCRIPT_STRING_LENGTH: number = 10_000_000;
/** Nesting of a script's syntax, and of the lists and maps that it makes. */
export const MAX_SCRIPT_DEPTH: number = 250;
/** The nesting of all the function calls in progress, added up. */
export const MAX_SCRIPT_STACK: number = 1_500;

const STEPS_BETWEEN_CHECKS = 100_000;

/** What the running script has used. Scripts run one at a time, so there is one. */
class Meter {
  /** The place in the source that is running. */
  offset: number = 0;
  /** Whether it has added to a list or a map that may outlive the run. */
  hasChanged: boolean = false;
  /** How many items it has added to them. */
  stored: number = 0;
  private items: number = 0;
  private loops: number = 0;
  private steps: number = 0;
  /** The nesting of the calls in progress. */
  stack: number = 0;
  private joined: number = 0;
  private untilCheck: number = STEPS_BETWEEN_CHECKS;

  reset(): void {
    this.offset = this.stored = this.items = this.loops = this.steps = this.stack = this.joined = 0;
    this.hasChanged = false;
  }

  step(count: number = 1): void {
    if ((this.steps += count) > MAX_SCRIPT_STEPS) {
      throw pastLimit(`The script took more than the limit of ${MAX_SCRIPT_STEPS} steps`);
    }
    if ((this.untilCheck -= count) > 0) return;
    this.untilCheck = STEPS_BETWEEN_CHECKS;
    checkInterrupt();
  }

  loop(steps: number): void {
    if (++this.loops >= MAX_SCRIPT_LOOPS) {
      throw pastLimit(`The script's loops reached the limit of ${MAX_SCRIPT_LOOPS} turns`);
    }
    this.step(steps);
  }

  /** Call before putting items into an existing collection. */
  store(count: number = 1): void {
    this.hasChanged = true;
    this.stored += count;
    this.grow(count);
  }

  /** Call before making a collection. */
  grow(count: number = 1): void {
    if ((this.items += count) > MAX_SCRIPT_ITEMS) {
      throw pastLimit(`The script made more than the limit of ${MAX_SCRIPT_ITEMS} items`);
    }
  }

  /** Call before going through a text. */
  scan(text: string): void {
    this.step(1 + (text.length >> 3));
  }

  /** Joining strings is free until the result is first looked into, which copies it. */
  join(length: number): void {
    this.joined += length;
  }

  lookInto(text: string): void {
    const copied = Math.min(text.length, this.joined);
    this.joined -= copied;
    this.step(copied >> 3);
  }

  /** Goes deeper into calls, or with a negative `depth` comes back. */
  descend(depth: number): void {
    if ((this.stack += depth) > MAX_SCRIPT_STACK) {
      throw pastLimit(`The script's calls nest past the limit of ${MAX_SCRIPT_STACK} levels`);
    }
  }
}

export const meter: Meter = new Meter();

export function limitLength(length: number): void {
  if (length <= MAX_SCRIPT_STRING_LENGTH) return;
  throw pastLimit(`A string grew past the limit of ${MAX_SCRIPT_STRING_LENGTH} characters`);
}

export function limitDepth(depth: number, offset?: number): void {
  if (depth <= MAX_SCRIPT_DEPTH) return;
  throw pastLimit(`The script nests deeper than the limit of ${MAX_SCRIPT_DEPTH} levels`, offset);
}
