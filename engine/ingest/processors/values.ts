// Processors that change a value's type, or work on a list.
import { badRequest, EngineError, Fault, illegalArgument } from "../../errors";
import { parseAddress } from "../../field-types/ip-address";
import { mergeInto, respelt } from "../../indices/source-changes";
import {
  isNumber,
  type Json,
  jsonDouble,
  jsonFloat,
  JsonNumber,
  JsonObject,
  parseJson,
} from "../../json";
import { kinds, optional, required } from "../../parameters";
import { javaText } from "../../templates/values";
import { isWhole } from "../document";
import {
  badProcessor,
  defineProcessor,
  FIELD_PARAMETERS,
  flag,
  type ProcessorType,
  text,
} from "../processor";
import { trimmed } from "./strings";

const { field, target_field } = FIELD_PARAMETERS;

function readWhole(text: string, bits: number): Json | undefined {
  const [, sign, digits] = /^([+-]?)(\d{1,40}|0x[\da-fA-F]{1,40})$/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const whole = BigInt(digits) * (sign === "-" ? -1n : 1n);
  if (BigInt.asIntN(bits, whole) !== whole) return undefined;
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : new JsonNumber(String(whole));
}

function readDecimal(text: string, print: (value: number) => Json): Json | undefined {
  const found = /^([+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?))[fFdD]?$/.exec(
    trimmed(text),
  );
  return found ? print(Number(found[1])) : undefined;
}

/** Each gives `undefined` for text that it cannot read. */
const READERS = {
  integer: (text: string) => readWhole(text, 32),
  long: (text: string) => readWhole(text, 64),
  float: (text: string) => readDecimal(text, (value) => jsonFloat(Math.fround(value))),
  double: (text: string) => readDecimal(text, jsonDouble),
  boolean: (text: string) => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined),
  string: (text: string) => text,
  ip: (text: string) => parseAddress(text) && text,
};

export type ValueType = keyof typeof READERS | "auto";

export function converted(value: Json, type: ValueType): Json {
  if (value === null) throw illegalArgument(`null cannot be converted to ${type}`);
  const text = javaText(value);
  if (type === "auto") {
    if (typeof value !== "string") return value;
    return READERS.boolean(text) ?? READERS.long(text) ?? READERS.float(text) ?? value;
  }
  const result = READERS[type](text);
  if (result !== undefined) return result;
  if (type === "boolean") {
    throw illegalArgument(`[${text}] is not a boolean value, cannot convert to boolean`);
  }
  const cause = badRequest(Fault.notANumber, `For input string: "${text}"`);
  throw illegalArgument(`unable to convert [${text}] to ${type}`, { cause });
}

export const convert: ProcessorType = defineProcessor({
  help: "Changes a value's type, as from text to a number.",
  parameters: {
    ...FIELD_PARAMETERS,
    type: required(
      kinds.choice("integer", "long", "float", "double", "boolean", "string", "ip", "auto"),
      "The new type. `auto` takes the first that fits.",
    ),
  },
  create: (values) => (document) => {
    const value = document.value(values.field, values.ignore_missing);
    if (value === undefined) return;
    const change = (item: Json): Json => converted(item, values.type);
    const result = Array.isArray(value) ? value.map(change) : change(value);
    document.set(values.target_field ?? values.field, result);
  },
});

export const join: ProcessorType = defineProcessor({
  help: "Joins a list's items into one string.",
  parameters: { field, target_field, separator: required(text, "What goes between the items.") },
  create: (values) => (document) => {
    const items = document.list(values.field);
    if (items.includes(null))
      throw new EngineError(500, Fault.nullValue, "A null cannot be joined");
    document.set(values.target_field ?? values.field, items.map(javaText).join(values.separator));
  },
});

/** Java compares only values of one class. */
function compareItems(left: Json, right: Json): number {
  if (left === null || right === null) {
    throw new EngineError(500, Fault.nullValue, "A null cannot be sorted");
  }
  if (isNumber(left) && isNumber(right) && isWhole(left) === isWhole(right)) {
    return Number(left) - Number(right);
  }
  if (typeof left === typeof right && (typeof left === "string" || typeof left === "boolean")) {
    return Number(left > right) - Number(left < right);
  }
  throw new EngineError(500, Fault.badCast, "Only plain values of one type can be sorted");
}

export const sort: ProcessorType = defineProcessor({
  help: "Sorts a list.",
  parameters: {
    field,
    target_field,
    order: optional(kinds.choice("asc", "desc"), "Rising or falling.", "asc"),
  },
  create: (values) => (document) => {
    const sign = values.order === "asc" ? 1 : -1;
    const sorted = document.list(values.field).toSorted((a, b) => sign * compareItems(a, b));
    document.set(values.target_field ?? values.field, sorted);
  },
});

export const json: ProcessorType = defineProcessor({
  help: "Reads a string as JSON.",
  parameters: {
    field,
    target_field,
    add_to_root: flag("Put the object's members at the top of the document."),
    add_to_root_conflict_strategy: optional(
      kinds.choice("replace", "merge"),
      "Whether they replace objects that are there, or merge with them.",
      "replace",
    ),
    allow_duplicate_keys: kinds.notSupported,
    strict_json_parsing: kinds.notSupported,
  },
  create(values) {
    if (values.add_to_root && values.target_field !== undefined) {
      throw badProcessor("[add_to_root] cannot be used with [target_field]");
    }
    return (document) => {
      const value = readJson(javaText(document.get(values.field)));
      if (!values.add_to_root) return document.set(values.target_field ?? values.field, value);
      if (!(value instanceof JsonObject)) {
        throw illegalArgument("cannot add non-map fields to root of document");
      }
      if (values.add_to_root_conflict_strategy === "merge") mergeInto(document.fields, value);
      else for (const [key, member] of value) document.fields.set(key, member);
    };
  },
});

function readJson(text: string): Json {
  try {
    return text.trim() === "" ? null : respelt(parseJson(text));
  } catch (error) {
    throw error instanceof EngineError ? illegalArgument(error.message) : error;
  }
}
