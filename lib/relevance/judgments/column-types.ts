import { printJson } from "@/engine/json/print";
import { JsonObject } from "@/engine/json/value";
import { convertRecord } from "../../importing/convert";
import { type FieldPlan, planImport } from "../../importing/plan";
import { newProfile, observe, type Profile } from "../../importing/source/profile";
import type { ColumnType, Contents } from "./contents";

export interface TextRow {
  readonly id: string;
  readonly line: number;
  /** The cells that are not empty, by column. */
  readonly cells: ReadonlyMap<string, string>;
}

const TYPES: readonly ColumnType[] = ["long", "double", "boolean", "date"];

/**
 * Adds a table's rows as documents, with numbers, booleans and dates read as the playground's
 * import reads them. Where that would ask a question, the column stays text, and a note says so.
 */
export function addTypedRows(
  rows: readonly TextRow[],
  delimiter: string,
  contents: Contents,
): void {
  const profiles = new Map<string, Profile>();
  for (const { line, cells } of rows) {
    for (const [name, text] of cells) {
      const profile = profiles.get(name) ?? newProfile();
      profiles.set(name, profile);
      observe(profile, text, line, true);
    }
  }
  const layout = { format: "CSV", columns: [...profiles.keys()], delimiter, notes: [] } as const;
  const plan = planImport({ layout, rows: rows.length, profiles }, {});
  for (const { text } of plan.notes) contents.notes.add(text);

  const typed = new Map<string, FieldPlan>();
  const types = new Map<string, ColumnType>();
  for (const [name, field] of plan.fields) {
    const type = TYPES.find((each) => each === field.type) ?? "text";
    const profile = profiles.get(name) ?? newProfile();
    const [question, { fits, twoFaced }, plain] =
      type === "date"
        ? (["dates", profile.dates, "2024-12-31"] as const)
        : (["decimal", profile.numbers, "1234.5"] as const);
    const isOpen =
      type !== "text" &&
      plan.unanswered.some(({ choice }) => choice === question) &&
      Object.values(fits).every((count) => count === profile.count);
    if (isOpen && twoFaced) {
      contents.notes.add(
        `"${twoFaced.text}" (${name}, line ${twoFaced.line}) can be read in two ways, so the field is text. Write its values as in ${plain}.`,
      );
    } else if (type !== "text") typed.set(name, field);
    if (field.type !== "unindexed") types.set(name, typed.has(name) ? type : "text");
  }

  contents.columnTypes = types;
  for (const { id, line, cells } of rows) {
    const source = convertRecord(new JsonObject(cells), { ...plan, fields: typed });
    if (typeof source === "string") contents.problems.push({ line, message: source });
    else contents.documents.push({ id, source: printJson(source) });
  }
}

/**
 * The index for the documents of these tables, or nothing if all is text. Dynamic mapping would go
 * by a column's first value, and cut every fraction after a whole number.
 */
export function definitionFor(files: readonly Contents[]): string | undefined {
  const types = new Map<string, ColumnType>();
  const typed = new Set<string>();
  for (const { documents, columnTypes = [] } of files) {
    for (const [name, type] of documents.length > 0 ? columnTypes : []) {
      const both = [type, types.get(name) ?? type];
      const areNumbers = both.every((each) => each === "long" || each === "double");
      types.set(name, both[0] === both[1] ? type : areNumbers ? "double" : "text");
      if (type !== "text") typed.add(name);
    }
  }
  if (typed.size === 0) return undefined;
  const properties = new Map(Array.from(typed, (name) => [name, { type: types.get(name) }]));
  return printJson({ mappings: { date_detection: false, properties } });
}
