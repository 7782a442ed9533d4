import { didYouMean, unsupported } from "../../errors";
import { invalid, nullPointer } from "../core/script-error";
import { meter } from "../core/meter";
import type { TypeName } from "../syntax/tree";
import { asInt, asString, convert, isPrimitive } from "../values/casts";
import { areEqual, ENTRY_COST, hashOf, JavaMap, textOf } from "../values/objects";
import { classesOf, className, Int, itemsOf, JavaArray, type Value } from "../values/value";
import { BIG_NUMBER_METHODS, BIG_NUMBER_STATICS } from "./big-numbers";
import { COLLECTION_METHODS, COLLECTION_STATICS } from "./collections";
import { DATE_METHODS, DATE_STATICS } from "./dates";
import { DEBUG_METHODS, DEBUG_STATICS } from "./debugging";
import { DURATION_METHODS, DURATION_STATICS } from "./durations";
import { FIELD_API_METHODS } from "./field-api";
import { FORMAT_METHODS, FORMAT_STATICS } from "./formats";
import { LINE_READER_METHODS } from "./line-readers";
import { LOCAL_DATE_METHODS, LOCAL_DATE_STATICS } from "./local-dates";
import { PATTERN_METHODS, PATTERN_STATICS } from "./patterns";
import { DocLookup, DOCUMENT_METHODS } from "./documents";
import { EXCEPTION_METHODS, EXCEPTION_STATICS, isExceptionType } from "./exceptions";
import { LIST_METHODS, LIST_STATICS } from "./lists";
import { MAP_METHODS, MAP_STATICS } from "./maps";
import { type Callable, inBounds, type Methods, type Static } from "./members";
import { MOVING_STATICS } from "./moving-functions";
import { NUMBER_METHODS, NUMBER_STATICS } from "./numbers";
import { LACKING_MEMBERS } from "../syntax/real-names";
import { STREAM_METHODS, STREAM_STATICS } from "./streams";
import { STRING_METHODS, STRING_STATICS } from "./strings";
import { VECTOR_METHODS } from "./vectors";
import { TOKEN_METHODS } from "./tokens";

// Everything that a script can call is in these tables. It reaches no JavaScript property.

type Method = Methods<Value>[string];

const OBJECT: Methods<Value> = {
  "equals/1": (self, other) => areEqual(self, other),
  "hashCode/0": (self) => new Int(hashOf(self)),
  "toString/0": (self) => textOf(self),
};

/** By class. Each table is called only with values of its class. */
const METHODS = new Map<string, Methods<Value>>();
for (const tables of [
  NUMBER_METHODS,
  STRING_METHODS,
  LIST_METHODS,
  MAP_METHODS,
  STREAM_METHODS,
  DATE_METHODS,
  DOCUMENT_METHODS,
  VECTOR_METHODS,
  BIG_NUMBER_METHODS,
  COLLECTION_METHODS,
  DURATION_METHODS,
  EXCEPTION_METHODS,
  FIELD_API_METHODS,
  FORMAT_METHODS,
  LINE_READER_METHODS,
  DEBUG_METHODS,
  LOCAL_DATE_METHODS,
  PATTERN_METHODS,
  TOKEN_METHODS,
]) {
  for (const name in tables)
    METHODS.set(name, { ...METHODS.get(name), ...(tables[name] as Methods<Value>) });
}

const STATICS = new Map(
  Object.entries({
    ...NUMBER_STATICS,
    ...STRING_STATICS,
    ...LIST_STATICS,
    ...MAP_STATICS,
    ...STREAM_STATICS,
    ...DATE_STATICS,
    ...EXCEPTION_STATICS,
    ...MOVING_STATICS,
    ...BIG_NUMBER_STATICS,
    ...COLLECTION_STATICS,
    ...DURATION_STATICS,
    ...FORMAT_STATICS,
    ...DEBUG_STATICS,
    ...LOCAL_DATE_STATICS,
    ...PATTERN_STATICS,
  }),
);

const TYPES = new Set([
  ..."def void Object CharSequence Iterable HashMap LinkedHashMap HashSet Long ZoneId".split(" "),
  ..."ArrayList Integer Boolean DayOfWeek Month DateTimeFormatter ChronoUnit".split(" "),
  ..."LinkedHashSet TreeSet SortedSet SortedMap Function Predicate Locale ZoneOffset".split(" "),
  "MovingFunctions",
  ...METHODS.keys(),
]);

export function isSupportedType(type: TypeName): boolean {
  return isPrimitive(type) || TYPES.has(type) || isExceptionType(type);
}

function findMethod(classes: readonly string[], signature: string): Method | undefined {
  for (const name of classes) {
    const method = METHODS.get(name)?.[signature];
    if (method) return method;
  }
  return OBJECT[signature];
}

/** A 501 unless the real class is known not to have any of `signatures` either. */
function missing(
  classes: readonly string[],
  signatures: string[],
  known: string[],
  offset?: number,
): Error {
  const [name, count] = signatures[0].split("/");
  const lacking = classes.map((each) => LACKING_MEMBERS.get(each)).find(Boolean);
  if (!lacking || signatures.some((signature) => lacking.has(signature))) {
    return unsupported(`[${classes[0]}.${name}] in Painless`);
  }
  const member = count ? `method [${name}] that takes ${count} values` : `field [${name}]`;
  const names = known.map((signature) => signature.split("/")[0]).filter((each) => each !== name);
  return invalid(`[${classes[0]}] has no ${member}`, offset, didYouMean(name, names));
}

/** Finds the first of `signatures` that a value has, and remembers it for the next of its class. */
function dispatcher(label: string, signatures: string[]): (target: Value) => Method {
  let lastClasses: readonly string[] | undefined;
  let last: Method;
  return (target) => {
    const classes = classesOf(target);
    if (classes === lastClasses) return last;
    if (target === null) throw nullPointer(`Cannot use [${label.split("/")[0]}] of null`);
    const method = signatures.map((each) => findMethod(classes, each)).find(Boolean);
    if (!method) {
      const known = classes.flatMap((name) => Object.keys(METHODS.get(name) ?? {}));
      throw missing(classes, [label, ...signatures], known);
    }
    lastClasses = classes;
    return (last = method);
  };
}

export function callMethod(name: string, count: number): (target: Value, args: Value[]) => Value {
  const find = dispatcher(`${name}/${count}`, [`${name}/${count}`]);
  return (target, args) => find(target)(target, ...args);
}

/** Without a `count` of arguments, a constant. */
export function findStatic(
  type: TypeName,
  name: string,
  count: number | undefined,
  offset: number,
): Static {
  const signature = count === undefined ? name : `${name}/${count}`;
  const found = STATICS.get(`${type}.${signature}`);
  if (found) return found;
  const known = [...STATICS.keys()].filter((key) => key.startsWith(`${type}.`));
  throw missing(
    [type],
    [signature],
    known.map((key) => key.slice(type.length + 1)),
    offset,
  );
}

/** `Type::name`: a static method, or else a method of the first value. */
export function referenceTo(type: TypeName, name: string): Callable {
  return (...args) => {
    meter.step();
    const [, call] = STATICS.get(`${type}.${name}/${args.length}`) ?? [];
    if (call) return call(...args);
    if (args.length === 0) throw unsupported(`[${type}::${name}] in Painless`);
    return callMethod(name, args.length - 1)(args[0], args.slice(1));
  };
}

/** `x.name` is a getter, or else a map's key or a list's index. */
export function readField(name: string): (target: Value) => Value {
  const capitalized = name[0].toUpperCase() + name.slice(1);
  const getters = name === capitalized ? [] : [`get${capitalized}/0`, `is${capitalized}/0`];
  const find = dispatcher(name, getters);
  const index = /^\d+$/.test(name) ? new Int(Number(name)) : undefined;
  return (target) => {
    if (name !== "empty" && (target instanceof JavaMap || target instanceof DocLookup)) {
      return target.get(name);
    }
    if (name === "length" && target instanceof JavaArray) return new Int(target.slots.length);
    return index && itemsOf(target) ? readIndex(target, index) : find(target)(target);
  };
}

export function writeField(target: Value, name: string, value: Value): void {
  const isIndex = Array.isArray(target) && /^\d+$/.test(name);
  if (isIndex || target instanceof JavaMap || target === null) {
    writeIndex(target, isIndex ? new Int(Number(name)) : name, value);
  } else callMethod(`set${name[0].toUpperCase()}${name.slice(1)}`, 1)(target, [value]);
}

/** A negative index counts from the end. */
function placeIn(items: readonly Value[], key: Value): number {
  const index = asInt(key);
  return inBounds(index < 0 ? index + items.length : index, items.length - 1);
}

function notIndexable(target: Value, key: Value): Error {
  if (target === null) return nullPointer(`Cannot use [${textOf(key)}] of null`);
  return invalid(`[${className(target)}] cannot be used with brackets here`);
}

export function readIndex(target: Value, key: Value): Value {
  if (target instanceof DocLookup) return target.get(asString(key));
  if (target instanceof JavaMap) return target.get(key);
  const items = classesOf(target).includes("Set") ? undefined : itemsOf(target);
  if (!items) throw notIndexable(target, key);
  return items[placeIn(items, key)];
}

export function writeIndex(target: Value, key: Value, value: Value): void {
  meter.store(target instanceof JavaMap && !target.has(key) ? ENTRY_COST : 0);
  if (target instanceof JavaMap) target.put(key, value);
  else if (Array.isArray(target)) target[placeIn(target, key)] = value;
  else if (target instanceof JavaArray) {
    const isFitted = ["byte", "short"].includes(target.itemType);
    target.slots[placeIn(target.slots, key)] = convert(value, target.itemType, isFitted);
  } else throw notIndexable(target, key);
}
