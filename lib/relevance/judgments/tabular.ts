import { counted } from "../../text/wording";
import { ColumnSums } from "../../importing/formats/totals";
import {
  readNumber,
  readTable,
  type Row,
  type Table,
  unguardCell,
  writeCsv,
} from "../../text/tables";
import { type Collection, judgmentsOf, type ScoredHit, type Topic } from "./collection";
import { addTypedRows, type TextRow } from "./column-types";
import { addJudgment, addTopic, type Contents, meanOf, oneLine, type Role } from "./contents";

/** The names that each column goes by, in lower case and with letters alone. */
const COLUMNS = {
  topicId: ["queryid", "qid", "topicid", "topic"],
  query: ["query", "querytext"],
  document: ["docid", "corpusid", "documentid", "docno"],
  rating: ["rating", "relevance", "rel", "grade", "score"],
  position: ["docposition", "position"],
  need: ["informationneed", "description"],
  id: ["id"],
  text: ["text", "title"],
};

/** Where each column is, or -1. */
type Layout = Record<keyof typeof COLUMNS, number>;

function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, "");
}

function isCaseExport(header: readonly string[]): boolean {
  return ["caseid", "querytext"].every((name) => header.map(plainName).includes(name));
}

/**
 * A case's export doubles the quotation marks in cells that it does not quote, and puts its guard
 * against formulas before the opening mark. This gives the same cells in standard CSV.
 */
function withStandardQuotes(text: string): string {
  if (!/^[^"\n]*Case ID,Query Text/im.test(text.slice(0, 2000))) return text;
  return text.replace(
    /(?<=^|,)(?: ?("[^"]*(?:""[^"]*)*")(?=,|$)|([^,\n]+))/gm,
    (_, quoted?: string, bare: string = "") =>
      quoted ??
      (bare.includes('""') && !bare.replaceAll('""', "").includes('"') ? `"${bare}"` : bare),
  );
}

function layoutOf(header: readonly string[]): Layout {
  const all = header.map(plainName);
  // In a case's export, the documents' own fields follow Quepid's columns, under any names.
  const last = all.indexOf(all.includes("snapshotname") ? "docposition" : "rating");
  const isInOrder = last > Math.max(all.indexOf("querytext"), all.indexOf("docid"));
  const names = isCaseExport(header) && isInOrder ? all.slice(0, last + 1) : all;
  const places = Object.entries(COLUMNS).map(([column, spellings]) => [
    column,
    spellings.map((spelling) => names.indexOf(spelling)).find((at) => at >= 0) ?? -1,
  ]);
  const layout = Object.fromEntries(places) as Layout;
  return all.includes("snapshotname") ? { ...layout, rating: -1 } : layout;
}

function isHeader(names: readonly string[]): boolean {
  const { topicId, query, document, id, need, text } = layoutOf(names);
  const hasKey = Math.max(topicId, document, id) >= 0;
  if (query >= 0) return hasKey || need >= 0 || names.length === 1;
  return hasKey && (names.length > 2 || Math.max(text, need) >= 0 || Math.max(id, document) === 0);
}

/** Quepid's guard against formulas is a leading space; ours is an apostrophe. Both are dropped. */
function cellOf({ cells }: Row, at: number): string {
  return unguardCell(cells[at] ?? "")
    .replaceAll("\0", "")
    .trim();
}

/** The rows that have from `least` to `most` cells, not counting empty ones at the end. */
function* soundRows(
  rows: readonly Row[],
  [least, most]: readonly [number, number],
  contents: Contents,
): Generator<Row> {
  for (const row of rows) {
    const { line, cells, problem } = row;
    const fits = cells.length >= least && cells.slice(most).every((cell) => !cell.trim());
    const message = `Expected ${counted(most, "column")}, but found ${cells.length}`;
    if (problem || !fits) contents.problems.push({ line, message: problem ?? message });
    else yield row;
  }
}

/** Reads a CSV or TSV file whose header says what it is. False if it has no such header. */
export function readHeadedTable(text: string, contents: Contents, role?: Role): boolean {
  const table = readTable(withStandardQuotes(text), isHeader);
  if (!table) return false;
  const { cells: names } = table.header;
  const layout = layoutOf(names);
  const { topicId, query, document, rating, id, need } = layout;
  // Files that are joined end to end repeat their header.
  const body = table.rows.filter(({ cells }) =>
    cells.some((cell, at) => cell.trim() !== names[at]),
  );
  // There, the row of a query with no hits ends after the query.
  const least = isCaseExport(names)
    ? query + 1
    : Math.max(topicId, query, document, id, topicId >= 0 ? rating : -1) + 1;
  if (endsInTotals(body, names.length)) {
    contents.notes.add(
      `Line ${body.pop()?.line} holds the totals of the others, and was left out.`,
    );
  }
  const rows = soundRows(body, [least, names.length], contents);
  const key = topicId >= 0 ? topicId : id;
  if (query >= 0 && (document >= 0 || key < 0)) readQuepid(table, layout, rows, contents);
  else if (topicId >= 0 && document >= 0) {
    contents.format = "BEIR qrels";
    for (const row of rows) {
      const [topic, rated, value] = [topicId, document, rating].map((at) => cellOf(row, at));
      addJudgment(contents, row.line, [topic, rated, value]);
    }
  } else if (role === "topics" || (role !== "documents" && Math.max(topicId, query) >= 0)) {
    contents.format = "A table of topics";
    for (const row of rows) {
      const words = oneLine(cellOf(row, query >= 0 ? query : layout.text));
      const description = cellOf(row, need) || undefined;
      addTopic(contents, row.line, { id: cellOf(row, key), query: words, description });
    }
  } else if (document >= 0 && rating >= 0 && names.length === 2) {
    const message = "These ratings have no query or query-id column";
    contents.problems.push({ line: table.header.line, message });
  } else readDocuments(table, id >= 0 ? id : document, rows, contents);
  return true;
}

function endsInTotals(rows: readonly Row[], width: number): boolean {
  const sums = new ColumnSums(width);
  for (const { cells } of rows.slice(0, -1)) if (cells.length >= width) sums.add(cells);
  return sums.likeness(rows.at(-1)?.cells ?? [], true) === "totals";
}

function readDocuments(
  { header: { cells: names }, delimiter }: Table,
  key: number,
  rows: Iterable<Row>,
  contents: Contents,
): void {
  contents.format = "A table of documents";
  const read: TextRow[] = [];
  for (const row of rows) {
    const id = cellOf(row, key);
    const fields = names.map((name, at) => [name, cellOf(row, at)] as const);
    const cells = new Map(fields.filter(([name, value], at) => at !== key && name && value));
    if (id) read.push({ id, line: row.line, cells });
    else contents.problems.push({ line: row.line, message: "This document has no id" });
  }
  addTypedRows(read, delimiter, contents);
}

/** The basic, book, detailed, snapshot, general and information-need exports. */
function readQuepid(table: Table, layout: Layout, rows: Iterable<Row>, contents: Contents): void {
  const { query, document, rating, position, need } = layout;
  const isBook = document >= 0 && rating < 0 && position < 0;
  const isSnapshot = document >= 0 && rating < 0 && position >= 0;
  const judges = table.header.cells.flatMap((name, at) =>
    isBook && name && at !== query && at !== document && at !== need ? [at] : [],
  );
  contents.format = `Quepid ${isBook ? "book" : isSnapshot ? "snapshot" : document < 0 ? "queries" : "ratings"}`;
  contents.isSelfContained = true;
  const topics = new Map<string, Topic>();
  const snapshot = table.header.cells.map(plainName).indexOf("snapshotname");
  /** By the snapshot's name, then by topic. */
  const runs = new Map<string, Map<string, ScoredHit[]>>();
  for (const row of rows) {
    const id = oneLine(cellOf(row, query));
    const rated = cellOf(row, document);
    if (!id) {
      contents.problems.push({ line: row.line, message: "The query is missing" });
      continue;
    }
    const description = cellOf(row, need) || undefined;
    if (!topics.has(id)) topics.set(id, { id, query: id, description });
    const given = (isBook ? judges : document < 0 ? [] : [rating])
      .map((at) => cellOf(row, at))
      .filter(Boolean);
    if (given.length > 0) addJudgment(contents, row.line, [id, rated, meanOf(given, contents)]);
    if (isSnapshot && rated) {
      const place = readNumber(cellOf(row, position)) ?? row.line;
      const rankings = runs.get(cellOf(row, snapshot)) ?? new Map<string, ScoredHit[]>();
      const hits = (rankings.get(id) ?? []).filter((hit) => hit.id !== rated);
      runs.set(cellOf(row, snapshot), rankings.set(id, [...hits, { id: rated, score: -place }]));
    }
  }
  contents.topics = [...topics.values()];
  for (const [name, rankings] of runs) {
    for (const hits of rankings.values()) hits.sort((a, b) => b.score - a.score);
    contents.runs.push({ name: runs.size > 1 ? name : contents.file, rankings });
  }
}

/** Reads headerless `query,docid,rating`, or with tabs `topic, document, rating`. */
export function readBareRatings(text: string, contents: Contents): boolean {
  const table = readTable(
    text,
    (cells) => cells.length === 3 && readNumber(cells[2]) !== undefined,
  );
  if (!table) return false;
  const rows = soundRows([table.header, ...table.rows], [3, 3], contents);
  if (table.header.line > 1) contents.notes.add(`Reading began at line ${table.header.line}.`);
  if (table.delimiter !== "\t") {
    readQuepid(table, layoutOf(["query", "docid", "rating"]), rows, contents);
    return true;
  }
  contents.format = "Tab-separated qrels";
  for (const row of rows) {
    addJudgment(contents, row.line, [cellOf(row, 0), cellOf(row, 1), cellOf(row, 2)]);
  }
  return true;
}

/** Reads headerless ids and texts as a spreadsheet saves them, quoted or with other delimiters. */
export function readBareTopics(text: string, contents: Contents): boolean {
  const table = readTable(text, (cells) => cells.length === 2 && /^\S+$/.test(cells[0]));
  if (!table) return false;
  contents.format = "A table of topics";
  if (table.header.line > 1) contents.notes.add(`Reading began at line ${table.header.line}.`);
  for (const row of soundRows([table.header, ...table.rows], [2, 2], contents)) {
    addTopic(contents, row.line, { id: cellOf(row, 0), query: oneLine(cellOf(row, 1)) });
  }
  return true;
}

/** Quepid's basic CSV. A topic with no rating gets a row of its own, as it does there. */
export function writeQuepidCsv({ topics, ratings }: Collection): string {
  const rows = topics.flatMap(({ id, query }) => {
    const own = Array.from(ratings.get(id) ?? [], (pair) => [query, ...pair]);
    return own.length > 0 ? own : [[query, "", ""]];
  });
  return writeCsv([["query", "docid", "rating"], ...rows]);
}

/** The same CSV with its ratings left blank, for someone to fill in. */
export function writeUnratedCsv(pairs: readonly { topic: Topic; document: string }[]): string {
  const rows = pairs.map(({ topic, document }) => [topic.query, document, ""]);
  return writeCsv([["query", "docid", "rating"], ...rows]);
}

export function writeBeirQrels(collection: Collection): string {
  const rows = judgmentsOf(collection).map((each) => [each.topic, each.document, each.rating]);
  return writeCsv([["query-id", "corpus-id", "score"], ...rows], "\t");
}
