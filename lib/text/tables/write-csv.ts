import Papa from "papaparse";

/** Leading apostrophes are matched too, so that `unguardCell` can tell ours from the text's own. */
const STARTS_FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** CSV in which no cell can start a formula: such a text gains an apostrophe. */
export function writeCsv(
  rows: readonly (readonly (string | number | undefined)[])[],
  delimiter: string = ",",
): string {
  const guarded = rows.map((cells) =>
    cells.map((cell) =>
      typeof cell === "string" && STARTS_FORMULA.test(cell) ? `'${cell}` : cell,
    ),
  );
  // Another country's spreadsheet would split a bare cell at its own delimiter.
  const quotes = (cell: unknown): boolean => /[,;\t]/.test(String(cell));
  return `${Papa.unparse(guarded, { delimiter, newline: "\n", quotes })}\n`;
}

/** The text that `writeCsv` was given for this cell. */
export function unguardCell(cell: string): string {
  return cell.startsWith("'") && STARTS_FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
