import { badRequest, EngineError, Fault } from "../errors";
import { checkInterrupt } from "../runtime";
import { Algebra, type Expression, LAST_CODE_POINT } from "./expression";
import { codePointAt, unitsOf } from "../strings/units";

/** The real server's default for `max_determinized_states`. */
export const DEFAULT_MAX_STATES = 10_000;
/** Steps spent on compiling one pattern, whatever `max_determinized_states` allows. */
export const MAX_PATTERN_WORK = 3_000_000;

/** A compiled pattern, which must match a whole term. It reads each character once. */
export interface Pattern {
  /** Every match starts with this. */
  readonly prefix: string;
  /** Every match ends with this. */
  readonly suffix: string;
  matches(term: string): boolean;
  /** The same for a stretch of UTF-16 units, so that scanning a dictionary makes no strings. */
  matchesUnits(units: ArrayLike<number>, start: number, end: number): boolean;
  /** Where the longest match that starts at `start` ends: `start` itself if there is none. */
  longestMatch(units: ArrayLike<number>, start: number): number;
}

const DEAD = 0;
const START = 1;

function tooComplex(limit: string): EngineError {
  return badRequest(Fault.patternTooComplex, `The pattern needs more than ${limit}`, {
    hint: "A repeat such as .* followed by a long counted run makes a pattern very costly.",
  });
}

/** One pattern is asked for in each field and shard in turn, and may be slow even to refuse. */
let latest: { readonly key: string; readonly outcome: Pattern | EngineError } | undefined;

/** Turns the expression that `build` makes into a deterministic automaton. `name` identifies it. */
export function compilePattern(
  name: readonly unknown[],
  build: (algebra: Algebra) => Expression,
  maxStates: number = DEFAULT_MAX_STATES,
): Pattern {
  const key = JSON.stringify([maxStates, ...name]);
  if (latest?.key !== key) {
    try {
      latest = { key, outcome: determinize(build, maxStates) };
    } catch (error) {
      if (!(error instanceof EngineError)) throw error;
      latest = { key, outcome: error };
    }
  }
  if (latest.outcome instanceof EngineError) throw latest.outcome;
  return latest.outcome;
}

function determinize(build: (algebra: Algebra) => Expression, maxStates: number): Pattern {
  const algebra = new Algebra((work) => {
    checkInterrupt();
    if (work > MAX_PATTERN_WORK) throw tooComplex(`the limit of ${MAX_PATTERN_WORK} steps`);
  });
  const expression = build(algebra);
  const classes = [...algebra.boundaries].filter((code) => code <= LAST_CODE_POINT);
  classes.sort((a, b) => a - b);

  const states = [algebra.nothing, expression];
  const numbers = new Map([[expression, START]]).set(algebra.nothing, DEAD);
  const transitions: number[] = [];
  // As in Lucene, a state costs one for each way of matching that is still open in it, and a low
  // limit does not hold for a pattern that never has two open.
  let effort = 0;
  let limit = Math.max(maxStates, DEFAULT_MAX_STATES);
  for (const state of states) {
    effort += state.kind === "or" ? state.parts.length : 1;
    if (state.kind === "or") limit = maxStates;
    if (effort > 10 * limit + 2) {
      throw tooComplex(`[max_determinized_states], which is ${maxStates}`);
    }
    for (const code of classes) {
      const next = algebra.derive(state, code);
      if (!numbers.has(next)) numbers.set(next, states.push(next) - 1);
      transitions.push(numbers.get(next) ?? DEAD);
    }
  }
  const accepting = Uint8Array.from(states, (state) => Number(state.acceptsEmpty));
  return new Automaton(classes, Int32Array.from(transitions), accepting, literalEnds(expression));
}

/** The plain characters at the two ends of a sequence. */
function literalEnds(expression: Expression): Pick<Pattern, "prefix" | "suffix"> {
  const runs = [""];
  for (let rest: Expression | undefined = expression; rest;) {
    const part: Expression = rest.kind === "then" ? rest.head : rest;
    if (part.kind === "range" && part.first === part.last) {
      runs[runs.length - 1] += String.fromCodePoint(part.first);
    } else runs.push("");
    rest = rest.kind === "then" ? rest.tail : undefined;
  }
  return { prefix: runs[0], suffix: runs[runs.length - 1] };
}

class Automaton implements Pattern {
  readonly prefix: string;
  readonly suffix: string;
  private readonly asciiClasses: Uint8Array;

  /** `classes` holds the first code point of each class. `transitions` has a row for each state. */
  constructor(
    private readonly classes: readonly number[],
    private readonly transitions: Int32Array,
    private readonly accepting: Uint8Array,
    ends: Pick<Pattern, "prefix" | "suffix">,
  ) {
    this.prefix = ends.prefix;
    this.suffix = ends.suffix;
    this.asciiClasses = Uint8Array.from({ length: 128 }, (_, code) => this.classOf(code));
  }

  matches(term: string): boolean {
    return this.matchesUnits(unitsOf(term), 0, term.length);
  }

  matchesUnits(units: ArrayLike<number>, start: number, end: number): boolean {
    const { transitions, asciiClasses } = this;
    const width = this.classes.length;
    let state = START;
    for (let at = start; at < end && state !== DEAD; at++) {
      const code = codePointAt(units, at, end);
      if (code > 0xffff) at++;
      state = transitions[state * width + (code < 128 ? asciiClasses[code] : this.classOf(code))];
    }
    return this.accepting[state] === 1;
  }

  longestMatch(units: ArrayLike<number>, start: number): number {
    let [state, end] = [START, start];
    for (let at = start; at < units.length && state !== DEAD;) {
      const code = codePointAt(units, at, units.length);
      at += code > 0xffff ? 2 : 1;
      state = this.transitions[state * this.classes.length + this.classOf(code)];
      if (this.accepting[state] === 1) end = at;
    }
    return end;
  }

  private classOf(code: number): number {
    let low = 0;
    for (let high = this.classes.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (this.classes[middle] <= code) low = middle;
      else high = middle;
    }
    return low;
  }
}
