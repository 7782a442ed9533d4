import { EngineError } from "@/engine/errors/engine-error";
import { lineAndColumn } from "@/engine/json/locate";
import { clip } from "../../text/wording";
import { readNumber } from "../../text/tables";
import type { Judgment, Run, SourceDocument, Topic } from "./collection";

/** What a file is meant to hold, where the user has said. */
export type Role = "documents" | "topics" | "judgments";

export type ColumnType = "text" | "long" | "double" | "boolean" | "date";

/** The metric of a `_rank_eval` body. */
export interface RequestMetric {
  readonly name: "ndcg" | "dcg" | "precision" | "recall" | "mrr" | "err";
  readonly k: number;
  /** Absent for a metric that has none. */
  readonly threshold?: number;
}

export interface Problem {
  readonly line?: number;
  readonly message: string;
}

/** All that one file held. It is plain data, so it can come from a worker. */
export interface Contents {
  readonly file: string;
  /** For people to read: "TREC qrels". */
  format: string;
  documents: SourceDocument[];
  topics: Topic[];
  judgments: Judgment[];
  runs: Run[];
  /** The judgments refer to this file's own topics, which pair with others by their text. */
  isSelfContained: boolean;
  index?: string;
  definition?: string;
  /** Of a table of documents. */
  columnTypes?: ReadonlyMap<string, ColumnType>;
  template?: string;
  metric?: RequestMetric;
  /** What could not be read. */
  readonly problems: Problem[];
  /** What was read, but not quite as it stood. */
  readonly notes: Set<string>;
}

/** Two to the power of a rating is its gain, which must stay a finite number. */
const MAX_RATING = 1000;

export function emptyContents(file: string): Contents {
  const lists = { documents: [], topics: [], judgments: [], runs: [], problems: [] };
  return { file, format: "Unknown", isSelfContained: false, notes: new Set(), ...lists };
}

export function describeProblem(file: string, { line, message }: Problem): string {
  return `${file}${line === undefined ? "" : `, line ${line}`}: ${message}.`;
}

export function quoted(text: string): string {
  return `“${clip(text, 60)}”`;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** The lines that are not blank, each with its number. */
export function* linesOf(text: string): Generator<[line: number, text: string]> {
  for (const [at, line] of text.split("\n").entries()) if (line.trim()) yield [at + 1, line.trim()];
}

/** Finds the line of each of a series of offsets, in linear time if they rise. */
export function lineCounter(text: string): (offset: number) => number {
  let [line, counted] = [1, 0];
  return (offset) => {
    if (offset < counted) [line, counted] = [1, 0];
    for (; counted < offset; counted++) if (text.charCodeAt(counted) === 10) line++;
    return line;
  };
}

/** Words what `parseJson` threw for this text. Anything else is thrown again. */
export function jsonProblem(error: unknown, text: string): Required<Problem> {
  if (!(error instanceof EngineError)) throw error;
  const { place } = error.details;
  const { line } = lineAndColumn(text, place && "offset" in place ? place.offset : 0);
  return { line, message: `This is not valid JSON. ${error.message}` };
}

/** Adds a judgment from the text of its parts, or the problem with them. */
export function addJudgment(
  contents: Contents,
  line: number | undefined,
  [topic, document, text]: readonly [topic: string, document: string, rating: string],
): void {
  const value = readNumber(text);
  if (!topic || !document) {
    contents.problems.push({ line, message: `The ${topic ? "document id" : "topic"} is missing` });
  } else if (value === undefined || Math.abs(value) > MAX_RATING) {
    const wanted = value === undefined ? "a number" : `between -${MAX_RATING} and ${MAX_RATING}`;
    contents.problems.push({ line, message: `The rating ${quoted(text)} is not ${wanted}` });
  } else {
    if (!Number.isInteger(value)) {
      contents.notes.add("Fractional ratings were rounded to whole numbers, halves upwards.");
    }
    contents.judgments.push({ topic, document, rating: Math.round(value) || 0 });
  }
}

/** The mean of several judges' ratings, as text. A cell that is no number is handed on, to be reported. */
export function meanOf(cells: readonly string[], contents: Contents): string {
  const unreadable = cells.find((cell) => readNumber(cell) === undefined);
  if (unreadable !== undefined || cells.length === 1) return unreadable ?? cells[0];
  contents.notes.add("Where several judges rated a document, their mean was taken.");
  return String(cells.reduce((sum, cell) => sum + (readNumber(cell) ?? 0), 0) / cells.length);
}

export function addTopic(contents: Contents, line: number | undefined, topic: Topic): void {
  if (topic.id && topic.query) contents.topics.push(topic);
  else
    contents.problems.push({ line, message: `This topic has no ${topic.query ? "id" : "text"}` });
}
