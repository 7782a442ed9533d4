import Papa from "papaparse";

export interface Row {
  /** Where the row starts in the file, counting from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the cells cannot be trusted. */
  readonly problem?: string;
}

export interface Table {
  readonly delimiter: string;
  /** The first row below any title, with its cells trimmed. It is data in a file with no header. */
  readonly header: Row;
  /** The rows below that, without the empty ones. */
  readonly rows: readonly Row[];
}

const DELIMITERS = [",", "\t", ";", "|"];
const SAMPLE_CHARACTERS = 200_000;
const SAMPLE_ROWS = 50;
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*\n/i;

/**
 * Reads delimited text, as `decodeFile` gives it, in whichever dialect it has. `isHeader` knows the
 * header by its names, and gives `undefined` for a text that has none. Without it, the header is
 * the first row that is not a title.
 */
export function readTable(
  text: string,
  isHeader?: (names: readonly string[]) => boolean,
): Table | undefined {
  const declared = SEPARATOR_LINE.exec(text);
  // The line stays, empty, so that rows keep their numbers.
  const body = declared ? text.slice(declared[0].length - 1) : text;
  const samples = (declared ? [declared[1]] : DELIMITERS)
    .map((delimiter) => {
      const rows = splitRows(body.slice(0, SAMPLE_CHARACTERS), delimiter, SAMPLE_ROWS);
      return { delimiter, rows, ...usualWidth(rows) };
    })
    .sort((a, b) => b.share - a.share || b.width - a.width);
  for (const { delimiter, rows, width } of samples) {
    const at = rows.findIndex(({ cells }) =>
      isHeader ? isHeader(trimmed(cells)) : !isTitle(cells, width),
    );
    if (at < 0) continue;
    const all = splitRows(body, delimiter);
    const header = { ...all[at], cells: trimmed(all[at].cells) };
    return { delimiter, header, rows: all.slice(at + 1) };
  }
  return undefined;
}

/** A plain decimal number, with a point or a comma. `1,234` could be either, and is not read. */
export function readNumber(cell: string): number | undefined {
  const text = cell.trim().replace(/^\u2212/, "-");
  if (!/^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i.test(text)) return undefined;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) return undefined;
  const value = Number(text.replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

function splitRows(text: string, delimiter: string, most: number = Infinity): Row[] {
  const rows: Row[] = [];
  let line = 1;
  let offset = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data: cells, errors, meta }, parser) {
      const problem = errors.length > 0 ? "A quotation mark is not closed" : undefined;
      if (cells.some((cell) => cell.trim() !== "")) rows.push({ line, cells, problem });
      for (; offset < meta.cursor; offset++) if (text.charCodeAt(offset) === 10) line++;
      if (rows.length >= most) parser.abort();
    },
  });
  return rows;
}

/** The commonest number of cells above one, and the share of the rows that have it. */
function usualWidth(rows: readonly Row[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { cells, problem } of rows) {
    if (cells.length > 1 && !problem) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  }
  const [[width, count] = [1, 0]] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return { width, share: count / (rows.length || 1) };
}

/** A spreadsheet pads a title with empty cells to the table's width. */
function isTitle(cells: readonly string[], width: number): boolean {
  const filled = cells.filter((cell) => cell.trim() !== "").length;
  return width > 1 && (filled < 2 || cells.length < width);
}

function trimmed(cells: readonly string[]): string[] {
  return cells.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
}
