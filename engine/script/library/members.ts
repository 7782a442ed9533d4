import { Fault } from "../../errors";
import { ScriptError } from "../core/script-error";
import { meter } from "../core/meter";
import type { TypeName } from "../syntax/tree";
import { asBoolean, asInstance } from "../values/casts";
import { Lambda, type Value } from "../values/value";

/** A class's methods, by name and number of parameters, as in `substring/2`. */
export type Methods<Self> = Readonly<Record<string, (self: Self, ...args: Value[]) => Value>>;

export type Callable = (...args: Value[]) => Value;
export type Static = readonly [returns: TypeName, call: Callable];

/** Constants, static methods and constructors, as in `Math.PI`, `Math.max/2` and `HashMap.new/0`. */
export type Statics = Readonly<Record<string, Static>>;

export function asFunction(value: Value): Callable {
  return asInstance(value, Lambda, "a lambda").call;
}

export function asPredicate(value: Value): (item: Value) => boolean {
  const test = asFunction(value);
  return (item) => asBoolean(test(item));
}

/** `index`, if it is from 0 to `last`. */
export function inBounds(index: number, last: number): number {
  if (index >= 0 && index <= last) return index;
  throw new ScriptError(Fault.outOfBounds, `The index [${index}] is out of bounds`);
}

/** A new list, counted against the script's limits. */
export function newList(items: readonly Value[]): Value[] {
  meter.grow(items.length + 1);
  return [...items];
}
