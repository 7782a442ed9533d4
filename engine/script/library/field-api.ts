// Elasticsearch's `field('name')` and `$('name', fallback)`, which forgive a missing field.
import { asInt, asString, convert } from "../values/casts";
import { Instance, Int, isNumeric, type Value } from "../values/value";
import type { DocLookup, DocValues } from "./documents";
import type { Methods } from "./members";

export const FIELD_SHORTCUTS: readonly string[] = ["field/1", "$/2"];

const FIELD = ["Field", "Iterable"];

class Field extends Instance {
  readonly classes: readonly string[] = FIELD;

  constructor(
    readonly name: string,
    readonly values: readonly Value[],
  ) {
    super();
  }

  override items(): readonly Value[] {
    return this.values;
  }

  get(index: number, fallback: Value): Value {
    return this.values[index] ?? fallback;
  }
}

export function fieldShortcut(doc: Value, ...[name, fallback]: Value[]): Value {
  const [lookup, key] = [doc as DocLookup, asString(name)];
  const stored = lookup.field(key);
  const values = stored ? (lookup.get(key) as DocValues).values : [];
  const field = new Field(key, values);
  if (fallback === undefined) return field;
  const isWidened = stored?.type === "double" && isNumeric(fallback);
  return field.get(0, isWidened ? convert(fallback, "double") : fallback);
}

export const FIELD_API_METHODS: Record<string, Methods<never>> = {
  Field: {
    "getName/0": (self) => self.name,
    "isEmpty/0": (self) => self.values.length === 0,
    "size/0": (self) => new Int(self.values.length),
    "get/1": (self, fallback) => self.get(0, fallback),
    "get/2": (self, index, fallback) => self.get(asInt(index), fallback),
  } satisfies Methods<Field>,
};
