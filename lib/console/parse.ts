import type { Span } from "@/engine/json";
import { type BodyPiece, buildBody, takesLines } from "./body";
import { METHODS, type Token, tokenize } from "./tokens";
import { substitute, type Variables } from "./variables";

/** What a `Target` is sent. */
export interface PlainRequest {
  readonly method: string;
  readonly path: string;
  readonly body?: string;
}

/** A request as it is sent, and where its parts stand in the text that it was read from. */
export interface ConsoleRequest extends PlainRequest {
  /** Empty if there is none. */
  readonly body: string;
  /** From the method to the end of the body. */
  readonly span: Span;
  readonly pathSpan: Span;
  /** Empty, at the end of the path, if there is no body. */
  readonly bodySpan: Span;
  /** Read by `sourceSpan`. */
  readonly pieces: readonly BodyPiece[];
}

export interface TextEdit extends Span {
  readonly insert: string;
}

export interface QuickFix {
  readonly label: string;
  /** In order, and not overlapping. */
  readonly edits: readonly TextEdit[];
}

/** Text that is no request, or only the sketch of one. Mistakes within a body are left for the target to report. */
export interface ConsoleProblem {
  readonly message: string;
  readonly hint: string;
  readonly span: Span;
  readonly fix?: QuickFix;
}

export interface ParsedConsole {
  readonly requests: readonly ConsoleRequest[];
  readonly problems: readonly ConsoleProblem[];
}

/** The tokens of one request: its method, its path if it has one, and all up to the next method. */
export interface Section {
  readonly method?: Token;
  readonly path?: Token;
  readonly rest: Token[];
}

const MAX_GAPS = 20;
const GAP = /^(?:\.{3,}|…+)$/;
const NO_VARIABLES: Variables = new Map();

/** The first section holds whatever comes before any request. */
export function sections(source: string): Section[] {
  const found: Section[] = [{ rest: [] }];
  for (const token of tokenize(source)) {
    const last = found.length - 1;
    if (token.kind === "method") found.push({ method: token, rest: [] });
    else if (token.kind === "path") found[last] = { ...found[last], path: token };
    else found[last].rest.push(token);
  }
  return found;
}

/** Reads Kibana Console syntax. It never throws. */
export function parseConsole(source: string, variables: Variables = NO_VARIABLES): ParsedConsole {
  const requests: ConsoleRequest[] = [];
  const problems: ConsoleProblem[] = [];
  for (const { method, path, rest } of sections(source)) {
    const first = rest.find((token) => token.kind !== "comment");
    const last = rest.findLast((token) => token.kind !== "comment");
    if (!method) {
      if (first) problems.push(strayText(source, first));
    } else if (!path) {
      problems.push({
        message: "This request has no path",
        hint: "Write one after the method, as in GET /_search.",
        span: { start: method.start, end: method.end },
      });
    } else {
      const sentPath = normalPath(substitute(source.slice(path.start, path.end), variables));
      const { text, pieces } = buildBody(source, rest, variables, takesLines(sentPath));
      problems.push(...gapsIn(source, rest).slice(0, MAX_GAPS));
      const end = last?.end ?? path.end;
      requests.push({
        method: source.slice(method.start, method.end).toUpperCase(),
        path: sentPath,
        body: text,
        span: { start: method.start, end },
        pathSpan: { start: path.start, end: path.end },
        bodySpan: { start: first?.start ?? end, end },
        pieces,
      });
    }
  }
  return { requests, problems };
}

/** Adds the leading slash, drops a pasted origin, and escapes what a URL cannot hold as it is. */
function normalPath(typed: string): string {
  const path = typed
    .replace(/^https?:\/\/[^/?]*/i, "")
    .replace(/<[ -;=?-~]*>/g, encodeURIComponent)
    .replace(/[\s#]/g, encodeURIComponent)
    // As in Kibana, a plus in the query is a plus. Sent bare, it would be read as a space.
    .replace(/\?.*/, (query) => query.replaceAll("+", "%2B"));
  return path.startsWith("/") ? path : `/${path}`;
}

/** Each `...` that stands for something that its author left out. */
function gapsIn(source: string, tokens: readonly Token[]): ConsoleProblem[] {
  const code = tokens.filter(({ kind }) => kind !== "comment");
  return code.flatMap(({ kind, start, end }, at) => {
    if (kind !== "other" || !GAP.test(source.slice(start, end))) return [];
    const [before, after] = [code[at - 1], code[at + 1]].map(
      (token) => token && source[token.start],
    );
    const isLast = after === "}" || after === "]";
    const isFirst = before === "{" || before === "[" || before === ",";
    const edit = {
      start: before === "," && isLast ? code[at - 1].start : start,
      end: after === "," && isFirst ? code[at + 1].end : end,
      insert: "",
    };
    return {
      message: "This body is a sketch: something was left out here",
      hint: "Write what the dots stand for, or take them out.",
      span: { start, end },
      fix: before === ":" ? undefined : { label: "Take the dots out", edits: [edit] },
    };
  });
}

function strayText(source: string, { start, end }: Token): ConsoleProblem {
  if (source[start] === "{") {
    return {
      message: "This body has no request line",
      hint: "Put a method and a path on the line above it, as in GET /books/_search.",
      span: { start, end },
      fix: { label: "Add GET /_search", edits: [{ start, end: start, insert: "GET /_search\n" }] },
    };
  }
  return {
    message: `Expected a request, but found [${source.slice(start, Math.min(end, start + 40))}]`,
    hint: `A request starts with ${METHODS.join(", ")} and a path. Start a comment with #.`,
    span: { start, end },
  };
}

export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let text = "";
  let at = 0;
  for (const { start, end, insert } of edits) {
    text += source.slice(at, start) + insert;
    at = end;
  }
  return text + source.slice(at);
}
