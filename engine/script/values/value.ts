import type { Json } from "../../json";

/** A `number` is Java's double, a `bigint` its long, and an array its `ArrayList`. */
export type Value =
  null | boolean | string | number | bigint | Int | Float | Char | Value[] | Instance;

export type Numeric = number | bigint | Int | Float | Char;

/** Also stands for a byte or a short. */
export class Int {
  declare private readonly isInt: true;
  readonly value: number;

  constructor(value: number) {
    this.value = value | 0;
  }
}

export class Float {
  declare private readonly isFloat: true;
  readonly value: number;

  constructor(value: number) {
    this.value = Math.fround(value);
  }
}

export class Char {
  declare private readonly isChar: true;

  constructor(readonly value: number) {}
}

/** Any other object that a script can hold. It shows a script only what the library lists. */
export abstract class Instance {
  /** Its class, then the others that it is an instance of. */
  abstract readonly classes: readonly string[];

  /** What a `for` loop goes through. */
  items?(): readonly Value[];
  /** Java's `toString`. With it, two instances of a class are equal if they read the same. */
  text?(): string;
  /** Its place in its class's natural order. */
  rank?(): number;
  toJson?(): Json;
  /** What it becomes when it is assigned to another of its classes. */
  as?(type: string): Value;
}

const LAMBDA = ["Lambda", "Comparator", "Function", "Predicate"];

export class Lambda extends Instance {
  readonly classes: readonly string[] = LAMBDA;

  constructor(readonly call: (...args: Value[]) => Value) {
    super();
  }
}

export class JavaArray extends Instance {
  readonly classes: readonly string[];

  constructor(
    readonly itemType: string,
    readonly slots: Value[],
  ) {
    super();
    this.classes = [`${itemType}[]`, "Array"];
  }

  override items(): readonly Value[] {
    return this.slots;
  }
}

const NUMBER = ["Number", "Comparable"];
const CLASSES = {
  null: ["null"],
  boolean: ["Boolean", "Comparable"],
  string: ["String", "CharSequence", "Comparable"],
  double: ["Double", ...NUMBER],
  long: ["Long", ...NUMBER],
  int: ["Integer", ...NUMBER],
  float: ["Float", ...NUMBER],
  char: ["Character", "Comparable"],
  list: ["ArrayList", "List", "Collection", "Iterable"],
};

/** The same array for every value of one class. */
export function classesOf(value: Value): readonly string[] {
  if (value instanceof Instance) return value.classes;
  if (typeof value === "string") return CLASSES.string;
  if (typeof value === "number") return CLASSES.double;
  if (typeof value === "bigint") return CLASSES.long;
  if (typeof value === "boolean") return CLASSES.boolean;
  if (value === null) return CLASSES.null;
  if (Array.isArray(value)) return CLASSES.list;
  if (value instanceof Int) return CLASSES.int;
  return value instanceof Float ? CLASSES.float : CLASSES.char;
}

export function className(value: Value): string {
  return classesOf(value)[0];
}

export function isNumeric(value: Value): value is Numeric {
  if (typeof value === "number" || typeof value === "bigint") return true;
  return value instanceof Int || value instanceof Float || value instanceof Char;
}

export function itemsOf(value: Value): readonly Value[] | undefined {
  if (Array.isArray(value)) return value;
  return value instanceof Instance ? value.items?.() : undefined;
}

/** A type as written: `int`, `Map.Entry`, `String[]`. */
export type TypeName = string;
