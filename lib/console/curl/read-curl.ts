import { clip } from "../../text/wording";
import { type PlainRequest, takesLines } from "..";
import { printedBy } from "./escapes";
import { type Option, readOptions } from "./options";
import type { ShellCommand } from "./shell-words";

export interface CurlCall extends PlainRequest {
  readonly host: string;
  readonly isDownload: boolean;
  /** Sentences on what was not understood, or cannot come along with a pasted command. */
  readonly notices: readonly string[];
}

const BEFORE_PROGRAM = /^(?:[$%>#]|sudo|time|PS|\S*[$>#]|\w+=.*)$/s;
/** Unlike a word of prose, or the value of an option that is not known. */
const ADDRESS =
  /^(?:\w+:\/\/|localhost\b|[$<]|\[[\da-f:]+\]|[\w.@:{}-]*(?::\d|\/)|\d+(?:\.\d+){3}$)/i;
const NOT_UNDERSTOOD = /^(?:form|form-string|config|variable|expand-.*|request-target)$/;
const GLOB = /(?<![\\$])\{([^{}"]*,[^{}"]*)\}|(?<!\\)\[(\d{1,9})-(\d{1,9})\]/;
const MAX_GLOBBED = 100;

/** The requests that a curl command makes. Its headers and credentials are left behind. */
export function readCurl(command: ShellCommand): CurlCall[] {
  const start = command.words.findIndex((word) => !BEFORE_PROGRAM.test(word));
  if (!/^(?:\S*\/)?curl(?:\.exe)?$/.test(command.words[start] ?? "")) return [];
  return readOptions(command.words.slice(start + 1)).flatMap((group) => callsOf(group, command));
}

function callsOf(options: readonly Option[], command: ShellCommand): CurlCall[] {
  const valuesOf = (...wanted: string[]): string[] =>
    options.filter(([name]) => wanted.includes(name)).map(([, value]) => value);
  const has = (name: string): boolean => valuesOf(name).length > 0;
  const words = valuesOf("url", "word");
  // A lone word is a host, as it is not in "curl is handy".
  const isLone = words.length === 1 && options.length > 1;
  const urls = words.filter((word) => isLone || ADDRESS.test(word));

  const notices = new Set<string>();
  const unused = [
    ...words.filter((word) => !urls.includes(word)),
    ...options.flatMap(([name, value]) => (NOT_UNDERSTOOD.test(name) ? `--${name} ${value}` : [])),
  ];
  if (unused.length > 0)
    notices.add(`This was not understood: ${JSON.stringify(unused.join(" "))}.`);
  if (command.hasOpenQuote) notices.add("A quotation mark in the command is never closed.");
  const { data, hasLostLines } = readData(options, command, notices);

  const isQuery = has("get") && data !== undefined;
  const body = isQuery ? "" : (data ?? "");
  let method = data === undefined || isQuery ? "GET" : "POST";
  if (has("upload-file")) method = "PUT";
  if (has("head")) method = "HEAD";
  method = valuesOf("request").at(-1)?.toUpperCase() ?? method;
  const query = [...(isQuery ? [data] : []), ...valuesOf("url-query").map(urlEncode)];
  const isDownload = has("remote-name") || has("output");

  return urls
    .flatMap((url) => (has("globoff") ? url : expandGlobs(url, notices)))
    .map((url) => {
      const { host, path } = splitUrl(url, query);
      const unknown = [...command.unexpanded, ...(command.pipedFrom?.unexpanded ?? [])]
        .filter((written) => path.includes(written) || body.includes(written))
        .map((written) => `The shell would put a value in place of ${written}.`);
      const joined =
        hasLostLines && takesLines(path)
          ? [
              "With -d @, curl drops the line breaks, and a server refuses that. They are kept here.",
            ]
          : [];
      return { host, path, method, body, isDownload, notices: [...notices, ...unknown, ...joined] };
    });
}

function readData(
  options: readonly Option[],
  command: ShellCommand,
  notices: Set<string>,
): { data?: string; hasLostLines: boolean } {
  let data: string | undefined;
  let hasLostLines = false;
  for (const [name, value] of options) {
    if (!/^(?:data|json|upload-file)/.test(name)) continue;
    const isFile = name !== "data-raw" && value.startsWith("@");
    const file = name === "upload-file" ? value : isFile ? value.slice(1) : undefined;
    let part = name === "data-urlencode" ? urlEncode(value) : value;
    if (file !== undefined) {
      const isInput = file === "-" || file === "/dev/stdin";
      const input = isInput ? standardInput(command) : undefined;
      if (input === undefined) {
        const source = isInput ? inputSource(command) : `was in the file ${JSON.stringify(file)}`;
        notices.add(`The body ${source}. Paste it here.`);
      } else hasLostLines ||= name === "data" || name === "data-ascii";
      part = input ?? "";
    }
    data = data === undefined ? part : data + (name === "json" ? "" : "&") + part;
  }
  return { data, hasLostLines };
}

function standardInput({ input, pipedFrom }: ShellCommand): string | undefined {
  if (input !== undefined || !pipedFrom) return input;
  const words = pipedFrom.words.slice(pipedFrom.words[0] === "$" ? 1 : 0);
  return words.join(" ") === "cat" ? pipedFrom.input : printedBy(words);
}

function inputSource({ inputFile, pipedFrom }: ShellCommand): string {
  if (inputFile) return `was in the file ${JSON.stringify(inputFile)}`;
  return `came from ${pipedFrom ? JSON.stringify(clip(pipedFrom.words.join(" "), 200)) : "standard input"}`;
}

/** curl makes several URLs of `{a,b}` and `[1-3]`, unless a backslash comes before the bracket. */
function expandGlobs(url: string, notices: Set<string>): string[] {
  const done: string[] = [];
  const pending = [url];
  for (let next; (next = pending.pop()) !== undefined;) {
    const glob = GLOB.exec(next);
    if (!glob) {
      done.push(next.replace(/\\([[\]{}])/g, "$1"));
      continue;
    }
    const [whole, list, from, to] = glob;
    const length = Math.min(Number(to) - Number(from) + 1, MAX_GLOBBED + 1);
    const items =
      list?.split(",") ??
      Array.from({ length }, (_, at) => String(Number(from) + at).padStart(from.length, "0"));
    if (items.length === 0 || done.length + pending.length + items.length > MAX_GLOBBED) {
      notices.add(`curl would make a request for each of ${whole}.`);
      return [url];
    }
    const [before, after] = [next.slice(0, glob.index), next.slice(glob.index + whole.length)];
    pending.push(...items.reverse().map((item) => before + item + after));
  }
  return done;
}

function urlEncode(pair: string): string {
  const valueStart = pair.indexOf("=") + 1;
  const value = new URLSearchParams({ v: pair.slice(valueStart) }).toString().slice("v=".length);
  return pair.slice(0, valueStart) + value;
}

function splitUrl(url: string, query: readonly string[]): { host: string; path: string } {
  const [, host, rest] = /^(?:\w+:\/\/)?(?:[^/?@]*@)?([^/?]*)([^#]*)/s.exec(url) ?? [];
  const path = rest.replace(/^\/api\/engine(?=[/?]|$)/, "").replace(/^\/?/, "/");
  if (query.length === 0) return { host, path };
  return { host, path: `${path}${path.includes("?") ? "&" : "?"}${query.join("&")}` };
}
