import { EngineError, Fault } from "../errors";
import { doubleToString, type Json, JsonNumber, JsonObject, printJson } from "../json";
import { inHashMapOrder } from "../json/java-hash";

/** Finds a name in the innermost scope that has it. Only JSON members are ever read. */
export function lookUp(name: string, scopes: readonly Json[]): Json | undefined {
  if (name === ".") return scopes.at(-1);
  const steps = name.split(".");
  for (let depth = scopes.length - 1; depth >= 0; depth--) {
    const found = follow(scopes[depth], steps, name);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A key that itself holds dots wins over a path. */
function follow(scope: Json, steps: readonly string[], name: string): Json | undefined {
  let value: Json | undefined = scope;
  let rest = name;
  for (const step of steps) {
    if (value instanceof JsonObject) {
      if (value.has(rest)) return value.get(rest);
      value = value.get(step);
    } else if (Array.isArray(value)) {
      value = itemOf(value, step, name);
    } else {
      return undefined;
    }
    rest = rest.slice(step.length + 1);
  }
  return value;
}

function itemOf(list: readonly Json[], step: string, name: string): Json | undefined {
  if (step === "size") return list.length;
  if (!/^-?\d+$/.test(step)) return undefined;
  if (Number(step) >= 0 && Number(step) < list.length) return list[Number(step)];
  const reason = `The template reads [${name}], but that list has ${list.length} items`;
  throw new EngineError(500, Fault.badTemplate, reason);
}

/** What a section repeats over: nothing for a false value, and anything but a list once. */
export function itemsOf(value: Json | undefined): readonly Json[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null || value === false || value === "" ? [] : [value];
}

/** A value as Java prints it. */
export function javaText(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(javaText).join(", ")}]`;
  if (!(value instanceof JsonObject)) return String(respelt(value));
  const keys = inHashMapOrder([...value.keys()]);
  return `{${keys.map((key) => `${key}=${javaText(value.get(key)!)}`).join(", ")}}`;
}

/** A value in a plain tag. There, the real server sees a list as a map from index to item. */
export function tagText(value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  if (!Array.isArray(value)) return javaText(value);
  return `{${value.map((item, index) => `${index}=${javaText(item)}`).join(", ")}}`;
}

/** What `toJson` prints: a scalar goes out bare, with no quotes. */
export function jsonText(value: Json | undefined): string {
  const isContainer = Array.isArray(value) || value instanceof JsonObject;
  return isContainer ? printJson(respelt(value)) : tagText(value);
}

/** Parameters pass through Java's doubles and hash maps: `1.50` becomes `1.5`, and keys move. */
function respelt(value: Json): Json {
  if (Array.isArray(value)) return value.map(respelt);
  if (value instanceof JsonObject) {
    return new JsonObject(
      inHashMapOrder([...value.keys()]).map((key) => [key, respelt(value.get(key)!)]),
    );
  }
  const isDouble = value instanceof JsonNumber ? !value.isInteger : isFraction(value);
  return isDouble ? new JsonNumber(doubleToString(Number(String(value)))) : value;
}

function isFraction(value: Json): boolean {
  return typeof value === "number" && !Number.isInteger(value);
}
