import { illegalArgument } from "../../errors";
import { checkInterrupt } from "../../runtime";
import { codePointBefore } from "./anchors";
import type { Instruction, Program } from "./program";

/** The most steps that matching a pattern against one text may take. */
export const MAX_REGEX_STEPS: number = 20_000_000;

/**
 * Backtracks in Java's order, but remembers each fork and place that led nowhere. No such pair is
 * tried twice, so the time is linear in the text where Java's can be exponential.
 */
export class Matcher {
  readonly registers: Int32Array;
  /** For each fork, a bit for each place. */
  private readonly failures: (Uint8Array | undefined)[] = [];
  /** What to undo or try next: an instruction, and the place or register value that goes with it. */
  private readonly trail: Instruction[] = [];
  private readonly values: number[] = [];
  steps: number = 0;

  constructor(
    private readonly program: Program,
    private readonly text: string,
  ) {
    this.registers = new Int32Array(program.registerCount).fill(-1);
  }

  /** Finds the first match from a place, and leaves its groups in `registers`. */
  find(from: number): boolean {
    const { registers, text } = this;
    registers.fill(-1);
    this.spend(registers.length >> 4);
    for (
      let start = from;
      start <= text.length;
      start += (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1
    ) {
      const end = this.run(this.program.start, start);
      if (end < 0) continue;
      this.trail.length = this.values.length = 0;
      [registers[0], registers[1]] = [start, end];
      return true;
    }
    return false;
  }

  /** The end of a match from `start`, or -1. */
  private run(first: Instruction, start: number): number {
    const { text, registers, trail, values } = this;
    const base = trail.length;
    let step: Instruction | undefined = first;
    let at = start;
    for (;;) {
      this.spend(1);
      if (!step) {
        if (trail.length === base) return -1;
        const last = trail.pop() as Instruction;
        const value = values.pop() as number;
        if (last.op === "save") registers[last.register] = value;
        else if (last.op === "fork" && value < 0) this.noteFailure(last.id, ~value);
        else if (last.op === "fork") {
          this.remember(last, ~value);
          step = last.other;
          at = value;
        }
        continue;
      }
      switch (step.op) {
        case "read": {
          const isAtEdge = at === (step.isBackward ? 0 : text.length);
          const code: number = isAtEdge
            ? -1
            : step.isBackward
              ? codePointBefore(text, at)
              : (text.codePointAt(at) as number);
          at += (code > 0xffff ? 2 : 1) * (step.isBackward ? -1 : 1);
          step = code >= 0 && step.set(code) ? step.next : undefined;
          break;
        }
        case "test":
          step = step.anchor(text, at) ? step.next : undefined;
          break;
        case "save":
          this.remember(step, registers[step.register]);
          registers[step.register] = at;
          step = step.next;
          break;
        case "progress":
          step = registers[step.register] === at ? step.exit : step.next;
          break;
        case "fork": {
          const hasFailed: number = (this.failures[step.id]?.[at >> 3] ?? 0) & (1 << (at & 7));
          if (!hasFailed) this.remember(step, at);
          step = hasFailed ? undefined : step.next;
          break;
        }
        case "look": {
          const end: number = this.runOnce(step.body, at);
          if (step.advances) at = end;
          step = end < 0 === step.isNegated ? step.next : undefined;
          break;
        }
        case "accept":
          return at;
      }
    }
  }

  /** Runs a part that is never backtracked into. Its groups stay, as they do in Java. */
  private runOnce(body: Instruction, at: number): number {
    const base = this.trail.length;
    const end = this.run(body, at);
    this.trail.length = this.values.length = base;
    return end;
  }

  private remember(step: Instruction, value: number): void {
    this.trail.push(step);
    this.values.push(value);
  }

  private noteFailure(fork: number, at: number): void {
    if (!this.failures[fork]) this.spend(this.text.length >> 5);
    (this.failures[fork] ??= new Uint8Array((this.text.length >> 3) + 1))[at >> 3] |= 1 << (at & 7);
  }

  private spend(steps: number): void {
    if (((this.steps += steps) & 0xfffff) === 0xfffff) checkInterrupt();
    if (this.steps <= MAX_REGEX_STEPS) return;
    throw illegalArgument(
      `A pattern took more than the limit of ${MAX_REGEX_STEPS} steps on one text`,
    );
  }
}
