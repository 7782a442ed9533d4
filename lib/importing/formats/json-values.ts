import { EngineError } from "@/engine/errors/engine-error";
import { parseJson } from "@/engine/json/parse";
import type { Json } from "@/engine/json/value";
import { inMegabytes, MAX_VALUE_CHARACTERS } from "../source/limits";
import { type BadRow, ImportError } from "../source/source";
import { countLineFeeds, damageIn } from "../source/text";

/** The text of what should be one JSON value. */
export interface ValueText {
  readonly line: number;
  readonly text: string;
}

/** Blank lines, comments, Markdown fences, and the request line that Console puts above a bulk body. */
export const NOT_A_VALUE: RegExp = /^\s*(?:$|\/\/|#|```|~~~|(?:POST|PUT) \S*_bulk)/;

export function parseValue({ line, text }: ValueText): { readonly json: Json } | BadRow {
  const damage = damageIn(text);
  if (damage) return { line, problem: damage };
  try {
    return { json: parseJson(text) };
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const { place, hint } = error.details;
    const below = place && "offset" in place ? countLineFeeds(text.slice(0, place.offset)) : 0;
    return {
      line: line + below,
      problem: [error.message, hint?.replace(/\.$/, "")].filter(Boolean).join(". "),
    };
  }
}

function checkLength(text: string, line: number): void {
  if (text.length <= MAX_VALUE_CHARACTERS) return;
  throw new ImportError(
    `The JSON value on line ${line} is longer than the limit of ${inMegabytes(MAX_VALUE_CHARACTERS)}.`,
  );
}

/** A value on each line, so that a broken one spoils no other. */
export async function* valuesByLine(pieces: AsyncIterable<string>): AsyncGenerator<ValueText[]> {
  let unfinished = "";
  let line = 0;
  const valuesOf = (lines: readonly string[]): ValueText[] =>
    lines
      .map((text) => ({ line: ++line, text: text.trim().replace(/,$/, "") }))
      .filter(({ text }) => !NOT_A_VALUE.test(text));
  for await (const piece of pieces) {
    const lines = piece.split("\n");
    lines[0] = unfinished + lines[0];
    checkLength(lines[0], line + 1);
    unfinished = lines.pop() ?? "";
    yield valuesOf(lines);
  }
  yield valuesOf([unfinished]);
}

/** The items of a list, or values that follow one another, found by counting brackets. */
export async function* valuesByBrackets(
  pieces: AsyncIterable<string>,
): AsyncGenerator<ValueText[]> {
  let [line, firstLine, depth] = [1, 1, 0];
  let [isInList, isInValue, isInString, isEscaped, isInComment] = [
    false,
    false,
    false,
    false,
    false,
  ];
  let [held, previous] = ["", ""];
  for await (const piece of pieces) {
    const values: ValueText[] = [];
    let start = 0;
    const finish = (end: number): void => {
      const text = held + piece.slice(start, end);
      checkLength(text, firstLine);
      if (!NOT_A_VALUE.test(text)) values.push({ line: firstLine, text });
      [held, isInValue] = ["", false];
    };
    for (let at = 0; at < piece.length; previous = piece[at++]) {
      const character = piece[at];
      if (character === "\n") {
        // No string holds a line break, so one that was left open ends here.
        isInString = isInComment = isEscaped = false;
        if (isInValue && depth === 0) finish(at);
        line++;
      } else if (isInString) {
        isInString = isEscaped || character !== '"';
        isEscaped = !isEscaped && character === "\\";
      } else if (isInComment || character === "/") {
        isInComment ||= previous === "/";
      } else if (depth === 0 && (character === "," || character === "]")) {
        if (isInValue) finish(at);
        if (character === "]") isInList = false;
      } else if (!isInValue && !isInList && character === "[") {
        isInList = true;
      } else if (character > " ") {
        if (!isInValue) [isInValue, start, firstLine] = [true, at, line];
        if (character === '"') isInString = true;
        else if (character === "{" || character === "[") depth++;
        else if ((character === "}" || character === "]") && depth > 0 && --depth === 0)
          finish(at + 1);
      }
    }
    if (isInValue) checkLength((held += piece.slice(start)), firstLine);
    yield values;
  }
  if (depth > 0)
    throw new ImportError(
      `The JSON value that begins on line ${firstLine} never ends. The file is cut short, or lacks a bracket or a quotation mark.`,
    );
  if (isInList)
    throw new ImportError(
      `The file ends on line ${line}, before its list is closed. It may be cut short.`,
    );
  if (isInValue && !NOT_A_VALUE.test(held)) yield [{ line: firstLine, text: held }];
}
