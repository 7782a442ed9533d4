import { printRequest } from "..";
import { normalizeText } from "../../text/encoding";
import { withPosixQuoting } from "./escapes";
import { type CurlCall, readCurl } from "./read-curl";
import { readCommands } from "./shell-words";

const CURL_LINE = /^[ \t]*(?:\S*[$%>] +|sudo +)?curl(?:\.exe)?\s|\| *curl\s/m;
const REQUEST_LINE = /^[ \t]*(?:GET|POST|PUT|DELETE|HEAD|PATCH)[ \t]+\S/m;

/**
 * Rewrites the curl commands in `text` as Console requests, or gives nothing if it has none. With
 * `onlySearchServers`, a command that downloads a file or calls some other service is passed over.
 */
export function curlToConsole(
  text: string,
  onlySearchServers: boolean = false,
): string | undefined {
  const script = normalizeText(text);
  const firstCurl = script.search(CURL_LINE);
  if (firstCurl < 0 || REQUEST_LINE.test(script.slice(0, firstCurl).split("'", 1)[0])) {
    return undefined;
  }
  const calls = readCommands(withPosixQuoting(script))
    .flatMap(readCurl)
    .filter((call) => !onlySearchServers || isForSearchServer(call));
  return calls.length > 0 ? calls.map(printCall).join("\n\n") : undefined;
}

/** The command that begins these lines, and how many of them it takes. */
export function curlExtent(lines: readonly string[]): { text: string; length: number } {
  // A forum may drop the backslashes that joined a command's lines.
  const isCutOff = (at: number): boolean =>
    /^\s*(?:--?[a-zA-Z]|['"]\{)/.test(lines[at] ?? "") && !/[\\^`]\s*$/.test(lines[at - 1]);
  let joined = lines.length > 0 ? lines[0] : "";
  let at = 1;
  for (; isCutOff(at) || /[\\^`]\s*$/.test(lines[at - 1] ?? ""); at++)
    joined += `${isCutOff(at) ? " \\" : ""}\n${lines[at] ?? ""}`;
  const all = [joined, ...lines.slice(at)].join("\n");
  // Apostrophes in the prose below must not make the command's curly quotes look like data.
  const isCurly = /[‘“]/.test(joined) && !/['"]/.test(joined);
  const straight = isCurly ? all.replace(/[‘’]/g, "'").replace(/[“”]/g, '"') : all;
  const script = withPosixQuoting(straight.replace(/\^\n\n/g, "^\n^\n"));
  const end = readCommands(script).find(({ lineEnd }) => lineEnd)?.lineEnd;
  const { length } = script.slice(0, end).trimEnd().split("\n");
  return { text: straight.split("\n").slice(0, length).join("\n"), length };
}

function isForSearchServer({ host, path, isDownload }: CurlCall): boolean {
  if (/:5601$/.test(host)) return false;
  if (/:92\d\d$/.test(host) || /^(?:\/[^/?]*){0,3}\/_[a-z]/.test(path)) return true;
  return !isDownload && /^(?:localhost(?::3000)?$|[$<{])|\.es\.|\.found\.io/.test(host);
}

function printCall(call: CurlCall): string {
  // In a URL's query a plus is a space, and in Console it is a plus.
  const path = call.path
    .replace(/\s/g, encodeURIComponent)
    .replace(/\?.*/, (query) => query.replaceAll("+", "%20"));
  return [printRequest({ ...call, path }), ...call.notices.map((notice) => `# ${notice}`)].join(
    "\n",
  );
}
