// Forms that some servers still take. Each is rewritten only where the dialect refuses it.
import { DATE_FORMAT_NAMES } from "../dates";
import { isNumber, type Json, JsonObject } from "../json";
import { isRefused } from "../parameters";
import { conventions } from "../runtime";
import { asObject, clause, mapEach, mapMembers, mapValues, objectOf, withMembers } from "./edit";
import type { Notes } from "./notes";
import type { OldForm } from "./old-form";

const CALENDAR_UNIT = /^(year|quarter|month|week|day|hour|minute|second|1[yqMwdhms])$/;
const OLD_ENDS = ["from", "to", "include_lower", "include_upper"];

export const rangeEnds: OldForm = (body, { notes }) => {
  const [field, given] = [...body][0] ?? [];
  const ends = asObject(given);
  const old = OLD_ENDS.find((key) => ends?.has(key));
  if (!ends || !old || !isRefused("query:range", old)) return undefined;
  notes.add(old, "`from`, `to` and their `include_` flags became `gt`, `gte`, `lt` and `lte`.");
  const modern = mapMembers(ends, (key, value) =>
    OLD_ENDS.includes(key) || /^[gl]te?$/.test(key) ? undefined : [key, value],
  );
  // Where several keys speak of one end, the last one written wins.
  const last = (...keys: string[]): string =>
    [...ends.keys()].findLast((key) => keys.includes(key)) ?? "";
  for (const [open, plain, flag] of [
    ["gt", "from", "include_lower"],
    ["lt", "to", "include_upper"],
  ]) {
    const value = ends.get(last(open, `${open}e`, plain)) ?? null;
    const decider = last(open, `${open}e`, flag);
    const isOpen = decider === flag ? String(ends.get(flag)) === "false" : decider === open;
    if (value !== null) modern.set(isOpen ? open : `${open}e`, value);
  }
  return clause("range", withMembers(body, {}).set(field, modern));
};

/** A search, or the options of its `top_hits`. */
export function withoutDroppedOptions(search: JsonObject, notes: Notes): JsonObject {
  return mapValues(search, (value, key) => {
    if (key === "sort")
      return mapEach(value, (rules) => eachObject(rules, (rule) => modernSort(rule, notes)));
    if (key === "highlight" && value instanceof JsonObject) return modernHighlight(value, notes);
    if (key === "indices_boost") return modernBoosts(value, notes);
    if (key !== "aggs" && key !== "aggregations") return value;
    return eachObject(value, (aggregation) =>
      eachObject(withoutDroppedOptions(aggregation, notes), (body, type) =>
        modernAggregation(type, body, notes),
      ),
    );
  });
}

function eachObject(json: Json, change: (member: JsonObject, key: string) => Json): Json {
  if (!(json instanceof JsonObject)) return json;
  return mapValues(json, (value, key) =>
    value instanceof JsonObject ? change(value, key) : value,
  );
}

function modernAggregation(type: string, body: JsonObject, notes: Notes): JsonObject {
  if (type === "top_hits") return withoutDroppedOptions(body, notes);
  if (!/^(terms|(date_)?histogram)$/.test(type)) return body;
  return mapMembers(body, (key, value) => {
    if (key === "order") return [key, mapEach(value, (rule) => modernOrder(rule, notes))];
    if (key !== "interval" || !isRefused(`aggregation:${type}`, key)) return [key, value];
    const modern = CALENDAR_UNIT.test(String(value)) ? "calendar_interval" : "fixed_interval";
    notes.add(key, `\`interval\` was split in two: this one is a \`${modern}\`.`);
    return [modern, isNumber(value) ? `${value}ms` : value];
  });
}

function modernOrder(rule: Json, notes: Notes): Json {
  if (!(rule instanceof JsonObject)) return rule;
  return mapMembers(rule, (by, direction) => {
    if (!isRefused("value:order", by)) return [by, direction];
    notes.add(by, `In an \`order\`, \`${by}\` is now spelt \`_key\`.`);
    return ["_key", direction];
  });
}

function modernSort(rule: JsonObject, notes: Notes): JsonObject {
  const [path, filter] = [rule.get("nested_path"), rule.get("nested_filter")];
  if (path === undefined || rule.has("nested") || !isRefused("sort", "nested_path")) return rule;
  notes.add("nested_path", "`nested_path` and `nested_filter` became `nested`.");
  const nested = objectOf({ path, filter });
  return withMembers(rule, { nested_path: undefined, nested_filter: undefined, nested });
}

function modernHighlight(settings: JsonObject, notes: Notes): JsonObject {
  if (!isRefused("highlight", "force_source")) return settings;
  const drop = (each: JsonObject): JsonObject =>
    notes.drop(each, { force_source: "it changed no answer" });
  return mapValues(drop(settings), (value, key) =>
    key === "fields" ? mapEach(value, (fields) => eachObject(fields, drop)) : value,
  );
}

function modernBoosts(boosts: Json, notes: Notes): Json {
  if (!(boosts instanceof JsonObject) || conventions().takesBoostsAsObject) return boosts;
  notes.add("indices_boost", "`indices_boost` is now a list, with an object for each index.");
  return Array.from(boosts, ([index, boost]) => clause(index, boost));
}

/** A field's mapping, whose `format` may have names such as `dateOptionalTime`. */
export function withModernDateFormat(field: JsonObject, notes: Notes): JsonObject {
  const given = field.get("format");
  if (typeof given !== "string" || conventions().takesCamelCaseDates) return field;
  const format = given.replace(/[^|]+/g, (old) => {
    const name = old.replace(/(?<=[a-zT])[A-Z]/g, (capital) => `_${capital}`).toLowerCase();
    if (name === old || !DATE_FORMAT_NAMES.includes(name)) return old;
    notes.add(old, `The date format \`${old}\` is now spelt \`${name}\`.`);
    return name;
  });
  return withMembers(field, { format });
}
