import { Fault } from "../../errors";
import { ScriptError, invalid } from "../core/script-error";
import { meter } from "../core/meter";
import type { TypeName } from "../syntax/tree";
import { asDouble, asInstance, asInt, asLong, asString, convert } from "../values/casts";
import { JavaMap, joinTexts, textOf } from "../values/objects";
import { BINARY_OPERATORS } from "../values/operators";
import { Instance, Int, JavaArray, type Value } from "../values/value";
import { groupedBy } from "./collections";
import { asComparator, asItems, extreme, newSet } from "./lists";
import { put } from "./maps";
import {
  asFunction,
  asPredicate,
  type Methods,
  newList,
  type Static,
  type Statics,
} from "./members";

const OBJECTS = ["Stream"];
const NUMBERS = ["NumberStream", "Stream"];
const OPTIONAL = ["Optional"];

/** Each step runs over all the items at once. */
export class Stream extends Instance {
  readonly classes: readonly string[];

  constructor(
    readonly values: readonly Value[],
    /** The primitive type of an `IntStream`, a `LongStream` or a `DoubleStream`. */
    readonly type: TypeName = "def",
  ) {
    super();
    meter.grow(values.length + 1);
    this.classes = type === "def" ? OBJECTS : NUMBERS;
  }

  with(values: readonly Value[]): Stream {
    return new Stream(values, this.type);
  }

  map(lambda: Value, type: TypeName): Stream {
    const transform = asFunction(lambda);
    return new Stream(
      this.values.map((item) => convert(transform(item), type)),
      type,
    );
  }
}

class Optional extends Instance {
  readonly classes: readonly string[] = OPTIONAL;

  constructor(
    readonly value: Value,
    readonly type: TypeName,
  ) {
    super();
  }
}

class Collector extends Instance {
  readonly classes: readonly string[] = ["Collector"];

  constructor(readonly collect: (items: readonly Value[]) => Value) {
    super();
  }
}

function best(self: Stream, sign: number, comparator: Value = null): Optional {
  return new Optional(
    self.values.length > 0 ? extreme(self.values, sign, comparator) : null,
    self.type,
  );
}

function count(value: Value): number {
  if (asLong(value) >= 0n) return Number(asLong(value));
  throw invalid("A count cannot be negative");
}

/** Java's streams of doubles add with Kahan's correction. */
function correctedSum(values: readonly Value[]): number {
  let [sum, correction, plain] = [0, 0, 0];
  for (const value of values.map(asDouble)) {
    const next = sum + (value - correction);
    correction = next - sum - (value - correction);
    sum = next;
    plain += value;
  }
  return Number.isNaN(sum - correction) ? plain : sum - correction;
}

function distinct(values: readonly Value[]): Value[] {
  const seen = new JavaMap();
  return values.filter((item) => seen.put(item, true) === null);
}

const STREAM: Methods<Stream> = {
  "filter/1": (self, test) => self.with(self.values.filter(asPredicate(test))),
  "map/1": (self, lambda) => self.map(lambda, self.type),
  "mapToInt/1": (self, lambda) => self.map(lambda, "int"),
  "mapToLong/1": (self, lambda) => self.map(lambda, "long"),
  "mapToDouble/1": (self, lambda) => self.map(lambda, "double"),
  "distinct/0": (self) => self.with(distinct(self.values)),
  "sorted/0": (self) => self.with(self.values.toSorted(asComparator(null))),
  "sorted/1": (self, comparator) => self.with(self.values.toSorted(asComparator(comparator))),
  "limit/1": (self, most) => self.with(self.values.slice(0, count(most))),
  "skip/1": (self, first) => self.with(self.values.slice(count(first))),
  "count/0": (self) => BigInt(self.values.length),
  "anyMatch/1": (self, test) => self.values.some(asPredicate(test)),
  "allMatch/1": (self, test) => self.values.every(asPredicate(test)),
  "noneMatch/1": (self, test) => !self.values.some(asPredicate(test)),
  "findFirst/0": (self) => new Optional(self.values[0] ?? null, self.type),
  "min/1": (self, comparator) => best(self, -1, comparator),
  "max/1": (self, comparator) => best(self, 1, comparator),
  "forEach/1": (self, action) => (self.map(action, "def"), null),
  "reduce/2": (self, first, lambda) =>
    self.values.reduce(
      (sum: Value, item) => convert(asFunction(lambda)(sum, item), self.type),
      convert(first, self.type),
    ),
  "reduce/1": ({ values, type }, lambda) =>
    new Optional(
      values.length > 0 ? values.reduce((a, b) => convert(asFunction(lambda)(a, b), type)) : null,
      type,
    ),
  "flatMap/1": (self, lambda) =>
    self.with(
      self
        .map(lambda, "def")
        .values.flatMap((each) => newList(asInstance(each, Stream, "Stream").values)),
    ),
  "toArray/0": ({ values, type }) => new JavaArray(type, newList(values)),
  "collect/1": (self, collector) =>
    asInstance(collector, Collector, "Collector").collect(self.values),
};

const NUMBER_STREAM: Methods<Stream> = {
  "sum/0": ({ values, type }) =>
    type === "double"
      ? correctedSum(values)
      : values.reduce(
          (sum: Value, item) => BINARY_OPERATORS["+"](sum, item),
          convert(0, type, true),
        ),
  "average/0": ({ values }) =>
    new Optional(values.length > 0 ? correctedSum(values) / values.length : null, "double"),
  "min/0": (self) => best(self, -1),
  "max/0": (self) => best(self, 1),
  "mapToObj/1": (self, lambda) => self.map(lambda, "def"),
  "boxed/0": (self) => new Stream(self.values),
};

function present({ value }: Optional): Value {
  if (value !== null) return value;
  throw new ScriptError(Fault.noElement, "There is no value");
}

const OPTIONAL_METHODS: Methods<Optional> = {
  "get/0": present,
  "getAsInt/0": present,
  "getAsLong/0": present,
  "getAsDouble/0": present,
  "isPresent/0": (self) => self.value !== null,
  "map/1": ({ value }, lambda) =>
    new Optional(value === null ? null : asFunction(lambda)(value), "def"),
  "filter/1": (self, test) =>
    self.value === null || asPredicate(test)(self.value) ? self : new Optional(null, self.type),
  "ifPresent/1": ({ value }, action) => (value !== null && asFunction(action)(value), null),
  "orElseGet/1": (self, supplier) => self.value ?? asFunction(supplier)(),
  "orElse/1": (self, fallback) => self.value ?? convert(fallback, self.type),
};

export const STREAM_METHODS: Record<string, Methods<never>> = {
  Iterable: { "stream/0": (self: Value) => new Stream([...asItems(self)]) },
  CharSequence: {
    "chars/0": (self: Value) => {
      const text = textOf(self);
      meter.grow(text.length);
      return new Stream(
        Array.from({ length: text.length }, (_, at) => new Int(text.charCodeAt(at))),
        "int",
      );
    },
  },
  Stream: STREAM,
  NumberStream: NUMBER_STREAM,
  Optional: OPTIONAL_METHODS,
};

function range(from: number, to: number): Stream {
  meter.grow(Math.max(0, to - from));
  return new Stream(
    Array.from({ length: to - from }, (_, at) => new Int(from + at)),
    "int",
  );
}

function collector(collect: (items: readonly Value[], ...args: Value[]) => Value): Static {
  return ["def", (...args) => new Collector((items) => collect(items, ...args))];
}

export const STREAM_STATICS: Statics = {
  "Collectors.toList/0": collector(newList),
  "Collectors.toSet/0": collector((items) => newSet(items)),
  "Collectors.counting/0": collector((items) => BigInt(items.length)),
  "Collectors.groupingBy/1": collector((items, lambda) => groupedBy(items, lambda)),
  "Collectors.groupingBy/2": collector((items, lambda, inner) => {
    const groups = groupedBy(items, lambda);
    const { collect } = asInstance(inner, Collector, "Collector");
    for (const entry of groups.entries()) entry.value = collect(asItems(entry.value));
    return groups;
  }),
  "Collectors.toMap/2": collector((items, keyOf, valueOf) => {
    const map = new JavaMap();
    for (const item of items) {
      if (put(map, asFunction(keyOf)(item), asFunction(valueOf)(item)) === null) continue;
      throw new ScriptError(Fault.badState, "Two items have the same key");
    }
    return map;
  }),
  "Optional.of/1": ["Optional", (value) => new Optional(value, "def")],
  "Optional.ofNullable/1": ["Optional", (value) => new Optional(value, "def")],
  "Optional.empty/0": ["Optional", () => new Optional(null, "def")],
  "IntStream.range/2": ["def", (from, to) => range(asInt(from), asInt(to))],
  "IntStream.rangeClosed/2": ["def", (from, to) => range(asInt(from), asInt(to) + 1)],
  "Collectors.joining/0": collector((items) => joinTexts(items.map(asString), "")),
  "Collectors.joining/1": collector((items, separator) =>
    joinTexts(items.map(asString), asString(separator)),
  ),
};
