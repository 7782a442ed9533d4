import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import { type Json, JsonObject } from "@/engine/json/value";
import { at, entriesAt, type MaybeJson } from "../../answers/members";

/** Changes to a collection's index. What is absent stays as the collection defines it. */
export interface Tuning {
  readonly k1?: number;
  readonly b?: number;
  /** For every text field. */
  readonly analyzer?: string;
}

const SIMILARITY = "similarity.default";

/** Settings under their dotted names, without `index.`, however they were nested. */
function flatSettings(json: MaybeJson, prefix: string = ""): [string, Json][] {
  return entriesAt(json).flatMap(([key, value]): [string, Json][] =>
    value instanceof JsonObject
      ? flatSettings(value, `${prefix}${key}.`)
      : [[`${prefix}${key}`.replace(/^index\./, ""), value]],
  );
}

export function bm25Of(definition: string): { k1: number; b: number } {
  const settings = new Map(flatSettings(at(parseJson(definition), "settings")));
  const read = (name: string, usual: number): number =>
    Number(String(settings.get(`${SIMILARITY}.${name}`) ?? usual));
  return { k1: read("k1", 1.2), b: read("b", 0.75) };
}

/** Sub-fields keep their analyzers, since being analyzed another way is what they are for. */
function dropAnalyzers(mapping: MaybeJson): void {
  for (const [, field] of entriesAt(mapping, "properties")) {
    if (!(field instanceof JsonObject)) continue;
    for (const key of ["analyzer", "search_analyzer", "search_quote_analyzer"]) field.delete(key);
    dropAnalyzers(field);
  }
}

/** The body that creates the tuned index. It is `definition` itself if the tuning changes nothing. */
export function tunedDefinition(definition: string, tuning: Tuning): string {
  const usual = bm25Of(definition);
  const { k1 = usual.k1, b = usual.b, analyzer } = tuning;
  const isRescored = k1 !== usual.k1 || b !== usual.b;
  if (!isRescored && !analyzer) return definition;

  const body = new JsonObject(entriesAt(parseJson(definition)));
  const settings = new JsonObject(flatSettings(body.get("settings")));
  if (isRescored) {
    settings
      .set(`${SIMILARITY}.type`, "BM25")
      .set(`${SIMILARITY}.k1`, k1)
      .set(`${SIMILARITY}.b`, b);
  }
  if (analyzer) {
    const prefix = `analysis.analyzer.${analyzer}.`;
    const own = [...settings].filter(([key]) => key.startsWith(prefix));
    for (const key of settings.keys()) {
      if (/^analysis\.analyzer\.default(_search)?\./.test(key)) settings.delete(key);
    }
    for (const [key, value] of own.length > 0 ? own : [[`${prefix}type`, analyzer] as const]) {
      settings.set(`analysis.analyzer.default.${key.slice(prefix.length)}`, value);
    }
    dropAnalyzers(body.get("mappings"));
  }
  return printJson(body.set("settings", settings));
}
