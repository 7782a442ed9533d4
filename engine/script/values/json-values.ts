import { EngineError, Fault } from "../../errors";
import { type Json, jsonDouble, jsonFloat, JsonNumber, JsonObject } from "../../json";
import { MAX_SCRIPT_DEPTH, meter } from "../core/meter";
import { JavaMap, textOf } from "./objects";
import { Char, className, Float, Instance, Int, itemsOf, type Value } from "./value";

/** The script ran well, so the real server does not call this a `Fault.scriptFailed`. */
export class Unprintable extends EngineError {
  constructor(reason: string) {
    super(400, Fault.badArgument, reason);
  }
}

/** A whole number past 64 bits. A script can pass it on, and no more. */
class BigInteger extends Instance {
  readonly classes: readonly string[] = ["BigInteger"];

  constructor(private readonly number: JsonNumber) {
    super();
  }

  override text(): string {
    return this.number.text;
  }

  override toJson(): Json {
    return this.number;
  }
}

export function fromJson(json: Json, keepsOrder: boolean = false): Value {
  if (Array.isArray(json)) return json.map((item) => fromJson(item, keepsOrder));
  if (json instanceof JsonObject) return mapFromJson(json, new JavaMap(keepsOrder));
  if (typeof json === "number") {
    if (json === (json | 0)) return new Int(json);
    return Number.isSafeInteger(json) ? BigInt(json) : json;
  }
  if (!(json instanceof JsonNumber)) return json;
  if (!json.isInteger) return json.value;
  if (Number.isSafeInteger(json.value)) return fromJson(json.value);
  const whole = BigInt(json.text);
  return BigInt.asIntN(64, whole) === whole ? whole : new BigInteger(json);
}

export function mapFromJson<Target extends JavaMap>(json: JsonObject, map: Target): Target {
  for (const [key, member] of json) map.put(key, fromJson(member, map.keepsOrder));
  return map;
}

export function toJson(value: Value, depth: number = 0): Json {
  if (typeof value === "string") meter.scan(value);
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return jsonDouble(value);
  if (typeof value === "bigint") {
    return Number.isSafeInteger(Number(value)) ? Number(value) : new JsonNumber(String(value));
  }
  if (value instanceof Int) return value.value;
  if (value instanceof Float) return jsonFloat(value.value);
  if (value instanceof Char) throw unprintable(value);
  if (value instanceof Instance && value.toJson) return value.toJson();
  if (depth > MAX_SCRIPT_DEPTH) {
    const reason = `A script's value holds itself, or nests past the limit of ${MAX_SCRIPT_DEPTH} levels`;
    throw new Unprintable(reason);
  }
  if (value instanceof JavaMap) {
    meter.step(10 + value.size * 4);
    return new JsonObject(
      value.entries().map((entry) => [textOf(entry.key), toJson(entry.value, depth + 1)]),
    );
  }
  const items = itemsOf(value);
  if (!items) throw unprintable(value);
  meter.step(10 + items.length * 4);
  return items.map((item) => toJson(item, depth + 1));
}

function unprintable(value: Value): Error {
  return new Unprintable(`A script's value of type [${className(value)}] has no form in JSON`);
}
