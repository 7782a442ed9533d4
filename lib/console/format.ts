import { MAX_JSON_DEPTH } from "@/engine/json/parse";
import { takesLines } from "./body";
import { applyEdits, type PlainRequest, sections, type TextEdit } from "./parse";
import { nesting, type Token, tokenize } from "./tokens";

/** An object or a list stays on one line if that line is no longer than this: half a wide cell. */
const LINE_WIDTH = 56;
const INDENT = "  ";

/**
 * Lays out every body. Only white space changes, so comments, triple quotes and the digits of
 * numbers are kept. A body that is broken is left as it is.
 */
export function formatConsole(source: string): string {
  const edits: TextEdit[] = [];
  for (const { method, path, rest } of sections(source)) {
    if (!method || !path) continue;
    const name = source.slice(method.start, method.end).toUpperCase();
    edits.push({ start: method.start, end: path.start, insert: `${name} ` });
    const first = rest.findIndex((token) => token.kind !== "comment");
    const body = rest.slice(first, rest.findLastIndex((token) => token.kind !== "comment") + 1);
    const insert = layOut(source, body, takesLines(source.slice(path.start, path.end)));
    if (!insert) continue;
    const start = (rest[first - 1] ?? path).end;
    edits.push({ start, end: body[body.length - 1].end, insert: `\n${insert}` });
  }
  return applyEdits(source, edits);
}

/** A request in Console syntax, with its body laid out. */
export function printRequest({ method, path, body = "" }: PlainRequest): string {
  const text = layOut(body, tokenize(body), takesLines(path)) ?? body.trim();
  return text ? `${method} ${path}\n${text}` : `${method} ${path}`;
}

function layOut(source: string, tokens: readonly Token[], isLines: boolean): string | undefined {
  const widths = inlineWidths(source, tokens);
  if (!widths) return undefined;
  const open: boolean[] = []; // For each open bracket, whether its members get a line each.
  let text = "";
  let column = 0;
  tokens.forEach((token, index) => {
    const change = nesting(source, token);
    const isBroken = open.at(-1) ?? true;
    const previous = tokens[index - 1];
    if (previous) {
      const isBreak = breaksBetween(source, previous, token, isBroken, open.length);
      const margin = INDENT.repeat(open.length + Math.min(change, 0));
      const gap = isBreak ? margin : spaceBetween(source, previous, token);
      text += isBreak ? `\n${gap}` : gap;
      column = (isBreak ? 0 : column) + gap.length;
    }
    if (change > 0) {
      const width = widths[index];
      const fits = width === 2 || (open.length > 0 && column + width < LINE_WIDTH);
      open.push(isBroken && (isLines ? width === Infinity : !fits));
    } else if (change < 0) open.pop();
    text += source.slice(token.start, token.end);
    column += token.end - token.start;
  });
  return text;
}

function breaksBetween(
  source: string,
  previous: Token,
  token: Token,
  isBroken: boolean,
  depth: number,
): boolean {
  const wasBreak = source.slice(previous.end, token.start).includes("\n");
  if (token.kind === "comment") return wasBreak;
  if (previous.kind === "comment") return wasBreak;
  if (depth === 0) return true;
  return isBroken && (nesting(source, token) < 0 || "{[,".includes(source[previous.start]));
}

/** The gap between two tokens on one line: `{ "a": [1, 2] }`. */
function spaceBetween(source: string, previous: Token, token: Token): string {
  const before = source[previous.start];
  const after = source[token.start];
  if (token.kind === "comment") return " ";
  return ",:]".includes(after) || before === "[" || (before === "{" && after === "}") ? "" : " ";
}

/**
 * For each opening bracket, its width with all its members on one line, which is infinite if they
 * include a comment or a line break. `undefined` if the tokens cannot be JSON.
 */
function inlineWidths(source: string, tokens: readonly Token[]): number[] | undefined {
  const widths: number[] = [];
  const open: { index: number; column: number; obstacles: number }[] = [];
  let column = 0;
  let obstacles = 0;
  for (const [index, token] of tokens.entries()) {
    const text = source.slice(token.start, token.end);
    if (!isSound(token, text) || open.length > MAX_JSON_DEPTH) return undefined;
    if (token.kind === "comment" || text.includes("\n")) obstacles++;
    if (index > 0) column += spaceBetween(source, tokens[index - 1], token).length;
    const change = nesting(source, token);
    if (change > 0) open.push({ index, column, obstacles });
    column += text.length;
    if (change >= 0) continue;
    const opening = open.pop();
    if (!opening) return undefined;
    widths[opening.index] = obstacles > opening.obstacles ? Infinity : column - opening.column;
  }
  return open.length === 0 ? widths : undefined;
}

function isSound({ kind }: Token, text: string): boolean {
  if (kind === "other" || kind === "method") return false;
  if (kind !== "string" && kind !== "key") return true;
  if (text.startsWith('"""')) return text.length >= 6 && text.endsWith('"""');
  let backslashes = 0;
  while (text[text.length - 2 - backslashes] === "\\") backslashes++;
  return text.length > 1 && text.endsWith('"') && backslashes % 2 === 0;
}
