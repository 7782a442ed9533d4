import { unsupported } from "../../errors";
import { doubleToString, floatToString } from "../../json";
import { limitDepth, limitLength, meter } from "../core/meter";
import { badCast, nullPointer } from "../core/script-error";
import { toDouble } from "./casts";
import {
  Char,
  classesOf,
  className,
  Float,
  Instance,
  Int,
  isNumeric,
  itemsOf,
  type Value,
} from "./value";

// What every Java object has: toString, equals, hashCode and, for some, compareTo.

export function textOf(value: Value, depth: number = 0): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return doubleToString(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Int) return String(value.value);
  if (value instanceof Float) return floatToString(value.value);
  if (value instanceof Char) return String.fromCharCode(value.value);
  limitDepth(depth);
  if (value instanceof JavaMap) return `{${joinTexts(value.entries(), ", ", depth)}}`;
  if (value instanceof Entry) return joinTexts([value.key, value.value], "=", depth);
  if (value instanceof Instance && value.text) return value.text();
  if (classesOf(value).includes("Collection")) {
    return `[${joinTexts(itemsOf(value) ?? [], ", ", depth)}]`;
  }
  throw unsupported(`turning [${className(value)}] into text in Painless`);
}

export function joinTexts(items: readonly Value[], separator: string, depth: number = 0): string {
  let length = 0;
  const texts = items.map((item) => {
    const text = textOf(item, depth + 1);
    meter.step(4 + ((text.length + separator.length) >> 3));
    limitLength((length += text.length + separator.length));
    return text;
  });
  return texts.join(separator);
}

export function areEqual(left: Value, right: Value, depth: number = 0): boolean {
  if (typeof left === "string") {
    meter.scan(left);
    return left === right;
  }
  meter.step();
  limitDepth(depth);
  if (Object.is(left, right)) return true;
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return false;
  if (isNumeric(left) && isNumeric(right)) {
    return className(left) === className(right) && Object.is(left.value, right.value);
  }
  const same = (a: Value, b: Value): boolean => areEqual(a, b, depth + 1);
  if (left instanceof JavaMap && right instanceof JavaMap) {
    const isShared = ({ key, value }: Entry): boolean =>
      right.has(key) && same(value, right.get(key));
    return left.size === right.size && left.entries().every(isShared);
  }
  if (left instanceof JavaSet && right instanceof JavaSet) {
    return left.map.size === right.map.size && left.items().every((key) => right.map.has(key));
  }
  if (left instanceof Entry && right instanceof Entry) {
    return same(left.key, right.key) && same(left.value, right.value);
  }
  if (classesOf(left).includes("List") && classesOf(right).includes("List")) {
    const [these = [], those = []] = [itemsOf(left), itemsOf(right)];
    return these.length === those.length && these.every((item, at) => same(item, those[at]));
  }
  if (!(left instanceof Instance && right instanceof Instance) || !left.rank) return false;
  return left.classes === right.classes && left.text?.() === right.text?.();
}

const bits = new DataView(new ArrayBuffer(8));

export function hashOf(value: Value): number {
  if (value === null) return 0;
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (value instanceof Int || value instanceof Char) return value.value;
  if (typeof value === "string") {
    meter.scan(value);
    let hash = 0;
    for (let at = 0; at < value.length; at++)
      hash = (Math.imul(hash, 31) + value.charCodeAt(at)) | 0;
    return hash;
  }
  if (value instanceof Float) {
    bits.setFloat32(0, value.value);
    return bits.getInt32(0);
  }
  if (typeof value === "number") bits.setFloat64(0, value);
  else if (typeof value === "bigint") bits.setBigInt64(0, value);
  else throw unsupported(`the hash code of [${className(value)}] in Painless`);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

/** Java's `compareTo`, which needs two values of one class. */
export function compareValues(left: Value, right: Value): number {
  if (left === null || right === null) throw nullPointer("Cannot compare with null");
  meter.step();
  if (className(left) === className(right)) {
    if (typeof left === "string") return compareStrings(left, right as string);
    if (typeof left === "boolean") return Number(left) - Number(right);
    if (typeof left === "bigint") return Math.sign(Number(left - (right as bigint)));
    if (left instanceof Char) return left.value - (right as Char).value;
    if (isNumeric(left) && isNumeric(right)) return compareDoubles(toDouble(left), toDouble(right));
    if (left instanceof Instance && right instanceof Instance && left.rank && right.rank) {
      return Math.sign(left.rank() - right.rank());
    }
  }
  throw badCast(`Cannot compare [${className(left)}] with [${className(right)}]`);
}

/** NaN is above all, and -0 below 0. */
function compareDoubles(left: number, right: number): number {
  if (Object.is(left, right)) return 0;
  if (left === right) return Object.is(left, -0) ? -1 : 1;
  return left < right || Number.isNaN(right) ? -1 : 1;
}

function compareStrings(left: string, right: string): number {
  meter.scan(left);
  for (let at = 0; at < left.length && at < right.length; at++) {
    if (left[at] !== right[at]) return left.charCodeAt(at) - right.charCodeAt(at);
  }
  return left.length - right.length;
}

/** How many items of a list a map, or one entry of it, counts as. */
export const ENTRY_COST: number = 5;

const ENTRY = ["Map.Entry"];
const HASH_MAP = ["HashMap", "Map"];
const LINKED_MAP = ["LinkedHashMap", ...HASH_MAP];
const TREE_MAP = ["TreeMap", "SortedMap", "Map"];
const HASH_SET = ["HashSet", "Set", "Collection", "Iterable"];

const LINKED_SET = ["LinkedHashSet", ...HASH_SET];
const TREE_SET = ["TreeSet", "SortedSet", ...HASH_SET.slice(1)];

export class Entry extends Instance {
  readonly classes: readonly string[] = ENTRY;

  constructor(
    readonly key: Value,
    public value: Value,
  ) {
    super();
  }
}

/** Equal keys have the same identity. */
function identityOf(key: Value): string {
  if (typeof key === "string") {
    meter.scan(key);
    return key[0] === "\0" ? `\0${key}` : key;
  }
  if (Array.isArray(key) || (key instanceof Instance && !key.text)) {
    throw unsupported(`[${className(key)}] as a key of a map or a member of a set in Painless`);
  }
  return `\0${className(key)} ${isNumeric(key) || key ? textOf(key) : ""}`;
}

/** A `HashMap`, which lists its keys in Java's order, a `LinkedHashMap`, or with `compare` a `TreeMap`. */
export class JavaMap extends Instance {
  readonly classes: readonly string[];
  private readonly byKey: Map<string, Entry> = new Map();
  private buckets: number = 16;

  constructor(
    readonly keepsOrder: boolean = false,
    readonly compare?: (left: Value, right: Value) => number,
  ) {
    super();
    this.classes = compare ? TREE_MAP : keepsOrder ? LINKED_MAP : HASH_MAP;
  }

  get size(): number {
    return this.byKey.size;
  }

  has(key: Value): boolean {
    return this.byKey.has(identityOf(key));
  }

  get(key: Value): Value {
    return this.byKey.get(identityOf(key))?.value ?? null;
  }

  /** Returns the value that was there. */
  put(key: Value, value: Value): Value {
    const identity = identityOf(key);
    const entry = this.byKey.get(identity);
    const old = entry?.value ?? null;
    if (entry) entry.value = value;
    else this.byKey.set(identity, new Entry(key, value));
    if (this.byKey.size > this.buckets * 0.75) this.buckets *= 2;
    return old;
  }

  remove(key: Value): Value {
    const old = this.get(key);
    this.byKey.delete(identityOf(key));
    return old;
  }

  entries(): Entry[] {
    meter.step(this.size * 4);
    const entries = [...this.byKey.values()];
    const { compare } = this;
    if (compare) return entries.sort((a, b) => compare(a.key, b.key));
    if (this.keepsOrder) return entries;
    const placed = entries.map((entry) => {
      const hash = hashOf(entry.key);
      return { entry, bucket: (hash ^ (hash >>> 16)) & (this.buckets - 1) };
    });
    return placed.sort((a, b) => a.bucket - b.bucket).map(({ entry }) => entry);
  }
}

/** A `HashSet`, or a live view of a map's keys, values or entries. */
export class JavaSet extends Instance {
  readonly classes: readonly string[];

  constructor(
    readonly map: JavaMap = new JavaMap(),
    readonly view?: "keys" | "values" | "entries",
  ) {
    super();
    this.classes = view
      ? HASH_SET
      : map.compare
        ? TREE_SET
        : map.keepsOrder
          ? LINKED_SET
          : HASH_SET;
  }

  itemOf(entry: Entry): Value {
    if (this.view === "entries") return entry;
    return this.view === "values" ? entry.value : entry.key;
  }

  override items(): readonly Value[] {
    return this.map.entries().map((entry) => this.itemOf(entry));
  }
}
