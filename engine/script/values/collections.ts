import { unsupported } from "../../errors";
import { meter } from "../core/meter";
import { hashOf, textOf } from "./objects";
import { className, Instance, isNumeric, type Value } from "./value";

/** How many items of a list a map, or one entry of it, counts as. */
export const ENTRY_COST: number = 5;

const ENTRY = ["Map.Entry"];
const HASH_MAP = ["HashMap", "Map"];
const LINKED_MAP = ["LinkedHashMap", ...HASH_MAP];
const HASH_SET = ["HashSet", "Set", "Collection", "Iterable"];

export class Entry extends Instance {
  readonly classes: readonly string[] = ENTRY;

  constructor(
    readonly key: Value,
    public value: Value,
  ) {
    super();
  }
}

/** Equal keys have the same identity. */
function identityOf(key: Value): string {
  if (typeof key === "string") {
    meter.scan(key);
    return key[0] === "\0" ? `\0${key}` : key;
  }
  if (Array.isArray(key) || (key instanceof Instance && !key.text)) {
    throw unsupported(`[${className(key)}] as a key of a map or a member of a set in Painless`);
  }
  return `\0${className(key)} ${isNumeric(key) || key ? textOf(key) : ""}`;
}

/** A `HashMap`, which lists its keys in Java's order, or a `LinkedHashMap`. */
export class JavaMap extends Instance {
  readonly classes: readonly string[];
  private readonly byKey: Map<string, Entry> = new Map();
  private buckets: number = 16;

  constructor(readonly keepsOrder: boolean = false) {
    super();
    this.classes = keepsOrder ? LINKED_MAP : HASH_MAP;
  }

  get size(): number {
    return this.byKey.size;
  }

  has(key: Value): boolean {
    return this.byKey.has(identityOf(key));
  }

  get(key: Value): Value {
    return this.byKey.get(identityOf(key))?.value ?? null;
  }

  /** Returns the value that was there. */
  put(key: Value, value: Value): Value {
    const identity = identityOf(key);
    const entry = this.byKey.get(identity);
    const old = entry?.value ?? null;
    if (entry) entry.value = value;
    else this.byKey.set(identity, new Entry(key, value));
    if (this.byKey.size > this.buckets * 0.75) this.buckets *= 2;
    return old;
  }

  remove(key: Value): Value {
    const old = this.get(key);
    this.byKey.delete(identityOf(key));
    return old;
  }

  entries(): Entry[] {
    meter.step(this.size * 4);
    const entries = [...this.byKey.values()];
    if (this.keepsOrder) return entries;
    const placed = entries.map((entry) => {
      const hash = hashOf(entry.key);
      return { entry, bucket: (hash ^ (hash >>> 16)) & (this.buckets - 1) };
    });
    return placed.sort((a, b) => a.bucket - b.bucket).map(({ entry }) => entry);
  }
}

/** A `HashSet`, or a live view of a map's keys, values or entries. */
export class JavaSet extends Instance {
  readonly classes: readonly string[] = HASH_SET;

  constructor(
    readonly map: JavaMap = new JavaMap(),
    readonly view?: "keys" | "values" | "entries",
  ) {
    super();
  }

  itemOf(entry: Entry): Value {
    if (this.view === "entries") return entry;
    return this.view === "values" ? entry.value : entry.key;
  }

  override items(): readonly Value[] {
    return this.map.entries().map((entry) => this.itemOf(entry));
  }
}
