import { inMegabytes, MAX_ROW_CHARACTERS } from "../source/limits";
import { ImportError } from "../source/source";
import { countLineFeeds, damageIn } from "../source/text";
import type { Row } from "../../text/tables";

interface Split {
  readonly cells: string[];
  /** The offset of the line feed that ends the row. */
  readonly end: number;
  readonly problem?: string;
}

/**
 * Splits delimited text into rows as it arrives. A stray quotation mark spoils one line, and
 * reading goes on at the next, where a general CSV parser would swallow the rows that follow.
 */
export async function* delimitedRows(
  pieces: AsyncIterable<string>,
  delimiter: string,
): AsyncGenerator<Row[]> {
  let text = "";
  let line = 1;
  /** An unfinished row is tried again only once it has doubled, which keeps the work linear. */
  let retryAt = 0;

  function takeRows(isLast: boolean): Row[] {
    const rows: Row[] = [];
    let start = 0;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      let whole = text.slice(start, end);
      if (!whole.includes('"')) {
        rows.push({ line: line++, cells: whole.split(delimiter), problem: damageIn(whole) });
        continue;
      }
      const split = splitQuoted(text, start, delimiter);
      if (!split && !isLast && text.length - start <= MAX_ROW_CHARACTERS) break;
      const problem = split ? split.problem : "A quotation mark is not closed";
      if (split && !problem) whole = text.slice(start, (end = split.end));
      const cells = split && !problem ? split.cells : whole.split(delimiter);
      rows.push({ line, cells, problem: problem ?? damageIn(whole) });
      line += 1 + countLineFeeds(whole);
    }
    text = text.slice(start);
    if (text.length > MAX_ROW_CHARACTERS) {
      throw new ImportError(
        `Line ${line} is longer than the limit of ${inMegabytes(MAX_ROW_CHARACTERS)} for a row.`,
      );
    }
    retryAt = Math.min(text.length * 2, MAX_ROW_CHARACTERS);
    return rows;
  }

  for await (const piece of pieces) {
    text += piece;
    if (text.length >= retryAt) yield takeRows(false);
  }
  text += "\n";
  yield takeRows(true);
}

/** The row that begins at `start`, or nothing if the text ends within it. */
function splitQuoted(text: string, start: number, delimiter: string): Split | undefined {
  const cells: string[] = [];
  const isCellEnd = (at: number): boolean =>
    at >= text.length || text[at] === delimiter || text[at] === "\n";
  const pastSpaces = (at: number): number => {
    while (text[at] === " " && delimiter !== " ") at++;
    return at;
  };
  for (let at = start; ; at++) {
    const first = pastSpaces(at);
    if (text[first] === '"') {
      let closing = text.indexOf('"', first + 1);
      while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
      if (closing < 0) return undefined;
      cells.push(text.slice(first + 1, closing).replaceAll('""', '"'));
      at = pastSpaces(closing + 1);
      if (!isCellEnd(at)) {
        return {
          cells,
          end: at,
          problem: "A quotation mark is not closed, or one within a cell is not doubled",
        };
      }
    } else {
      while (!isCellEnd(at)) at++;
      cells.push(text.slice(first, at));
    }
    if (at >= text.length) return undefined;
    if (text[at] === "\n") return { cells, end: at };
  }
}
