import { didYouMean, unsupported } from "../../errors";
import { invalid } from "../core/script-error";
import { isSupportedType } from "../library";
import { limitDepth } from "../core/meter";
import type { ScriptContext } from "../core/script";
import type { Expression, Statement, TypeName, Variable } from "../syntax/tree";
import type { Value } from "../values/value";

/** The variables of one running function, by slot. Slot 0 takes the value that it returns. */
export type Frame = Value[];

/** An expression, ready to run. Its type is `def` if it is known only then. */
export interface Code {
  readonly type: TypeName;
  readonly run: (frame: Frame) => Value;
}

/** A statement, ready to run. */
export interface Action {
  /** Returns how it ended. */
  readonly run: (frame: Frame) => number;
  /** Whether the statement after it can never run. */
  readonly alwaysLeaves?: boolean;
}

/** How an action ends that has set slot 0. The other endings concern only statements. */
export const RETURNED: number = 3;

/** Calls, assignments and lambdas hold other syntax, which they compile through this. */
export interface Compiler {
  expression(node: Expression, scope: Scope): Code;
  as(type: TypeName, node: Expression, scope: Scope, isExplicit?: boolean): Code;
  block(nodes: readonly Statement[], scope: Scope, isLast?: boolean): Action;
}

export interface UserFunction {
  readonly returns: TypeName;
  readonly parameters: readonly Variable[];
  call(args: Value[]): Value;
}

interface Slot {
  readonly index: number;
  readonly type: TypeName;
  isUsed: boolean;
}

/** What the compiler knows at one place in a function. */
export class Scope {
  slotCount: number = 1;
  /** The deepest that the function's syntax goes. */
  deepest: number = 0;
  /** How much has been compiled, which measures the work of running it. */
  nodeCount: number = 0;
  isInLoop: boolean = false;
  /** Slots below this are not to be assigned: they are the context's, or outside a lambda. */
  firstWritable: number = 0;
  private readonly slots: Map<string, Slot> = new Map();
  private readonly names: string[] = [];
  private depth: number = 0;

  constructor(
    readonly compiler: Compiler,
    readonly context: ScriptContext,
    /** By name and number of parameters, as in `clamp/3`. */
    readonly functions: ReadonlyMap<string, UserFunction>,
    public returns: TypeName,
  ) {}

  declare({ name, type }: Variable, offset: number): Slot {
    if (this.slots.has(name)) throw invalid(`The variable [${name}] is already defined`, offset);
    const slot = { index: this.slotCount++, type: checkedType(type), isUsed: false };
    this.slots.set(name, slot);
    this.names.push(name);
    return slot;
  }

  find(name: string, offset: number): Slot {
    const slot = this.slots.get(name);
    if (slot) {
      slot.isUsed = true;
      return slot;
    }
    const hint =
      didYouMean(name, this.names) ?? `The variables here are: ${this.names.join(", ")}.`;
    throw invalid(`There is no variable [${name}]`, offset, hint);
  }

  /** Compiles one level down. Variables declared there end with it. */
  within<T>(offset: number, compile: () => T): T {
    limitDepth(++this.depth, offset);
    this.nodeCount++;
    this.deepest = Math.max(this.deepest, this.depth);
    const { isInLoop, firstWritable, returns } = this;
    const outerNames = this.names.length;
    const compiled = compile();
    for (const name of this.names.splice(outerNames)) this.slots.delete(name);
    Object.assign(this, { isInLoop, firstWritable, returns });
    this.depth--;
    return compiled;
  }
}

export function checkedType(type: TypeName): TypeName {
  if (isSupportedType(type.replaceAll("[]", ""))) return type;
  throw unsupported(`the type [${type}] in Painless`);
}
