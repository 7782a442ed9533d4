import { Fault, unsupported } from "../../errors";
import { ScriptError, nullPointer } from "../core/script-error";
import { meter } from "../core/meter";
import { asDouble, asInt, asString, cannotConvert, typeOf } from "../values/casts";
import {
  areEqual,
  compareValues,
  ENTRY_COST,
  type JavaMap,
  JavaSet,
  joinTexts,
} from "../values/objects";
import { Int, itemsOf, JavaArray, type Value } from "../values/value";
import { asFunction, asPredicate, inBounds, type Methods, newList, type Statics } from "./members";

/** The items of a collection that is about to be gone through. */
export function asItems(value: Value): readonly Value[] {
  const items = itemsOf(value);
  if (value === null) throw nullPointer("Cannot use null as a collection");
  if (!items) throw cannotConvert(typeOf(value), "Collection");
  meter.step(items.length);
  return items;
}

/** Copies that stand for Java's views of a list. Changing one would have to change the list. */
const SUBLISTS = new WeakSet<Value[]>();

/** A list that may be changed, as a field's values may not. */
export function writable(value: Value): Value[] {
  if (!Array.isArray(value)) {
    throw new ScriptError(Fault.unsuitableOperation, `[${typeOf(value)}] cannot be changed`);
  }
  if (SUBLISTS.has(value)) throw unsupported("changing a [subList] in Painless");
  meter.store(0);
  return value;
}

function insert(self: Value, index: number | undefined, items: readonly Value[]): boolean {
  const list = writable(self);
  const added = [...items];
  const tail = list.splice(inBounds(index ?? list.length, list.length));
  meter.store(added.length);
  meter.step(tail.length);
  for (const item of added.concat(tail)) list.push(item);
  return added.length > 0;
}

function removeIf(self: Value, test: (item: Value) => boolean): boolean {
  if (self instanceof JavaSet) {
    const doomed = self.map.entries().filter((entry) => test(self.itemOf(entry)));
    meter.store(0);
    for (const { key } of doomed) self.map.remove(key);
    return doomed.length > 0;
  }
  const list = writable(self);
  const kept = asItems(list).filter((item) => !test(item));
  const hasChanged = kept.length < list.length;
  list.length = kept.length;
  kept.forEach((item, at) => (list[at] = item));
  return hasChanged;
}

function contains(self: Value, wanted: Value): boolean {
  if (self instanceof JavaSet && self.view !== "values" && self.view !== "entries") {
    return self.map.has(wanted);
  }
  return asItems(self).some((item) => areEqual(wanted, item));
}

/** A lambda as a comparator; `null` stands for the natural order. */
export function asComparator(value: Value): (a: Value, b: Value) => number {
  if (value === null) return compareValues;
  const compare = asFunction(value);
  return (a, b) => asInt(compare(a, b));
}

function sort(self: Value, comparator: Value = null): null {
  writable(self).sort(asComparator(comparator));
  return null;
}

export function extreme(items: readonly Value[], sign: number, comparator: Value = null): Value {
  if (items.length === 0) throw new ScriptError(Fault.noElement, "The collection is empty");
  const compare = asComparator(comparator);
  return items.reduce((best, item) => (compare(item, best) * sign > 0 ? item : best));
}

function sizeOf(self: Value): number {
  return self instanceof JavaSet ? self.map.size : (itemsOf(self)?.length ?? 0);
}

function mapped(self: Value, lambda: Value): Value[] {
  const transform = asFunction(lambda);
  return newList(asItems(self)).map((item) => transform(item));
}

function total(items: readonly Value[]): number {
  return items.reduce((sum: number, item) => sum + asDouble(item), 0);
}

function addToSet(self: JavaSet, items: readonly Value[]): boolean {
  if (self.view) throw new ScriptError(Fault.unsuitableOperation, "Cannot add to a view of a map");
  const before = self.map.size;
  meter.store(items.length * ENTRY_COST);
  for (const item of items) self.map.put(item, true);
  return self.map.size > before;
}

export function newSet(items: readonly Value[], map?: JavaMap): JavaSet {
  const set = new JavaSet(map);
  addToSet(set, items);
  return set;
}

const COLLECTION: Methods<Value> = {
  "size/0": (self) => new Int(sizeOf(self)),
  "isEmpty/0": (self) => sizeOf(self) === 0,
  "contains/1": contains,
  "containsAll/1": (self, other) => asItems(other).every((item) => contains(self, item)),
  "clear/0": (self) => (removeIf(self, () => true), null),
  "removeIf/1": (self, test) => removeIf(self, asPredicate(test)),
  "removeAll/1": (self, other) => removeIf(self, (item) => contains(other, item)),
  "retainAll/1": (self, other) => removeIf(self, (item) => !contains(other, item)),
  "toArray/0": (self) => new JavaArray("def", newList(asItems(self))),
  "forEach/1": (self, action) => (mapped(self, action), null),
  "collect/1": mapped,
  "any/1": (self, test) => asItems(self).some(asPredicate(test)),
  "every/1": (self, test) => asItems(self).every(asPredicate(test)),
  "find/1": (self, test) => asItems(self).find(asPredicate(test)) ?? null,
  "findAll/1": (self, test) => newList(asItems(self).filter(asPredicate(test))),
  "join/1": (self, separator) => joinTexts(asItems(self), asString(separator)),
  "sum/0": (self) => total(asItems(self)),
  "sum/1": (self, lambda) => total(mapped(self, lambda)),
};

const LIST: Methods<Value> = {
  "getLength/0": COLLECTION["size/0"],
  "get/1": (self, index) => itemsOf(self)?.[inBounds(asInt(index), sizeOf(self) - 1)] ?? null,
  "add/1": (self, item) => insert(self, undefined, [item]),
  "add/2": (self, index, item) => (insert(self, asInt(index), [item]), null),
  "addAll/1": (self, other) => insert(self, undefined, asItems(other)),
  "addAll/2": (self, index, other) => insert(self, asInt(index), asItems(other)),
  "set/2": (self, index, item) =>
    writable(self).splice(inBounds(asInt(index), sizeOf(self) - 1), 1, item)[0],
  // In Painless this takes only an index, never an item.
  "remove/1": (self, index) => {
    meter.step(sizeOf(self) >> 4);
    return writable(self).splice(inBounds(asInt(index), sizeOf(self) - 1), 1)[0];
  },
  "indexOf/1": (self, wanted) => new Int(asItems(self).findIndex((item) => areEqual(wanted, item))),
  "lastIndexOf/1": (self, wanted) =>
    new Int(asItems(self).findLastIndex((item) => areEqual(wanted, item))),
  "sort/1": sort,
  "subList/2": (self, from, to) => {
    const end = inBounds(asInt(to), sizeOf(self));
    const part = newList(asItems(self).slice(inBounds(asInt(from), end), end));
    SUBLISTS.add(part);
    return part;
  },
};

const SET: Methods<JavaSet> = {
  "add/1": (self, item) => addToSet(self, [item]),
  "addAll/1": (self, other) => addToSet(self, asItems(other)),
  "remove/1": (self, wanted) => {
    if (self.view) return removeIf(self, (item) => areEqual(wanted, item));
    meter.store(0);
    return self.map.remove(wanted) !== null;
  },
};

export const LIST_METHODS: Record<string, Methods<never>> = {
  Collection: COLLECTION,
  List: LIST,
  Set: SET,
};

export const LIST_STATICS: Statics = {
  "ArrayList.new/0": ["ArrayList", () => newList([])],
  "ArrayList.new/1": ["ArrayList", (items) => newList(asItems(items))],
  "HashSet.new/0": ["HashSet", () => newSet([])],
  "HashSet.new/1": ["HashSet", (items) => newSet(asItems(items))],
  "Arrays.asList/1": ["List", (items) => newList(asItems(items))],
  "Collections.emptyList/0": ["List", () => newList([])],
  "Collections.singletonList/1": ["List", (item) => newList([item])],
  "Collections.max/1": ["def", (items) => extreme(asItems(items), 1)],
  "Collections.min/1": ["def", (items) => extreme(asItems(items), -1)],
  "Collections.sort/1": ["def", sort],
  "Collections.sort/2": ["def", sort],
  "Collections.reverse/1": ["def", (list) => (asItems(list), writable(list).reverse(), null)],
  "Objects.equals/2": ["boolean", (a, b) => areEqual(a, b)],
};
