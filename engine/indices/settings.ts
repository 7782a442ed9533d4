import type { ParameterRule } from "../conventions";
import {
  badRequest,
  didYouMean,
  EngineError,
  Fault,
  illegalArgument,
  unsupported,
} from "../errors";
import { type Json, JsonObject } from "../json";
import { ruleFor } from "../parameters";
import { conventions } from "../runtime";
import type { IndexSettings } from "./contracts";
import {
  INDEX_SETTINGS,
  INERT_SETTING,
  LACKING_SETTING,
  PRIVATE_SETTING,
  type SettingDefinition,
} from "./setting-table";

const MAX_NAME_PARTS = 100;
const ALWAYS_SHOWN = ["number_of_shards", "number_of_replicas"];
const TIME = /^(-1|0|\d+\s*(nanos|micros|ms|s|m|h|d))$/i;

/** As on the real server, every value is held as text. */
export type SettingValue = string | string[];

/** By flat name without `index.`. In an update, null restores the default. */
export type GivenSettings = ReadonlyMap<string, SettingValue | null>;

/** Reads settings in any mix of nested and dotted form, and checks each one. */
export function readSettings(json: JsonObject): GivenSettings {
  const flat = new Map<string, SettingValue | null>();
  const visit = (object: JsonObject, prefix: string): void => {
    for (const [key, value] of object) {
      if (value instanceof JsonObject) {
        visit(value, `${prefix}${key}.`);
        continue;
      }
      const name = (prefix + key).replace(/^index\./, "");
      try {
        flat.set(name, checked(name, toSettingValue(name, value)));
      } catch (error) {
        throw error instanceof EngineError ? error.at({ object, key }) : error;
      }
    }
  };
  visit(json, "");
  return flat;
}

function toSettingValue(name: string, value: Json): SettingValue | null {
  if (!Array.isArray(value)) return value === null ? null : String(value);
  if (value.every((item) => !(item instanceof JsonObject) && !Array.isArray(item))) {
    return value.map(String);
  }
  throw badRequest(Fault.badSettings, `The list in [index.${name}] may hold only plain values`);
}

/** In the running request's dialect. */
export function defaultOf(name: string): SettingDefinition["fallback"] | undefined {
  return conventions().settingDefaults[name] ?? INDEX_SETTINGS.get(name)?.fallback;
}

export function isStaticSetting(name: string): boolean {
  const isStaticGroup = /^(analysis\.|similarity\.|codec|creation_date|soft_deletes\.enabled)/;
  return INDEX_SETTINGS.get(name)?.isStatic ?? isStaticGroup.test(name);
}

function checked(name: string, value: SettingValue | null): SettingValue | null {
  const definition = INDEX_SETTINGS.get(name);
  const rule = definition ? ruleFor("setting", name) : ruleForUnlisted(name);
  if (rule?.kind === "inert") return value;
  if (rule?.kind === "refused") {
    throw badRequest(Fault.unknownSetting, `[index.${name}] is not a setting`, { hint: rule.hint });
  }
  if (rule?.kind === "lacking" || LACKING_SETTING.test(name))
    throw unsupported(`the setting [index.${name}]`);
  if (name === "soft_deletes.enabled" && value === "false")
    throw illegalArgument("[index.soft_deletes.enabled] cannot be turned off");
  const isKnown = definition || isStaticSetting(name) || INERT_SETTING.test(name);
  if (!isKnown || name.split(".").length > MAX_NAME_PARTS) {
    const isPrivate = PRIVATE_SETTING.test(name);
    const reason = isPrivate ? "is set by the server alone" : "is not a setting";
    throw badRequest(
      isPrivate ? Fault.privateSetting : Fault.unknownSetting,
      `[index.${name}] ${reason}`,
      {
        hint: didYouMean(name, INDEX_SETTINGS.keys()),
      },
    );
  }
  const wanted = definition && value !== null && whatIsWanted(definition, String(value));
  if (wanted) throw illegalArgument(`[index.${name}] must be ${wanted}, but is [${value}]`);
  return value;
}

/** The dialect's rule for the setting itself, or else for the nearest group above it. */
function ruleForUnlisted(name: string): ParameterRule | undefined {
  const parts = name.split(".", MAX_NAME_PARTS);
  const groups = parts.map((_, at) => `${parts.slice(0, at).join(".")}.*`).reverse();
  return [name, ...groups].map((each) => ruleFor("setting", each)).find(Boolean);
}

function whatIsWanted({ fallback, range }: SettingDefinition, text: string): string | undefined {
  if (range) {
    const fits = /^[+-]?\d+$/.test(text) && Number(text) >= range[0] && Number(text) <= range[1];
    return fits ? undefined : `a whole number from ${range[0]} to ${range[1]}`;
  }
  if (typeof fallback === "boolean" && !/^(true|false)$/.test(text)) return "true or false";
  return typeof fallback === "string" && TIME.test(fallback) && !TIME.test(text)
    ? "a time such as 30s"
    : undefined;
}

/** Turns dotted names into objects. A name that is also a prefix keeps its dots below that. */
export function nestSettings(flat: Iterable<readonly [string, SettingValue]>): JsonObject {
  const root = new JsonObject();
  for (const [name, value] of [...flat].sort(([one], [other]) => (one < other ? -1 : 1))) {
    const parts = name.split(".");
    let object = root;
    while (parts.length > 1) {
      const inner = object.get(parts[0]) ?? new JsonObject();
      if (!(inner instanceof JsonObject)) break;
      object.set(parts.shift() ?? "", inner);
      object = inner;
    }
    object.set(parts.join("."), value);
  }
  return root;
}

export class Settings implements IndexSettings {
  constructor(readonly values: ReadonlyMap<string, SettingValue> = new Map()) {}

  with(changes: GivenSettings): Settings {
    const values = new Map(this.values);
    for (const [name, value] of changes) {
      if (value !== null) values.set(name, value);
      else if (ALWAYS_SHOWN.includes(name))
        values.set(name, String(INDEX_SETTINGS.get(name)?.fallback));
      else values.delete(name);
    }
    return new Settings(values);
  }

  integer(name: string): number {
    return Number(this.lookUp(name));
  }

  boolean(name: string): boolean {
    return String(this.lookUp(name)) === "true";
  }

  strings(name: string): readonly string[] {
    const value = this.lookUp(name);
    if (typeof value === "object") return value;
    return String(value)
      .split(",")
      .map((item) => item.trim());
  }

  /** All that lies under a name such as `analysis`, as nested objects. */
  group(name: string): JsonObject | undefined {
    const found = nestSettings(this.values).get(name);
    return found instanceof JsonObject ? found : undefined;
  }

  private lookUp(name: string): SettingDefinition["fallback"] {
    const value = this.values.get(name) ?? defaultOf(name);
    if (value === undefined) throw new Error(`No index setting is named ${name}`);
    return value;
  }
}
