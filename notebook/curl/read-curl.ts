import type { PlainRequest } from "../console";
import { expandEscapes, type ShellCommand } from "./shell-words";

export interface CurlCall extends PlainRequest {
  readonly host: string;
  /** The file that holds the body, which a pasted command does not bring along. */
  readonly bodyFile?: string;
  readonly isDownload: boolean;
}

const SHORT_NAMES = new Map(
  Object.entries({
    X: "request",
    d: "data",
    T: "upload-file",
    G: "get",
    I: "head",
    O: "remote-name",
  }),
);
const SHORT_WITH_VALUE = "AbcCdDeEFHKmoPQrTuUwxXyYz";
const LONG_WITH_VALUE =
  /^(?:request|url(?:-query)?|json|data(?:-\w+)?|upload-file|header|user(?:-agent)?|output|cookie(?:-jar)?|referer|ca(?:cert|path)|(?:cert|key)(?:-type)?|pass|proxy(?:-user)?|max-(?:time|redirs)|connect-(?:timeout|to)|retry(?:-delay|-max-time)?|write-out|aws-sigv4|resolve|form|config|noproxy|oauth2-bearer|dump-header|limit-rate)$/;
const PROMPTS = new Set(["$", "%", ">", "sudo", "time"]);

/** The request that a curl command makes. Its headers and credentials are left behind. */
export function readCurl(command: ShellCommand): CurlCall | undefined {
  const start = command.words.findIndex((word) => !PROMPTS.has(word));
  if (!/^(?:\S*\/)?curl(?:\.exe)?$/.test(command.words[start] ?? "")) return undefined;
  const options = readOptions(command.words.slice(start + 1));
  const valueOf = (wanted: string): string | undefined =>
    options.findLast(([name]) => name === wanted)?.[1];
  const url = options.find(([name]) => name === "url")?.[1];
  if (url === undefined) return undefined;

  const parts: string[] = [];
  let bodyFile: string | undefined;
  for (const [name, value] of options) {
    if (!/^(?:data|json|upload-file)/.test(name)) continue;
    const isFile = name !== "data-raw" && value.startsWith("@");
    const file = name === "upload-file" ? value : isFile ? value.slice(1) : undefined;
    const input = file === "-" ? standardInput(command) : undefined;
    if (file === undefined) parts.push(name === "data-urlencode" ? urlEncode(value) : value);
    else if (input === undefined) bodyFile = file;
    else parts.push(input);
  }

  const isQuery = valueOf("get") !== undefined;
  const hasBody = !isQuery && (parts.length > 0 || bodyFile !== undefined);
  let method = hasBody ? "POST" : "GET";
  if (valueOf("upload-file") !== undefined) method = "PUT";
  if (valueOf("head") !== undefined) method = "HEAD";
  const query = options.filter(([name]) => name === "url-query").map(([, text]) => urlEncode(text));
  return {
    ...splitUrl(url, isQuery ? [...query, ...parts] : query),
    method: valueOf("request")?.toUpperCase() ?? method,
    body: hasBody ? parts.join("&") : "",
    bodyFile,
    isDownload: valueOf("remote-name") !== undefined || valueOf("o") !== undefined,
  };
}

/** Pairs of a long name and a value, which is empty for a switch. A bare word is a `url`. */
function readOptions(words: readonly string[]): [string, string][] {
  const options: [string, string][] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word.startsWith("--")) {
      const [, name, value] = /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
      options.push([name, value ?? (LONG_WITH_VALUE.test(name) ? (words[++at] ?? "") : "")]);
    } else if (word.startsWith("-")) {
      for (let letter = 1; letter < word.length; letter++) {
        const hasValue = SHORT_WITH_VALUE.includes(word[letter]);
        const value = hasValue ? word.slice(letter + 1) || (words[++at] ?? "") : "";
        options.push([SHORT_NAMES.get(word[letter]) ?? word[letter], value]);
        if (hasValue) break;
      }
    } else {
      options.push(["url", word]);
    }
  }
  return options;
}

function standardInput({ input, pipedFrom }: ShellCommand): string | undefined {
  const [program, ...words] = pipedFrom?.words ?? [];
  if (program === "echo") return words.filter((word) => !/^-[ne]+$/.test(word)).join(" ");
  if (program === "printf" && words[0] === "%s") return words[1];
  if (program === "printf") return expandEscapes(words.at(-1) ?? "");
  return input ?? pipedFrom?.input;
}

function urlEncode(pair: string): string {
  const valueStart = pair.indexOf("=") + 1;
  const value = new URLSearchParams({ v: pair.slice(valueStart) }).toString().slice("v=".length);
  return pair.slice(0, valueStart) + value.replaceAll("+", "%20");
}

function splitUrl(url: string, query: readonly string[]): { host: string; path: string } {
  const [, host, rest] = /^(?:\w+:\/\/)?(?:[^/?@]*@)?([^/?]*)([^#]*)/s.exec(url) ?? [];
  const path = rest.replace(/^\/api\/engine(?=[/?]|$)/, "").replace(/^\/?/, "/");
  if (query.length === 0) return { host, path };
  return { host, path: `${path}${path.includes("?") ? "&" : "?"}${query.join("&")}` };
}
