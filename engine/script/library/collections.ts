// The rarer collections, iterators and comparators, and the methods that Painless adds to Java's.
import { Fault } from "../../errors";
import { meter } from "../core/meter";
import { invalid, ScriptError } from "../core/script-error";
import { asBoolean, asDouble, asInstance, asInt, asString } from "../values/casts";
import {
  areEqual,
  compareValues,
  Entry,
  ENTRY_COST,
  hashOf,
  JavaMap,
  JavaSet,
} from "../values/objects";
import { Instance, Int, Lambda, type Value } from "../values/value";
import { asComparator, asItems, extreme, newSet, writable } from "./lists";
import { put } from "./maps";
import {
  asFunction,
  asPredicate,
  inBounds,
  type Methods,
  newList,
  type Static,
  type Statics,
} from "./members";

const ITERATOR = ["Iterator"];

class ItemIterator extends Instance {
  readonly classes: readonly string[] = ITERATOR;
  private readonly rest: Value[];
  private position: number = 0;
  /** Takes away what was given last. */
  private removeLast: (() => void) | undefined;

  constructor(private readonly source: Value) {
    super();
    this.rest = newList(
      source instanceof JavaSet ? source.map.entries() : asItems(source),
    ).reverse();
  }

  get hasNext(): boolean {
    return this.rest.length > 0;
  }

  next(): Value {
    const { source } = this;
    const item = present(this.rest.pop());
    this.position++;
    if (!(source instanceof JavaSet)) {
      this.removeLast = () => writable(source).splice(--this.position, 1);
      return item;
    }
    this.removeLast = () => source.map.remove((item as Entry).key);
    return source.itemOf(item as Entry);
  }

  remove(): null {
    if (!this.removeLast) throw new ScriptError(Fault.badState, "[remove] must follow [next]");
    meter.store(0);
    meter.step(this.rest.length >> 4);
    this.removeLast();
    this.removeLast = undefined;
    return null;
  }
}

function present<Item>(item: Item | undefined): Item {
  if (item !== undefined) return item;
  throw new ScriptError(Fault.noElement, "There is no such item");
}

export function groupedBy(
  items: readonly Value[],
  lambda: Value,
  groups: JavaMap = new JavaMap(),
): JavaMap {
  meter.grow(items.length);
  for (const item of items) {
    const key = asFunction(lambda)(item);
    if (!groups.has(key)) put(groups, key, []);
    (groups.get(key) as Value[]).push(item);
  }
  return groups;
}

/** `undefined` if the path leads nowhere. */
function atPath(root: Value, path: Value): Value | undefined {
  return asString(path)
    .split(".")
    .reduce((value: Value | undefined, step) => {
      if (value instanceof JavaMap) return value.has(step) ? value.get(step) : undefined;
      return Array.isArray(value) && /^\d+$/.test(step) ? value[Number(step)] : undefined;
    }, root);
}

const BY_PATH: Methods<Value> = {
  "getByPath/1": (self, path) => {
    const found = atPath(self, path);
    if (found === undefined) throw invalid(`There is no value at [${path}]`);
    return found;
  },
  "getByPath/2": (self, path, fallback) => {
    const found = atPath(self, path);
    return found === undefined ? fallback : found;
  },
};

const resultsOf = (results: readonly Value[]): Value[] =>
  newList(results.filter((each) => each !== null));
const callOn =
  (lambda: Value) =>
  ({ key, value }: Entry): Value =>
    asFunction(lambda)(key, value);
const testOn =
  (lambda: Value) =>
  (entry: Entry): boolean =>
    asBoolean(callOn(lambda)(entry));

function comparator(compare: (left: Value, right: Value) => number): Lambda {
  return new Lambda((left, right) => new Int(compare(left, right)));
}

function reversed(order: Value = null): Lambda {
  return comparator((left, right) => asComparator(order)(right, left));
}

function comparing(keyOf: (item: Value) => Value, order: Value = null): Lambda {
  return comparator((left, right) => asComparator(order)(keyOf(left), keyOf(right)));
}

export const COLLECTION_METHODS: Record<string, Methods<never>> = {
  Iterable: {
    "iterator/0": (self) => new ItemIterator(self),
    "asList/0": (self) => (Array.isArray(self) ? self : newList(asItems(self))),
    "each/1": (self, action) => (
      newList(asItems(self)).forEach((item) => asFunction(action)(item)),
      self
    ),
    "eachWithIndex/1": (self, action) => {
      newList(asItems(self)).forEach((item, at) => asFunction(action)(item, new Int(at)));
      return self;
    },
    "findResults/1": (self, lambda) =>
      resultsOf(asItems(self).map((item) => asFunction(lambda)(item))),
    "groupBy/1": (self, lambda) => {
      const items = asItems(self);
      return groupedBy(items, lambda, new JavaMap(true));
    },
    "split/1": (self, test) => {
      const parts: Value[][] = [[], []];
      for (const item of newList(asItems(self))) parts[asPredicate(test)(item) ? 0 : 1].push(item);
      return parts;
    },
  } satisfies Methods<Value>,
  Iterator: {
    "hasNext/0": (self) => self.hasNext,
    "next/0": (self) => self.next(),
    "remove/0": (self) => self.remove(),
  } satisfies Methods<ItemIterator>,
  List: {
    ...BY_PATH,
    "clone/0": (self) => newList(asItems(self)),
    "replaceAll/1": (self, lambda) => {
      writable(self).forEach((item, at, list) => (list[at] = asFunction(lambda)(item)));
      return null;
    },
  } satisfies Methods<Value>,
  Map: {
    ...BY_PATH,
    "each/1": (self, action) => (self.entries().forEach(callOn(action)), self),
    "collect/1": (self, lambda) => newList(self.entries().map(callOn(lambda))),
    "count/1": (self, test) => new Int(self.entries().filter(testOn(test)).length),
    "every/1": (self, test) => self.entries().every(testOn(test)),
    "find/1": (self, test) => self.entries().find(testOn(test)) ?? null,
    "findResults/1": (self, lambda) => resultsOf(self.entries().map(callOn(lambda))),
    "findAll/1": (self, test) => {
      const found = new JavaMap(true, self.compare);
      for (const { key, value } of self.entries().filter(testOn(test))) put(found, key, value);
      return found;
    },
  } satisfies Methods<JavaMap>,
  TreeMap: {
    "firstKey/0": (self) => present(self.entries()[0]).key,
    "lastKey/0": (self) => present(self.entries().at(-1)).key,
    "firstEntry/0": (self) => self.entries()[0] ?? null,
    "lastEntry/0": (self) => self.entries().at(-1) ?? null,
  } satisfies Methods<JavaMap>,
  TreeSet: {
    "first/0": (self) => present(self.items()[0]),
    "last/0": (self) => present(self.items().at(-1)),
  } satisfies Methods<JavaSet>,
  Comparator: {
    "compare/2": (self, left, right) => self.call(left, right),
    "reversed/0": reversed,
    "thenComparing/1": (self, next) =>
      comparator(
        (left, right) => asComparator(self)(left, right) || asComparator(next)(left, right),
      ),
  } satisfies Methods<Lambda>,
  Function: { "apply/1": (self: Lambda, value) => self.call(value) },
  Predicate: { "test/1": (self: Lambda, value) => self.call(value) },
};

function treeMap(): JavaMap {
  meter.grow(ENTRY_COST);
  return new JavaMap(false, compareValues);
}

const byKey: Static = ["Comparator", (lambda) => comparing(asFunction(lambda))];

export const COLLECTION_STATICS: Statics = {
  "TreeMap.new/0": ["TreeMap", treeMap],
  "TreeSet.new/0": ["TreeSet", () => newSet([], treeMap())],
  "LinkedHashSet.new/0": ["LinkedHashSet", () => newSet([], new JavaMap(true))],
  "LinkedHashSet.new/1": ["LinkedHashSet", (items) => newSet(asItems(items), new JavaMap(true))],
  "Collections.emptyMap/0": ["Map", () => new JavaMap()],
  "Collections.emptySet/0": ["Set", () => newSet([])],
  "Collections.singleton/1": ["Set", (item) => newSet([item])],
  "Collections.singletonMap/2": [
    "Map",
    (key, value) => {
      const map = new JavaMap();
      put(map, key, value);
      return map;
    },
  ],
  "Collections.max/2": ["def", (items, order) => extreme(asItems(items), 1, order)],
  "Collections.min/2": ["def", (items, order) => extreme(asItems(items), -1, order)],
  "Collections.frequency/2": [
    "int",
    (items, wanted) => new Int(asItems(items).filter((each) => areEqual(wanted, each)).length),
  ],
  "Collections.swap/3": [
    "def",
    (items, ...places) => {
      const list = writable(items);
      const [a, b] = places.map((place) => inBounds(asInt(place), list.length - 1));
      [list[a], list[b]] = [list[b], list[a]];
      return null;
    },
  ],
  "Collections.reverseOrder/0": ["Comparator", reversed],
  "Collections.reverseOrder/1": ["Comparator", reversed],
  "Comparator.reverseOrder/0": ["Comparator", reversed],
  "Comparator.naturalOrder/0": ["Comparator", () => comparator(compareValues)],
  "Comparator.comparing/1": byKey,
  "Comparator.comparingInt/1": byKey,
  "Comparator.comparingLong/1": byKey,
  "Comparator.comparingDouble/1": [
    "Comparator",
    (lambda) => comparing((item) => asDouble(asFunction(lambda)(item))),
  ],
  "Comparator.comparing/2": ["Comparator", (lambda, order) => comparing(asFunction(lambda), order)],
  "Map.Entry.comparingByKey/0": [
    "Comparator",
    () => comparing((entry) => asInstance(entry, Entry, "Map.Entry").key),
  ],
  "Map.Entry.comparingByValue/0": [
    "Comparator",
    () => comparing((entry) => asInstance(entry, Entry, "Map.Entry").value),
  ],
  "Function.identity/0": ["Function", () => new Lambda((value) => value)],
  "Objects.isNull/1": ["boolean", (value) => value === null],
  "Objects.nonNull/1": ["boolean", (value) => value !== null],
  "Objects.hashCode/1": ["int", (value) => new Int(hashOf(value))],
};
