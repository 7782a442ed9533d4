import { meter } from "../core/meter";
import { asInstance } from "../values/casts";
import { areEqual, type Entry, ENTRY_COST, JavaMap, JavaSet } from "../values/objects";
import { Int, type Value } from "../values/value";
import { asFunction, type Methods, type Statics } from "./members";

export function put(self: JavaMap, key: Value, value: Value): Value {
  meter.store(self.has(key) ? 0 : ENTRY_COST);
  return self.put(key, value);
}

function remove(self: JavaMap, key: Value): Value {
  meter.store(0);
  return self.remove(key);
}

/** A computed null removes the key. */
function settle(self: JavaMap, key: Value, value: Value): Value {
  if (value === null) remove(self, key);
  else put(self, key, value);
  return value;
}

function putAll(self: JavaMap, other: Value): JavaMap {
  for (const { key, value } of asInstance(other, JavaMap, "Map").entries()) put(self, key, value);
  return self;
}

const MAP: Methods<JavaMap> = {
  "size/0": (self) => new Int(self.size),
  "isEmpty/0": (self) => self.size === 0,
  "get/1": (self, key) => self.get(key),
  "getOrDefault/2": (self, key, fallback) => (self.has(key) ? self.get(key) : fallback),
  "containsKey/1": (self, key) => self.has(key),
  "containsValue/1": (self, wanted) => self.entries().some(({ value }) => areEqual(wanted, value)),
  "put/2": put,
  "putAll/1": (self, other) => (putAll(self, other), null),
  "putIfAbsent/2": (self, key, value) => self.get(key) ?? put(self, key, value),
  "remove/1": remove,
  "clear/0": (self) => (self.entries().forEach(({ key }) => remove(self, key)), null),
  "keySet/0": (self) => new JavaSet(self, "keys"),
  "values/0": (self) => new JavaSet(self, "values"),
  "entrySet/0": (self) => new JavaSet(self, "entries"),
  "forEach/1": (self, action) => {
    for (const { key, value } of self.entries()) asFunction(action)(key, value);
    return null;
  },
  "compute/2": (self, key, lambda) => settle(self, key, asFunction(lambda)(key, self.get(key))),
  "computeIfAbsent/2": (self, key, lambda) =>
    self.get(key) ?? settle(self, key, asFunction(lambda)(key)),
  "computeIfPresent/2": (self, key, lambda) =>
    self.get(key) === null ? null : settle(self, key, asFunction(lambda)(key, self.get(key))),
  "replace/2": (self, key, value) => (self.has(key) ? put(self, key, value) : null),
  "replaceAll/1": (self, lambda) => {
    for (const { key, value } of self.entries()) put(self, key, asFunction(lambda)(key, value));
    return null;
  },
  "remove/2": (self, key, value) =>
    self.has(key) && areEqual(value, self.get(key)) && (remove(self, key), true),
  "merge/3": (self, key, value, lambda) => {
    const old = self.get(key);
    return settle(self, key, old === null ? value : asFunction(lambda)(old, value));
  },
};

const ENTRY: Methods<Entry> = {
  "getKey/0": (self) => self.key,
  "getValue/0": (self) => self.value,
  "setValue/1": (self, value) => {
    const old = self.value;
    meter.store(0);
    self.value = value;
    return old;
  },
};

export const MAP_METHODS: Record<string, Methods<never>> = { Map: MAP, "Map.Entry": ENTRY };

function newMap(keepsOrder: boolean): JavaMap {
  meter.grow(ENTRY_COST);
  return new JavaMap(keepsOrder);
}

export const MAP_STATICS: Statics = {
  "HashMap.new/0": ["HashMap", () => newMap(false)],
  "HashMap.new/1": ["HashMap", (other) => putAll(newMap(false), other)],
  "LinkedHashMap.new/0": ["LinkedHashMap", () => newMap(true)],
  "LinkedHashMap.new/1": ["LinkedHashMap", (other) => putAll(newMap(true), other)],
};
