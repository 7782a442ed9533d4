import { printRequest } from "../console";
import { normalizeText } from "../file/encoding";
import { type CurlCall, readCurl } from "./read-curl";
import { readCommands } from "./shell-words";

const CURL_LINE = /^[ \t]*(?:[$%>] +|sudo +)?curl(?:\.exe)?\s|\| *curl\s/m;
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
  const calls = readCommands(withStraightQuotes(script))
    .flatMap((command) => readCurl(command) ?? [])
    .filter((call) => !onlySearchServers || isForSearchServer(call));
  return calls.length > 0 ? calls.map(printCall).join("\n\n") : undefined;
}

/** Blogs curl every quote. Where any quote is straight, the curly ones are data. */
function withStraightQuotes(script: string): string {
  return /['"]/.test(script) ? script : script.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
}

function isForSearchServer({ host, path, isDownload }: CurlCall): boolean {
  if (/:5601$/.test(host)) return false;
  if (/:92\d\d$/.test(host) || /^(?:\/[^/?]*){0,3}\/_[a-z]/.test(path)) return true;
  return !isDownload && /^(?:localhost(?::3000)?$|[$<{])|\.es\.|\.found\.io/.test(host);
}

function printCall(call: CurlCall): string {
  const request = printRequest({ ...call, path: call.path.replace(/\s/g, encodeURIComponent) });
  if (call.bodyFile === undefined) return request;
  return `${request}\n# The body was in the file ${JSON.stringify(call.bodyFile)}. Paste it here.`;
}
