import type { JsonObject } from "@/engine/json/value";
import type { DateOrder } from "./dates";
import type { DecimalMark } from "./numbers";

/** `unindexed` is kept in the source, and cannot be searched. */
export const FIELD_TYPES = [
  "text",
  "keyword",
  "long",
  "double",
  "float",
  "boolean",
  "date",
  "vector",
  "unindexed",
] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

/** As the choice of `records`: each JSON value is a document, whatever lists it holds. */
export const WHOLE_VALUE = ".";

/** What decides the records that a file holds. Whatever is left out is detected. */
export interface ReadingChoices {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  /** Lines above the table. */
  readonly skip?: number;
  readonly header?: "yes" | "no";
  /** What becomes of a row that looks like the sums of those above it. */
  readonly totals?: "keep" | "drop";
  /** The dotted path of the list, in a JSON object, that holds the documents. */
  readonly records?: string;
}

export interface Choices extends ReadingChoices {
  /** These two hold for each field whose own values do not settle the matter. */
  readonly dates?: DateOrder;
  readonly decimal?: DecimalMark;
  /** The field that gives each document its `_id`. */
  readonly id?: string;
  readonly types?: ReadonlyMap<string, FieldType>;
}

/** Something that was decided for the reader, and the choice that would change it. */
export interface Note {
  readonly text: string;
  readonly choice?: keyof Choices;
}

/** Something that the file does not settle. Nothing is imported until it has an answer. */
export interface Question {
  readonly choice: "dates" | "decimal" | "header" | "totals";
  readonly text: string;
  readonly options: readonly { readonly value: string; readonly label: string }[];
}

export interface BadRow {
  /** Counts from 1. In a workbook, it is the row's number. */
  readonly line: number;
  readonly problem: string;
}

export interface SourceRecord {
  readonly line: number;
  readonly id?: string;
  readonly fields: JsonObject;
}

/** What was found out about a file from its beginning. */
export interface Layout {
  readonly format: "CSV" | "TSV" | "Excel" | "JSON" | "JSON Lines" | "Bulk";
  /** A table's cells are all text, and may stand for numbers. JSON says what its values are. */
  readonly columns?: readonly string[];
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheets?: readonly string[];
  /** What `records` can be. */
  readonly lists?: readonly string[];
  readonly notes: readonly Note[];
  readonly questions?: readonly Question[];
}

export interface Source {
  readonly layout: Layout;
  /** Reads the file from its start, a piece at a time. */
  records(): AsyncIterable<(SourceRecord | BadRow)[]>;
  /** What only a whole reading shows. It is asked once `records` has ended. */
  findings?(): Pick<Layout, "notes" | "questions">;
}

/** A file that cannot be imported. The message is written for the reader. */
export class ImportError extends Error {
  override readonly name: string = "ImportError";
}
