import { type Json, JsonObject } from "../json";
import { mapEach, mapValues, renamed } from "./edit";
import type { Notes } from "./notes";

/** These hold users' own data, in which any key may appear. */
const DATA_KEYS = new Set(["params", "doc", "upsert", "meta"]);

/** Renames `inline` in every script and template of a request body. */
export function rewriteScripts(json: Json, notes: Notes, key: string = ""): Json {
  return mapEach(json, (item) => {
    if (!(item instanceof JsonObject) || DATA_KEYS.has(key)) return item;
    const isOld = /^(\w+_)?script$|^template$/.test(key) && item.has("inline");
    if (!isOld) return mapValues(item, (value, name) => rewriteScripts(value, notes, name));
    notes.add("inline", "A script's `inline` is now spelt `source`.");
    return renamed(item, "inline", "source");
  });
}
