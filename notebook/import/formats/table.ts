import { JsonObject } from "@/engine/json/value";
import { clip, counted } from "../../answers/wording";
import { type Row, unguardCell } from "../../tables";
import { headOf } from "../bytes";
import { readDate } from "../dates";
import { fieldNames, tidyHeading } from "../field-names";
import { MAX_FIELDS } from "../limits";
import { readNumber } from "../numbers";
import {
  type BadRow,
  ImportError,
  type Layout,
  type Note,
  type Question,
  type ReadingChoices,
  type Source,
  type SourceRecord,
} from "../source";

const SAMPLE_ROWS = 200;
/** How Excel is told to keep leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;
/** A long id that passed through a program which writes every number with a point. */
const ID_WITH_POINT = /^(\d{16,})\.0$/;
const FENCE = /^```\w*$/;
const TOTAL = /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt):?$/i;
const UNIT = /^(?:\(.+\)|\[.+\]|[\p{Sc}%]|[mck]?[mg]|m?s|min|°[CF]|USD|EUR|GBP)$/u;

/** Finds the header among rows of cells, and makes a record of each row below it. */
export async function tableSource(
  known: Layout,
  allRows: () => AsyncIterable<Row[]>,
  { skip, header: hasHeader }: ReadingChoices,
): Promise<Source> {
  async function* rows(): AsyncGenerator<Row[]> {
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

  function recordOf(row: Row): SourceRecord | BadRow {
    const { line, cells, problem } = row;
    if (problem) return { line, problem };
    if (cells.length < width || usedWidth(row) > width) {
      return {
        line,
        problem: `It has ${counted(cells.length, "cell")}, and the table has ${counted(width, "column")}`,
      };
    }
    if (width > 1 && headings.every((heading, column) => cells[column].trim() === heading)) {
      return { line, problem: "It repeats the header" };
    }
    if (line === unitsLine) return { line, problem: "It holds the columns' units" };
    if (isTotal(cells)) return { line, problem: "It holds the totals of other rows" };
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
  return {
    layout: { ...known, columns: names.filter((name) => name !== "_id"), notes, question },
    async *records() {
      for await (const piece of rows())
        yield piece.filter(({ line }) => line >= firstLine).map(recordOf);
    },
  };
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

/** A label, then figures with gaps. A full row is data: there is a firm called Total. */
function isTotal([label, ...rest]: readonly string[]): boolean {
  if (!TOTAL.test(label)) return false;
  const filled = rest.filter((cell) => cell.trim() !== "");
  return filled.length < rest.length && filled.every((cell) => isFigure(cell));
}

/** A first row that has numbers and dates just where the second has them may be no header. */
function doubtAbout(first: Row, second: Row | undefined): Question | undefined {
  const isAlike = first.cells.every(
    (cell, at) => !second?.cells[at]?.trim() || isFigure(cell) === isFigure(second.cells[at]),
  );
  if (!isAlike || !first.cells.some((cell) => isFigure(cell))) return undefined;
  return {
    choice: "header",
    text: `Line ${first.line}, "${clip(first.cells.join(", "), 60)}", could be the header or the first row of data.`,
    options: [
      { value: "yes", label: "It names the columns" },
      { value: "no", label: "It is data" },
    ],
  };
}
