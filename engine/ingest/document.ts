// A failure's message can end up in a document, through `_ingest.on_failure_message`. The common
// ones are therefore worded as on the real server.
import { type EngineError, illegalArgument } from "../errors";
import { isNumber, type Json, JsonObject, kindOf, MAX_JSON_DEPTH } from "../json";
import { checkInterrupt } from "../runtime";

/** Processors run, and values copied, for one document. */
export const MAX_INGEST_STEPS: number = 1_000_000;
export const MAX_INGEST_TEXT: number = 20_000_000;

/** They lie beside the source's fields, as a script sees them in `ctx`. */
export const METADATA_FIELDS: readonly string[] = [
  ...["_index", "_id", "_routing", "_version", "_version_type"],
  ...["_if_seq_no", "_if_primary_term"],
];

type Holder = JsonObject | Json[];

/** A document on its way through pipelines. Paths have dots, and may start with `_ingest.`. */
export class IngestDocument {
  readonly ingest: JsonObject;
  /** `dropped` ends every pipeline, and `terminated` the running one. */
  state: "open" | "dropped" | "terminated" = "open";
  /** The pipelines that are running, outermost first. */
  readonly running: string[] = [];
  private steps: number = 0;

  constructor(
    readonly fields: JsonObject,
    readonly now: number,
  ) {
    this.ingest = JsonObject.of({ timestamp: new Date(now).toISOString() });
  }

  get source(): JsonObject {
    return new JsonObject([...this.fields].filter(([key]) => !METADATA_FIELDS.includes(key)));
  }

  metadata(name: string): string | undefined {
    return this.fields.get(name)?.toString();
  }

  step(): void {
    if (++this.steps % 1024 === 0) checkInterrupt();
    if (this.steps <= MAX_INGEST_STEPS) return;
    throw illegalArgument(`The document took more than the limit of ${MAX_INGEST_STEPS} steps`);
  }

  copy<T extends Json>(value: T): T;
  copy(value: Json): Json {
    this.step();
    if (Array.isArray(value)) return value.map((item) => this.copy(item));
    if (!(value instanceof JsonObject)) return value;
    return new JsonObject(Array.from(value, ([key, item]) => [key, this.copy(item)]));
  }

  find(path: string): Json | undefined {
    const [root, keys] = this.split(path);
    return keys.reduce<Json | undefined>(member, root);
  }

  has(path: string): boolean {
    return this.find(path) !== undefined;
  }

  get(path: string): Json {
    const [root, keys] = this.split(path);
    return keys.reduce<Json>((holder, key) => {
      const value = member(holder, key);
      if (value === undefined) throw unreachable(holder, key, path);
      return value;
    }, root);
  }

  /** The field's value, or `undefined` if it is missing or null and that is allowed. */
  value(path: string, ignoresMissing: boolean): Exclude<Json, null> | undefined {
    const value = (ignoresMissing ? this.find(path) : this.get(path)) ?? undefined;
    if (value !== undefined || ignoresMissing) return value;
    throw illegalArgument(`field [${path}] is null, cannot process it.`);
  }

  text(path: string, ignoresMissing: boolean): string | undefined {
    const value = this.value(path, ignoresMissing);
    if (value === undefined || typeof value === "string") return value;
    throw wrongType(path, value, "a string");
  }

  list(path: string): Json[] {
    const value = this.value(path, false)!;
    if (Array.isArray(value)) return value;
    throw wrongType(path, value, "a list");
  }

  /** Makes the objects on the way. */
  set(path: string, value: Json): void {
    if (typeof value === "string") checkLength(value.length);
    const [root, keys] = this.split(path);
    let holder: Json = root;
    keys.forEach((key, at) => {
      const found = member(holder, key);
      if (!(holder instanceof JsonObject) && found === undefined) {
        throw unreachable(holder, key, path);
      }
      const next = at === keys.length - 1 ? value : found === undefined ? new JsonObject() : found;
      if (holder instanceof JsonObject) holder.set(key, next);
      else (holder as Json[])[Number(key)] = next;
      holder = next;
    });
  }

  remove(path: string): void {
    this.get(path);
    const [root, keys] = this.split(path);
    const key = keys.pop()!;
    const holder = keys.reduce<Json | undefined>(member, root) as Holder;
    if (holder instanceof JsonObject) holder.delete(key);
    else holder.splice(Number(key), 1);
  }

  private split(path: string): [JsonObject, string[]] {
    const rest = path.replace(/^_(ingest|source)\./, "");
    if (rest === "") throw illegalArgument("path cannot be null nor empty");
    const keys = rest.split(".");
    while (keys.length > 1 && keys.at(-1) === "") keys.pop();
    if (keys.length > MAX_JSON_DEPTH) {
      throw illegalArgument(`A path has more than the limit of ${MAX_JSON_DEPTH} parts`);
    }
    return [path.startsWith("_ingest.") ? this.ingest : this.fields, keys];
  }
}

function member(holder: Json | undefined, key: string): Json | undefined {
  if (holder instanceof JsonObject) return holder.get(key);
  return Array.isArray(holder) && /^\d+$/.test(key) ? holder[Number(key)] : undefined;
}

function unreachable(holder: Json, key: string, path: string): EngineError {
  if (holder instanceof JsonObject) {
    return illegalArgument(`field [${key}] not present as part of path [${path}]`, {
      hint: "If the field is optional, set `ignore_missing` or add an `if`.",
    });
  }
  return illegalArgument(`The path [${path}] cannot reach [${key}] in ${kindOf(holder)}`);
}

export function wrongType(path: string, value: Json, wanted: string): EngineError {
  return illegalArgument(`The field [${path}] must be ${wanted}, but is ${kindOf(value)}`);
}

export function checkLength(length: number): void {
  if (length <= MAX_INGEST_TEXT) return;
  throw illegalArgument(`A value grew past the limit of ${MAX_INGEST_TEXT} characters`);
}

/** Whether it is a whole number as Java reads it: `1.0` is not. */
export function isWhole(value: Json): boolean {
  return isNumber(value) && /^-?\d+$/.test(String(value));
}
