/** A number whose spelling a JavaScript number would lose: `1.0`, `1e3` or a 64-bit integer. */
export class JsonNumber {
  constructor(readonly text: string) {}

  get value(): number {
    return Number(this.text);
  }

  get isInteger(): boolean {
    return !/[.eE]/.test(this.text);
  }

  toString(): string {
    return this.text;
  }
}

/** A map, so that keys keep their order and `__proto__` is a key like any other. */
export class JsonObject extends Map<string, Json> {
  /** Offset of the opening brace in the text that was parsed; -1 for an object made in code. */
  start: number = -1;

  static of(members: Readonly<Record<string, Json | undefined>>): JsonObject {
    const object = new JsonObject();
    for (const [key, value] of Object.entries(members)) {
      if (value !== undefined) object.set(key, value);
    }
    return object;
  }

  /** How it reads in an error that quotes a value of the wrong kind. */
  override toString(): string {
    return "{…}";
  }
}

/** A plain `number` always prints back as it was written; any other is a `JsonNumber`. */
export type JsonScalar = boolean | string | number | JsonNumber;
export type Json = null | JsonScalar | Json[] | JsonObject;

/** JSON text that is printed as it stands, such as a stored `_source`. */
export class RawJson {
  constructor(readonly text: string) {}
}

export function isNumber(value: unknown): value is number | JsonNumber {
  return typeof value === "number" || value instanceof JsonNumber;
}

export function isScalar(value: unknown): value is JsonScalar {
  return typeof value === "string" || typeof value === "boolean" || isNumber(value);
}

/** The kind of a value, worded to fit in an error: "but found a list". */
export function kindOf(value: Json | undefined): string {
  if (value === undefined) return "nothing";
  if (value === null) return "null";
  if (Array.isArray(value)) return "a list";
  if (value instanceof JsonObject) return "an object";
  return isNumber(value) ? "a number" : `a ${typeof value}`;
}

/** Ordinary data with prototype-free objects. Integers beyond 2^53 become bigints. */
export function toPlain(value: Json): unknown {
  if (Array.isArray(value)) return value.map(toPlain);
  if (value instanceof JsonNumber) {
    return value.isInteger && !Number.isSafeInteger(value.value) ? BigInt(value.text) : value.value;
  }
  if (!(value instanceof JsonObject)) return value;
  const plain: Record<string, unknown> = Object.create(null);
  for (const [key, member] of value) plain[key] = toPlain(member);
  return plain;
}
