import { JsonObject } from "@/engine/json/value";
import { clip, counted } from "../../text/wording";
import { type Row, unguardCell } from "../../text/tables";
import { headOf } from "../source/bytes";
import { readDate } from "../source/dates";
import { fieldNames, tidyHeading } from "../source/field-names";
import { MAX_FIELDS } from "../source/limits";
import { readNumber } from "../source/numbers";
import { isPlaceholder } from "../source/profile";
import {
  type BadRow,
  ImportError,
  type Layout,
  type Note,
  type Question,
  type ReadingChoices,
  type Source,
  type SourceRecord,
} from "../source/source";
import { ColumnSums } from "./totals";

const SAMPLE_ROWS = 200;
/** How Excel is told to keep leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;
/** A long id that passed through a program which writes every number with a point. */
const ID_WITH_POINT = /^(\d{16,})\.0$/;
const FENCE = /^\s*(?:`{3,}|~{3,}) ?\w*\s*$/;
/** Words that name a column far more often than they fill one. */
const USUAL_HEADING =
  /^(?:id|key|name|title|text|body|description|type|category|city|country|query|url|email|date|status|tags?|label|value|author)$|[ _](?:id|name)$/i;
const UNIT = /^(?:\(.+\)|\[.+\]|[\p{Sc}%]|[mck]?[mg]|m?s|min|°[CF]|USD|EUR|GBP)$/u;

/** A row that may know something of its cells, to be said once for each column. */
export interface RemarkedRow extends Row {
  /** By column. Each continues a sentence that begins with the column's name. */
  readonly remarks?: ReadonlyMap<number, string>;
}

/** Finds the header among rows of cells, and makes a record of each row below it. */
export async function tableSource(
  known: Layout,
  allRows: () => AsyncIterable<RemarkedRow[]>,
  { skip, header: hasHeader, totals }: ReadingChoices,
): Promise<Source> {
  async function* rows(): AsyncGenerator<RemarkedRow[]> {
    for await (const piece of allRows())
      yield piece.filter(
        (row) =>
          row.line > (skip ?? 0) &&
          usedWidth(row) > 0 &&
          !FENCE.test(row.cells.length === 1 ? row.cells[0] : ""),
      );
  }
  const head = (await headOf(rows(), SAMPLE_ROWS)).flat().slice(0, SAMPLE_ROWS);
  if (head[0]?.line === 1 && /^sep=/i.test(head[0].cells[0].trim())) head.shift();
  if (head.length === 0) throw new ImportError("This file has no rows.");
  const at = skip === undefined ? startOfTable(head) : 0;
  const first = head[at];
  if (first.problem) throw new ImportError(`Line ${first.line} cannot be read. ${first.problem}.`);
  if (usedWidth(first) > MAX_FIELDS) {
    throw new ImportError(`This table has more than the limit of ${MAX_FIELDS} columns.`);
  }

  const isHeader = hasHeader !== "no";
  // A delimiter at the end of every line makes no column.
  const width = Math.min(
    first.cells.length,
    MAX_FIELDS,
    Math.max(...head.slice(at).map(usedWidth)),
  );
  const headings = first.cells.slice(0, width).map((cell) => (isHeader ? tidyHeading(cell) : ""));
  const names = fieldNames(headings);
  const notes: Note[] = [...known.notes];
  if (at > 0) {
    const text = `The table begins on line ${first.line}. Above it is a title: "${clip(head[0].cells.join(" ").trim(), 60)}".`;
    notes.push({ text, choice: "skip" });
  }
  headings.forEach((heading, column) => {
    if (heading && heading !== names[column])
      notes.push({
        text: `Column ${column + 1}, "${heading}", becomes the field "${names[column]}".`,
      });
  });

  const unitsLine = isHeader && isUnits(head[at + 1], head[at + 2]) ? head[at + 1].line : undefined;

  const remarks = new Map<string, Note>();
  let doubtfulTotals: Question | undefined;

  /** Why a row is left out as the sums of others, if it is. */
  function totalsProblem(row: Row, sums: ColumnSums, isLast: boolean): string | undefined {
    const likeness = totals === "keep" ? undefined : sums.likeness(row.cells, isLast);
    if (likeness === "totals" || (likeness && totals === "drop")) {
      sums.endGroup();
      return `It holds the totals of other rows: ${quoted(row)}`;
    }
    if (likeness === "figures") doubtfulTotals ??= totalsQuestion(row);
    if (likeness === "label") {
      const text = `Line ${row.line}, ${quoted(row)}, is kept, as it is not the sum of the rows above.`;
      if (!remarks.has("totals")) remarks.set("totals", { text, choice: "totals" });
    }
    sums.add(row.cells);
    return undefined;
  }

  function recordOf(row: RemarkedRow, sums: ColumnSums, isLast: boolean): SourceRecord | BadRow {
    const { line, cells, problem } = row;
    const isMisshapen = cells.length < width || usedWidth(row) > width;
    sums.isIncomplete ||= isMisshapen || problem !== undefined;
    if (problem) return { line, problem };
    if (isMisshapen) {
      return {
        line,
        problem: `It has ${counted(cells.length, "cell")}, and the table has ${counted(width, "column")}`,
      };
    }
    if (width > 1 && headings.every((heading, column) => cells[column].trim() === heading)) {
      return { line, problem: "It repeats the header" };
    }
    if (line === unitsLine) return { line, problem: "It holds the columns' units" };
    const asTotals = totalsProblem(row, sums, isLast);
    if (asTotals) return { line, problem: asTotals };
    for (const [column, remark] of row.remarks ?? []) {
      const text = `${names[column] ?? `Column ${column + 1}`} ${remark}`;
      remarks.set(text, { text });
    }
    const fields = new JsonObject();
    let id: string | undefined;
    for (let column = 0; column < width; column++) {
      const value = valueOf(cells[column]);
      if (value === "") continue;
      if (names[column] === "_id") id = value;
      else fields.set(names[column], value);
    }
    return { line, id, fields };
  }

  const firstLine = first.line + (isHeader ? 1 : 0);
  const question = hasHeader ? undefined : doubtAbout(first, head[at + 1]);
  if (!hasHeader && !question && !isMarkedAsHeader(first, head.slice(at + 1))) {
    notes.push({
      text: `Line ${first.line}, ${quoted(first)}, is taken to name the columns, though nothing marks it as a header.`,
      choice: "header",
    });
  }
  const columns = names.filter((name) => name !== "_id");
  return {
    layout: { ...known, columns, notes, questions: question && [question] },
    async *records() {
      const sums = new ColumnSums(width);
      // One row is held back, until it is known whether it is the last.
      let held: RemarkedRow[] = [];
      for await (const piece of rows()) {
        const ready = [...held, ...piece.filter(({ line }) => line >= firstLine)];
        held = ready.splice(-1);
        yield ready.map((row) => recordOf(row, sums, false));
      }
      yield held.map((row) => recordOf(row, sums, true));
    },
    findings: () => ({
      notes: [...remarks.values()],
      questions: doubtfulTotals && [doubtfulTotals],
    }),
  };
}

function quoted({ cells }: Row): string {
  return `"${clip(cells.filter((cell) => cell.trim() !== "").join(", "), 60)}"`;
}

function valueOf(cell: string): string {
  const text = cell.replaceAll("\0", "").trim();
  return text[0] === "="
    ? text.replace(TEXT_FORMULA, "$1")
    : unguardCell(text).replace(ID_WITH_POINT, "$1");
}

/** Without the empty cells that pad it. */
function usedWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

/** A title is narrower than the rows below it, or is a comment. */
function startOfTable(head: readonly Row[]): number {
  const least = Math.min(2, commonest(head.map(({ cells }) => cells.length)));
  const width = Math.max(least, commonest(head.map(usedWidth)));
  const isTitle = (row: Row): boolean =>
    usedWidth(row) < width || (width > 2 && row.cells.filter((cell) => cell.trim()).length < 2);
  return Math.max(
    0,
    head.findIndex((row) => !isTitle(row)),
  );
}

function isFigure(cell: string = ""): boolean {
  const text = cell.trim();
  return (
    (readNumber(text, "point") ??
      readNumber(text, "comma") ??
      readDate(text, "day-first") ??
      readDate(text, "month-first")) !== undefined
  );
}

/** Nothing but units, each above a figure, and dashes for columns that have none. */
function isUnits(row: Row | undefined, below: Row | undefined): boolean {
  const filled = [...(row?.cells.entries() ?? [])].filter(([, cell]) => !/^-?$/.test(cell.trim()));
  return (
    filled.length > 0 &&
    filled.every(([at, cell]) => UNIT.test(cell.trim()) && isFigure(below?.cells[at]))
  );
}

function totalsQuestion(row: Row): Question {
  return {
    choice: "totals",
    text: `Line ${row.line}, ${quoted(row)}, has the sums of the rows above it, and may be a row of totals.`,
    options: [
      { value: "drop", label: "Leave it out" },
      { value: "keep", label: "It is data" },
    ],
  };
}

/** A header has no figures, and has a usual name or a word above a column of figures. */
function isMarkedAsHeader({ cells }: Row, below: readonly Row[]): boolean {
  if (cells.some((cell) => isFigure(cell))) return false;
  return cells.some((cell, at) => {
    if (isPlaceholder(cell.trim())) return false;
    const values = below.map((row) => row.cells[at]?.trim() ?? "").filter(Boolean);
    const figures = values.filter((value) => isFigure(value));
    return USUAL_HEADING.test(cell.trim()) || figures.length > values.length * 0.8;
  });
}

/** A first row that has numbers and dates just where the second has them may be no header. */
function doubtAbout(first: Row, second: Row | undefined): Question | undefined {
  const isAlike = first.cells.every(
    (cell, at) => !second?.cells[at]?.trim() || isFigure(cell) === isFigure(second.cells[at]),
  );
  if (!isAlike || !first.cells.some((cell) => isFigure(cell))) return undefined;
  return {
    choice: "header",
    text: `Line ${first.line}, ${quoted(first)}, could be the header or the first row of data.`,
    options: [
      { value: "yes", label: "It names the columns" },
      { value: "no", label: "It is data" },
    ],
  };
}
