import { printJson } from "@/engine/json/print";
import { isNumber, type Json, JsonObject } from "@/engine/json/value";
import { writeCsv } from "../text/tables/write-csv";
import { at, entriesAt, listAt } from "./members";

type Row = ReadonlyMap<string, Json>;

export type ExportedPart = "hits" | "aggregations";
export type ExportFormat = "json" | "csv";

/** The hits or the aggregations of a search's answer, as the text of a file. */
export function exportAnswer(answer: Json, part: ExportedPart, format: ExportFormat): string {
  const hits = listAt(answer, "hits", "hits");
  const aggregations = at(answer, "aggregations");
  if (format === "json") return `${printJson(part === "hits" ? hits : aggregations, "  ")}\n`;
  const rows =
    part === "hits"
      ? hits.map(hitRow)
      : entriesAt(aggregations).flatMap(([name, json]) =>
          aggregationRows(name, json, new Map([["aggregation", name]])),
        );
  const columns = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  // Without a byte-order mark, Excel reads UTF-8 as a code page.
  return `\ufeff${writeCsv([columns, ...rows.map((row) => columns.map((name) => cellOf(row.get(name))))])}`;
}

function cellOf(value: Json | undefined): string | number | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "string") return value;
  if (!isNumber(value)) return printJson(value);
  const text = String(value);
  return /^-?\d{16,}$/.test(text) ? text : Number(text);
}

/** An object's values, under dotted names. */
function* flattened(json: Json | undefined, prefix: string = ""): Generator<[string, Json]> {
  for (const [key, value] of entriesAt(json)) {
    if (value instanceof JsonObject) yield* flattened(value, `${prefix}${key}.`);
    else yield [prefix + key, value];
  }
}

function hitRow(hit: Json): Row {
  const own = entriesAt(hit).filter(([key]) => ["_index", "_id", "_score"].includes(key));
  const fields = entriesAt(hit, "fields").map(([name, values]): [string, Json] => [
    name,
    listAt(values).length === 1 ? listAt(values)[0] : values,
  ]);
  return new Map([...own, ...fields, ...flattened(at(hit, "_source"))]);
}

function hasBuckets(json: Json): boolean {
  return at(json, "buckets") !== undefined || at(json, "doc_count") !== undefined;
}

/** A row for each innermost bucket, which repeats the key and the figures of those around it. */
function aggregationRows(name: string, json: Json, outer: Row): Row[] {
  if (!hasBuckets(json)) return [new Map([...outer, ...figuresOf(name, json)])];
  const found = at(json, "doc_count") === undefined ? at(json, "buckets") : [json];
  const buckets: [Json, Json][] = Array.isArray(found)
    ? found.map((bucket) => [null, bucket])
    : entriesAt(found);
  return buckets.flatMap(([label, bucket]) => {
    const key = at(bucket, "key_as_string") ?? at(bucket, "key") ?? label;
    const row = new Map(outer);
    if (key instanceof JsonObject)
      for (const [part, value] of key) row.set(`${name}.${part}`, value);
    else if (key !== null) row.set(name, key);
    const members = entriesAt(bucket).filter(
      ([member]) => !/^(?:key|key_as_string|meta)$/.test(member),
    );
    for (const [member, value] of members) {
      if (!(value instanceof JsonObject)) row.set(`${name}.${member}`, value);
      else if (!hasBuckets(value))
        for (const [column, figure] of figuresOf(member, value)) row.set(column, figure);
    }
    const inner = members.flatMap(([member, value]) =>
      hasBuckets(value)
        ? aggregationRows(row.has(member) ? `${name}.${member}` : member, value, row)
        : [],
    );
    return inner.length > 0 ? inner : [row];
  });
}

function figuresOf(name: string, json: Json): [string, Json][] {
  return [...flattened(json)].map(([key, value]) => [
    key === "value" ? name : `${name}.${key}`,
    value,
  ]);
}
