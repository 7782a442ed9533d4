import { nesting, type Token, TRIPLE_QUOTE } from "./tokens";
import { substitute, substituteInString, type Variables } from "./variables";

/** From `body` on, the body's text comes from `source`, and reaches no further than `sourceEnd`. */
export interface BodyPiece {
  readonly body: number;
  readonly source: number;
  sourceEnd: number;
  /** Whether offsets advance together, as they do unless the text was rewritten. */
  readonly isVerbatim: boolean;
}

export interface Body {
  readonly text: string;
  readonly pieces: readonly BodyPiece[];
}

/** Whether the API at this path reads one JSON value a line. */
export function takesLines(path: string): boolean {
  return /(?:^|\/)(?:_bulk|_msearch(?:\/template)?|_scorebook\/fallback)\/?$/.test(
    path.split("?", 1)[0],
  );
}

/**
 * The text to send: comments dropped, triple quotes and variables written out, and all else as it
 * was typed, mistakes included. With `isLines`, each value is joined onto a line of its own.
 */
export function buildBody(
  source: string,
  tokens: readonly Token[],
  variables: Variables,
  isLines: boolean,
): Body {
  const code = tokens.filter((token) => token.kind !== "comment");
  // With a bracket amiss, a brace in the first column starts a value, so the mistake stays in its own.
  const isBalanced = code.reduce((depth, token) => depth + nesting(source, token), 0) === 0;
  const pieces: BodyPiece[] = [];
  let text = "";
  let depth = 0;
  let previous: Token | undefined;
  let comments: Token[] = [];

  function append(sent: string, start: number, end: number): void {
    const isVerbatim = sent.length === end - start && source.startsWith(sent, start);
    const last = pieces.at(-1);
    if (isVerbatim && last?.isVerbatim && last.sourceEnd === start) last.sourceEnd = end;
    else pieces.push({ body: text.length, source: start, sourceEnd: end, isVerbatim });
    text += sent;
  }

  for (const token of tokens) {
    if (token.kind === "comment") {
      comments.push(token);
      continue;
    }
    if (previous && previous.end < token.start) {
      let gap = source.slice(previous.end, token.start);
      if (comments.length > 0) gap = gapWithout(source, comments, token);
      if (!isBalanced && source.startsWith("\n{", token.start - 1)) depth = 0;
      if (isLines && gap.includes("\n")) gap = depth > 0 ? " " : "\n";
      append(gap, previous.end, token.start);
    }
    append(sentText(source, token, variables), token.start, token.end);
    depth += nesting(source, token);
    previous = token;
    if (comments.length > 0) comments = [];
  }
  return { text: isLines && text ? `${text}\n` : text, pieces };
}

/** What stands in for white space that held comments: the next token keeps its indentation. */
function gapWithout(source: string, comments: readonly Token[], next: Token): string {
  const after = source.slice(comments[comments.length - 1].end, next.start);
  if (after.includes("\n")) return after.slice(after.lastIndexOf("\n"));
  let before = comments[0].start;
  while (source[before - 1] === " " || source[before - 1] === "\t") before--;
  return source.slice(before - 1, next.start).includes("\n") ? "\n" : " ";
}

function sentText(source: string, token: Token, variables: Variables): string {
  const text = source.slice(token.start, token.end);
  if (token.kind === "variable") return substitute(text, variables);
  if (token.kind !== "string" && token.kind !== "key") return text;
  if (!text.startsWith(TRIPLE_QUOTE)) {
    return token.kind === "key"
      ? substitute(text, variables, (value) => JSON.stringify(value).slice(1, -1))
      : substituteInString(text, variables);
  }
  const isClosed = text.length >= 6 && text.endsWith(TRIPLE_QUOTE);
  if (!isClosed) return JSON.stringify(text.slice(3)).slice(0, -1);
  return JSON.stringify(substitute(withoutEdgeLines(text.slice(3, -3)), variables));
}

/** Like Kibana, drops the line breaks that only set the text apart from its triple quotes. */
function withoutEdgeLines(text: string): string {
  const lines = text.split("\n");
  if (lines.length === 1) return text;
  const first = lines.findIndex((line) => line.trim() !== "");
  const last = lines.findLastIndex((line) => line.trim() !== "");
  return lines.slice(first, last + 1).join("\n");
}
