import { isNumber, type Json, JsonNumber, JsonObject, type JsonScalar } from "@/engine/json/value";
import { clip } from "../text/wording";
import { DAY_COUNT, readDate } from "./source/dates";
import { cellText } from "./formats/xlsx-numbers";
import { isLong, readNumber } from "./source/numbers";
import type { FieldPlan, Plan } from "./plan";
import { isPlaceholder } from "./source/profile";
import type { FieldType } from "./source/source";
import { readVector } from "./source/vectors";

/** The types that a value can fail to fit. */
const NOUNS: Partial<Record<FieldType, string>> = {
  long: "a whole number",
  double: "a number",
  float: "a number",
  boolean: "true or false",
  date: "a date",
};

/** A record's fields as their types spell them, or why one of them does not fit. */
export function convertRecord(record: JsonObject, { fields }: Plan): JsonObject | string {
  let problem: string | undefined;

  function convertObject(object: JsonObject, prefix: string): JsonObject {
    const converted = new JsonObject();
    for (const [key, member] of object) {
      const value = convert(member, prefix + key);
      if (value !== undefined) converted.set(key, value);
    }
    return converted;
  }

  function convert(value: Json, path: string): Json | undefined {
    if (value instanceof JsonObject) return convertObject(value, `${path}.`);
    const field = fields.get(path);
    if (field?.type === "vector" && value !== null) {
      const vector = readVector(value);
      if (vector?.length === field.dimensions) return vector;
      if (isPlaceholder(String(value)) || value === "[]") return undefined;
      const found = vector ? `a list of ${vector.length}` : `"${clip(String(value), 60)}"`;
      problem ??= `In ${path}, ${found} is not a vector of ${field.dimensions} numbers`;
      return undefined;
    }
    if (Array.isArray(value)) return value.map((item) => convert(item, path) ?? null);
    if (value === null || !field || field.isDynamic || !NOUNS[field.type]) return value;
    if (typeof value === "string" && isPlaceholder(value)) return undefined;
    const typed = convertValue(value, field);
    if (typed === undefined)
      problem ??= `In ${path}, "${clip(String(value), 60)}" is not ${NOUNS[field.type]}`;
    return typed;
  }

  const document = convertObject(record, "");
  return problem ?? document;
}

/** Gives nothing for a value that does not fit the type. */
export function convertValue(
  value: JsonScalar,
  { type, decimal, dates, isDynamic }: FieldPlan,
): Json | undefined {
  if (isDynamic || !NOUNS[type]) return value;
  const text = String(value);
  if (type === "boolean")
    return (
      /^(?:true|yes|y|1)$/i.test(text) || (/^(?:false|no|n|0)$/i.test(text) ? false : undefined)
    );
  if (type === "date" && DAY_COUNT.test(text)) return cellText(Number(text), "y-m-d", false);
  // A server reads a number in a date field as milliseconds since 1970.
  if (type === "date") return isNumber(value) ? value : readDate(text, dates);
  if (isNumber(value) && type !== "long") return value;
  const number = isNumber(value) ? text : readNumber(text, decimal);
  if (number === undefined) return undefined;
  // 4.50 and 4.5 are one number, whichever a spreadsheet chose to show.
  const shortest = number.length <= 15 || /e/i.test(number) ? String(Number(number)) : number;
  return type !== "long" || isLong(shortest) ? new JsonNumber(shortest) : undefined;
}
