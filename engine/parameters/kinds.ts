import {
  badRequest,
  didYouMean,
  type EngineError,
  Fault,
  illegalArgument,
  needsModel,
  unsupported,
} from "../errors";
import { isNumber, isScalar, type Json, JsonObject, type JsonScalar, kindOf } from "../json";
import { conventions } from "../runtime";
import type { Parameter, ParameterTable, Reading, ValueKind, Values } from "./parameter";
import { readParameters, type ReadOptions } from "./read";
import { refusalOf, rulesFor } from "./rules";

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?\s*$/;

export function wrongKind(value: Json, wanted: string, reading: Reading): EngineError {
  const { owner, key, place, errorType } = reading;
  const reason = `[${key}] in [${owner}] must be ${wanted}, but is ${kindOf(value)}`;
  return badRequest(errorType, reason, { place });
}

/** Table-driven parsers on the real server report every bad value under their own error type. */
function badValue(type: string, problem: string, reading: Reading, hint?: string): EngineError {
  const { owner, key, place, errorType } = reading;
  const reported = errorType === Fault.malformed ? type : errorType;
  return badRequest(reported, `[${key}] in [${owner}] ${problem}`, { place, hint });
}

/** Any JSON, for the caller to read. */
export const anything: ValueKind<Json> = { shape: { kind: "any" }, read: (value) => value };

export const scalar: ValueKind<JsonScalar> = {
  shape: { kind: "any" },
  read(value, reading) {
    if (!isScalar(value)) throw wrongKind(value, "a string, number or boolean", reading);
    return value;
  },
};

/** Numbers and booleans are taken as they were spelt. */
export const string: ValueKind<string> = {
  shape: { kind: "string" },
  read(value, reading) {
    if (!isScalar(value)) throw wrongKind(value, "a string", reading);
    return String(value);
  },
};

/** A number, or a string that spells one. */
export const double: ValueKind<number> = {
  shape: { kind: "number" },
  read(value, reading) {
    if (isNumber(value)) return Number(String(value));
    if (typeof value !== "string") throw wrongKind(value, "a number", reading);
    if (DECIMAL.test(value)) return Number(value);
    throw badValue(Fault.notANumber, `must be a number, but is [${value}]`, reading);
  },
};

export const float: ValueKind<number> = refine(double, Math.fround);

/** A 32-bit integer. The real server drops a fraction without complaint. */
export const integer: ValueKind<number> = refine(double, (value, reading) => {
  if (value >= -(2 ** 31) && value < 2 ** 31) return Math.trunc(value) + 0;
  throw badValue(Fault.numberTooLarge, `is too large for an integer: [${value}]`, reading);
});

export const boolean: ValueKind<boolean> = {
  shape: { kind: "boolean" },
  read(value, reading) {
    if (typeof value === "boolean") return value;
    if (value === "true" || value === "false") return value === "true";
    if (typeof value !== "string") throw wrongKind(value, "true or false", reading);
    throw badValue(Fault.badArgument, `must be true or false, not [${value}]`, reading);
  },
};

export const object: ValueKind<JsonObject> = {
  shape: { kind: "any" },
  read(value, reading) {
    if (!(value instanceof JsonObject)) throw wrongKind(value, "an object", reading);
    return value;
  },
};

export const indexName: ValueKind<string> = { ...string, shape: { kind: "index" } };
export const analyzerName: ValueKind<string> = { ...string, shape: { kind: "analyzer" } };

/** A field's name. `types` only narrows completion. */
export function fieldName(...types: string[]): ValueKind<string> {
  return { ...string, shape: { kind: "field", types: types.length > 0 ? types : undefined } };
}

/** One of `choices`, in any case. */
export function choice<const Choice extends string>(...choices: Choice[]): ValueKind<Choice> {
  return {
    shape: { kind: "choice", choices },
    read(value, reading) {
      const given = string.read(value, reading);
      const { key, place } = reading;
      const refusal = refusalOf(rulesFor(`value:${key}`), given, key, place);
      if (refusal) throw badValue(Fault.badArgument, `cannot be [${given}]`, reading, refusal);
      const found = choices.find((each) => each.toLowerCase() === given.toLowerCase());
      if (found !== undefined) return found;
      const problem = `must be one of [${choices.join(", ")}], but is [${given}]`;
      throw badValue(Fault.badArgument, problem, reading, didYouMean(given, choices));
    },
  };
}

export function listOf<T>(item: ValueKind<T>): ValueKind<T[]> {
  return {
    shape: { kind: "list", item: item.shape },
    read(value, reading) {
      if (!Array.isArray(value)) throw wrongKind(value, "a list", reading);
      return value.map((each) => item.read(each, reading));
    },
  };
}

/** A list, or one item standing for a list of one. */
export function oneOrMany<T>(item: ValueKind<T>): ValueKind<T[]> {
  return {
    shape: { kind: "list", item: item.shape },
    read(value, reading) {
      // A plain loop, as queries nest through here and every frame counts against the stack.
      const items: T[] = [];
      for (const each of Array.isArray(value) ? value : [value])
        items.push(item.read(each, reading));
      return items;
    },
  };
}

/** An object with a table of its own. */
export function objectOf<Table extends ParameterTable>(
  parameters: Table,
  options: Partial<ReadOptions> = {},
): ValueKind<Values<Table>> {
  return {
    shape: { kind: "object", parameters },
    read: (value, reading) =>
      readParameters(object.read(value, reading), parameters, {
        owner: reading.key,
        errorType: reading.errorType,
        ...options,
      }),
  };
}

/** A kind that converts or checks what `kind` read. */
export function refine<T, U>(
  kind: ValueKind<T>,
  convert: (value: T, reading: Reading) => U,
): ValueKind<U> {
  return { shape: kind.shape, read: (value, at) => convert(kind.read(value, at), at) };
}

export function atLeast(minimum: number, kind: ValueKind<number>): ValueKind<number> {
  return refine(kind, (value, { owner, key, place }) => {
    if (value >= minimum) return value;
    const reason = `[${key}] in [${owner}] must be at least ${minimum}, but is [${value}]`;
    throw illegalArgument(reason, { place });
  });
}

/** A parameter that a real server has and Scorebook lacks: giving it is a 501. */
export const notSupported: Parameter<undefined> = {
  help: "Not supported by Scorebook.",
  isRequired: false,
  fallback: undefined,
  kind: {
    shape: { kind: "unsupported" },
    read(_value, { owner, key, place }) {
      throw unsupported(`[${key}] in [${owner}]`, place);
    },
  },
};

/** The same for one that runs a model. The 501 shows what to send instead. */
export const modelParameter: Parameter<undefined> = {
  ...notSupported,
  kind: {
    shape: notSupported.kind.shape,
    read(_value, { key, place }) {
      throw needsModel(`[${key}]`, conventions().insteadOfModels[key], place);
    },
  },
};
