import { illegalArgument, unsupported } from "../../errors";
import type { Anchor } from "./anchors";
import type { CharacterSet } from "./character-sets";
import type { Node } from "./parser";

/** The most instructions in a pattern, once its counted repeats are written out. */
export const MAX_REGEX_SIZE: number = 10_000;

export type Instruction =
  | Readonly<
      | { op: "read"; set: CharacterSet; isBackward: boolean; next: Instruction }
      | { op: "test"; anchor: Anchor; next: Instruction }
      | { op: "save"; register: number; next: Instruction }
      /** Leaves a loop whose last turn read nothing. */
      | { op: "progress"; register: number; exit: Instruction; next: Instruction }
      | { op: "look"; body: Instruction; isNegated: boolean; advances: boolean; next: Instruction }
      | { op: "accept" }
    >
  | Fork;

/** Tries `next`, and failing that `other`. */
interface Fork {
  readonly op: "fork";
  readonly id: number;
  next: Instruction;
  other: Instruction;
}

const ACCEPT: Instruction = { op: "accept" };

function canBeEmpty(node: Node): boolean {
  if (node.kind === "set" || node.kind === "anchor" || node.kind === "look")
    return node.kind !== "set";
  if ("parts" in node) {
    return node.kind === "choice" ? node.parts.some(canBeEmpty) : node.parts.every(canBeEmpty);
  }
  return (node.kind === "repeat" && node.min === 0) || canBeEmpty(node.body);
}

/** A pattern as a graph of instructions. Registers `2n` and `2n + 1` hold the ends of group n. */
export class Program {
  readonly start: Instruction;
  forkCount: number = 0;
  registerCount: number;
  size: number = 0;

  constructor(root: Node, groupCount: number) {
    this.registerCount = 2 * (groupCount + 1);
    this.start = this.compile(root, ACCEPT, false);
  }

  private compile(node: Node, next: Instruction, isBackward: boolean): Instruction {
    if (++this.size > MAX_REGEX_SIZE) {
      throw illegalArgument(`A pattern is larger than the limit of ${MAX_REGEX_SIZE} parts`);
    }
    switch (node.kind) {
      case "set":
        return { op: "read", set: node.set, isBackward, next };
      case "anchor":
        return { op: "test", anchor: node.anchor, next };
      case "sequence":
        return (isBackward ? node.parts : node.parts.toReversed()).reduce(
          (rest, part) => this.compile(part, rest, isBackward),
          next,
        );
      case "choice":
        return node.parts
          .map((part) => this.compile(part, next, isBackward))
          .reduceRight((other, first) => this.fork(first, other));
      case "group": {
        const [first, last] = isBackward ? [1, 0] : [0, 1];
        const close: Instruction = { op: "save", register: 2 * node.index + last, next };
        const body = this.compile(node.body, close, isBackward);
        return { op: "save", register: 2 * node.index + first, next: body };
      }
      case "look": {
        const body = this.compile(node.body, ACCEPT, node.isBehind);
        return { op: "look", body, isNegated: node.isNegated, advances: false, next };
      }
      case "atomic": {
        if (isBackward) throw unsupported("an atomic group in a look-behind");
        const body = this.compile(node.body, ACCEPT, false);
        return { op: "look", body, isNegated: false, advances: true, next };
      }
      case "repeat":
        return this.repeat(node, next, isBackward);
    }
  }

  private repeat(
    node: Node & { kind: "repeat" },
    exit: Instruction,
    isBackward: boolean,
  ): Instruction {
    const register = canBeEmpty(node.body) ? this.registerCount++ : undefined;
    const turn = (next: Instruction): Instruction => {
      if (register === undefined) return this.compile(node.body, next, isBackward);
      const body = this.compile(node.body, { op: "progress", register, exit, next }, isBackward);
      return { op: "save", register, next: body };
    };
    let rest = exit;
    if (node.max === Infinity) {
      if (isBackward) throw unsupported("a look-behind with no greatest length");
      const loop = (rest = this.fork(exit, exit));
      loop[node.isLazy ? "other" : "next"] = turn(loop);
    } else {
      for (let count = node.min; count < node.max; count++) {
        rest = node.isLazy ? this.fork(exit, turn(rest)) : this.fork(turn(rest), exit);
      }
    }
    for (let count = 0; count < node.min; count++) rest = turn(rest);
    return rest;
  }

  private fork(next: Instruction, other: Instruction): Fork {
    return { op: "fork", id: this.forkCount++, next, other };
  }
}
