import { nesting, takesLines, tokenize } from "../../console";
import { curlExtent, curlToConsole } from "../../console/curl";
import { normalizeText } from "../../text/encoding";

/** A run of lines: a request or curl command, as Console text, or else what lies between them. */
export interface Passage {
  readonly isRequest: boolean;
  readonly text: string;
}

export interface LooseRequest {
  readonly source: string;
  /** The words before it on its first line. */
  readonly lead: string;
  /** The number of the line after it. */
  readonly end: number;
}

/** Stricter than in a listing, since a sentence may begin with "GET" or "Put". */
const METHOD_AND_PATH = [
  /(?:GET|POST|PUT|DELETE|HEAD|PATCH)[ \t]+(?:[^\s?]+\?\w+=.*|(?=[^\sA-Z]|[^\s/]*\/)\S+(?<![.,:!]))/,
  /(?:[Gg]et|[Pp]ost|[Pp]ut|[Dd]elete)[ \t]+(?=\/|(?:[^\s/]*\/)?_)\S+(?<![.,:!?])/,
].map(({ source }) => source);
const REQUEST_LINE = new RegExp(
  `^\\s*(?:${METHOD_AND_PATH.join("|")})(?: HTTP/[\\d.]+)?(?:\\s*$|\\s+(?:[{#]|//))`,
);
const CURL_LINE = /^\s*(?:\S*[$%>] +|sudo +)?(?:curl(?:\.exe)?\s|(?:echo|printf|cat)\s)/;
const ASSIGNMENT = /^\s*(?:\$ )?(?:export +)?[A-Za-z_]\w*=(?:[^\s'"]*|'[^']*'|"[^"]*")\s*$/;
/** As in "I ran this: curl …". */
const LEAD = /^[A-Za-z][^`{]{0,200}?:\s+(?=`?(?:curl|GET|POST|PUT|DELETE|HEAD) )/;
const SENTENCE = /^\s*[\p{L}][\p{L}'’]*[,.!?]?(?: +[^\s:{"]|\s*$)/u;
const COMMENT = /^\s*(?:#|\/\/|\/\*.*\*\/\s*$|$)/;
const FENCE = /^\s*(?:```|~~~)/;

/** Finds requests that stand among prose with nothing to mark them, as in a forum's question. */
export class LooseRequests {
  /** The shell variables that have been set so far. */
  private readonly assignments: string[] = [];
  /** The end of the last command that made no request, whose lines need no second look. */
  private passed: number = 0;

  /** With `isPage`, a request has lines of its own, and curl must call a search server. */
  constructor(
    private readonly lines: readonly string[],
    private readonly isPage: boolean,
  ) {}

  /** The one that begins on this line, if any. Lines are to be asked about in order. */
  at(start: number): LooseRequest | undefined {
    if (start < this.passed) return undefined;
    const line = this.lines[start];
    if (ASSIGNMENT.test(line) && this.assignments.length < 100) this.assignments.push(line);
    const lead = this.isPage ? "" : (LEAD.exec(line)?.[0] ?? "");
    const rest = line.slice(lead.length);
    const first = this.isPage ? rest : rest.replace(/^\s*`([^`]+)`\.?\s*$/, "$1");
    const isRequest = REQUEST_LINE.test(first);
    if (!isRequest && !CURL_LINE.test(first)) return undefined;

    const lines = [first, ...this.lines.slice(start + 1, this.limit(start))];
    const { text, length } = isRequest ? consoleExtent(lines) : curlExtent(lines);
    const source = isRequest
      ? text
      : curlToConsole([...this.assignments, text].join("\n"), this.isPage);
    if (source === undefined) this.passed = start + length;
    return source === undefined ? undefined : { source, lead: lead.trim(), end: start + length };
  }

  /** Where the next request or fence begins, so that one left open cannot swallow it. */
  private limit(start: number): number {
    let isInString = false;
    for (let at = start + 1; at < this.lines.length; at++) {
      const [above, line] = [this.lines[at - 1], this.lines[at]];
      if (above.split('"""').length % 2 === 0) isInString = !isInString;
      if (FENCE.test(line)) return at;
      if (isInString || /[|\\]\s*$/.test(above)) continue;
      if (REQUEST_LINE.test(line) || CURL_LINE.test(line)) return at;
      if (above.trim() === "" && SENTENCE.test(line)) return at;
    }
    return this.lines.length;
  }
}

/** A request line, and the lines that are its body. */
function consoleExtent(lines: readonly string[]): { text: string; length: number } {
  const headers = lines.slice(1).findIndex((line) => !/^[A-Z][\w-]+: \S/.test(line));
  const isHttp = / HTTP\/[\d.]+\s*$/.test(lines[0]);
  const skipped = isHttp ? (headers < 0 ? lines.length - 1 : headers) : 0;
  const text = [lines[0].replace(/ HTTP\/[\d.]+\s*$/, ""), ...lines.slice(1 + skipped)].join("\n");
  const [, path, ...tokens] = tokenize(text);
  const isLines = takesLines(text.slice(path?.start, path?.end));
  let [end, depth, hasBody] = [path?.end ?? 0, 0, false];
  for (const token of tokens) {
    if (token.kind === "comment") continue;
    const gap = text.slice(end, token.start);
    const change = nesting(text, token);
    if (gap.includes("\n")) {
      const ahead = text.slice(token.start, token.start + 200).split("\n", 1)[0];
      // Without this, an answer that is quoted below would be taken for a second body.
      const opens = text[token.start] === "{" && (!hasBody || isLines);
      const goesOn =
        opens || change < 0 || /^(?:[,"“]\s*$|,|["“]\w+["”]\s*:|\.\.\.\s*$)/.test(ahead);
      if (depth > 0 ? token.kind === "other" && SENTENCE.test(ahead) : !goesOn) break;
    }
    depth += change;
    hasBody = true;
    end = token.end;
  }
  const lineEnd = text.indexOf("\n", end);
  const own = (lineEnd < 0 ? text : text.slice(0, lineEnd)).split("\n");
  const margin = new RegExp(`^[ \\t]{0,${own[0].search(/\S/)}}`);
  return {
    text: own.map((line) => line.replace(margin, "")).join("\n"),
    length: own.length + skipped,
  };
}

export function passagesOf(text: string): Passage[] {
  const lines = normalizeText(text).split("\n");
  const requests = new LooseRequests(lines, false);
  const passages: Passage[] = [];
  for (let at = 0; at < lines.length;) {
    const found = requests.at(at);
    if (!found || found.lead) passages.push({ isRequest: false, text: found?.lead ?? lines[at] });
    if (found) passages.push({ isRequest: true, text: found.source });
    at = found?.end ?? at + 1;
  }
  return passages;
}

/** Whether a line between requests is for people to read, and no comment or shell setting. */
export function isProse({ isRequest, text }: Passage): boolean {
  return !isRequest && !COMMENT.test(text) && !ASSIGNMENT.test(text);
}

/**
 * What text with curl commands becomes in a cell: requests, and all else as comments. Any other
 * text gives nothing, and is to stay as it is.
 */
export function withCurlAsRequests(text: string): string | undefined {
  const passages = passagesOf(text);
  const isRewritten = ({ isRequest, text: source }: Passage): boolean =>
    isRequest && !text.includes(source.split("\n", 1)[0]);
  if (!text.includes("curl") || !passages.some(isRewritten)) return undefined;
  return passages
    .filter(
      (passage) =>
        passage.isRequest || !(FENCE.test(passage.text) || ASSIGNMENT.test(passage.text)),
    )
    .map(({ isRequest, text }) =>
      isRequest ? `${text}\n` : COMMENT.test(text) ? text : `# ${text}`,
    )
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}

/** Whether text is neither a link nor a page, and has no request in it. */
export function isPlainWords(text: string): boolean {
  const hasMarkup = /^\s*(?:https?:|```|~~~|---|[#=]+ |[[{])/m.test(text);
  return !hasMarkup && !passagesOf(text).some(({ isRequest }) => isRequest);
}
