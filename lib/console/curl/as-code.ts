import { type PlainRequest, takesLines } from "..";

export type CodeLanguage = "curl" | "javascript" | "python";

interface Call {
  readonly method: string;
  readonly url: string;
  readonly body: string;
  readonly contentType: string;
}

/** Linux allows one argument 128 kB, and a character takes up to three bytes. */
const MAX_ARGUMENT_LENGTH = 40_000;
/** What a terminal or a source file would not carry unchanged. */
const CONTROLS = /[\u0000-\u0008\u000b-\u001f\u007f]/g;
/** The APIs that take a body with GET, and mean the same with POST. */
const READS_BODY =
  /\/_(?:m?search|count|analyze|mget|explain|validate|m?termvectors|rank_eval|field_caps|render|simulate|scripts\/painless|scorebook)\b/;

/** A program that sends the requests to `server`. Bodies stay text, so every digit is kept. */
export function requestsAsCode(
  language: CodeLanguage,
  requests: readonly PlainRequest[],
  server: string,
): string {
  const calls = requests.map(({ method, path, body = "" }) => ({
    method,
    url: server + escapePath(path),
    body,
    contentType: takesLines(path) ? "application/x-ndjson" : "application/json",
  }));
  if (language === "curl") return calls.map(asCurl).join("\n\n");
  if (language === "python") return [PYTHON_START, ...calls.map(asPython)].join("\n\n");
  return calls
    .map((call, index) => asJavaScript(call, calls.length > 1 ? index + 1 : ""))
    .join("\n\n");
}

function escapePath(path: string): string {
  return path.replace(/[^\w\-.~!$&'()*+,;=:@/?%]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => `%${hex(byte)}`).join(""),
  );
}

function asCurl({ method, url, body, contentType }: Call): string {
  // With -X HEAD, curl would wait for a body.
  if (method === "HEAD") return `curl --head ${shellQuote(url)}`;
  const start = `curl -X ${method} ${shellQuote(url)}`;
  if (!body) return start;
  const head = `${start} \\\n  -H 'Content-Type: ${contentType}' \\\n `;
  if (body.length <= MAX_ARGUMENT_LENGTH && body.search(CONTROLS) < 0) {
    return `${head} --data-raw ${shellQuote(body)}`;
  }
  const escaped = body
    .replaceAll("\\", "\\\\")
    .replace(CONTROLS, (control) => `\\0${control.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `printf '%b' ${shellQuote(escaped)} | ${head} --data-binary @-`;
}

function shellQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function asJavaScript({ method, url, body, contentType }: Call, suffix: number | ""): string {
  // fetch sends no body with GET or HEAD.
  const verb = method === "GET" && body && READS_BODY.test(url.split("?", 1)[0]) ? "POST" : method;
  const name = `response${suffix}`;
  const lines = [`const ${name} = await fetch(${JSON.stringify(url)}, {`, `  method: "${verb}",`];
  if (body && verb !== "GET" && verb !== "HEAD") {
    const literal = escapeControls(body.replace(/[\\`]|\$(?=\{)/g, "\\$&"));
    lines.push(`  headers: { "Content-Type": "${contentType}" },`, `  body: \`${literal}\`,`);
  }
  return [...lines, "});", `console.log(${name}.status, await ${name}.text());`].join("\n");
}

const PYTHON_START = `from urllib.error import HTTPError
from urllib.request import Request, urlopen


def send(method, url, body="", content_type="application/json"):
    request = Request(url, body.encode() or None, {"Content-Type": content_type}, method=method)
    try:
        response = urlopen(request)
    except HTTPError as error:
        response = error
    print(response.status, response.read().decode())
`;

function asPython({ method, url, body, contentType }: Call): string {
  const values = [JSON.stringify(method), JSON.stringify(url)];
  if (body) values.push(`'''${escapeControls(body.replace(/[\\']/g, "\\$&"))}'''`);
  if (body && contentType !== "application/json") values.push(`"${contentType}"`);
  return `send(${values.join(", ")})`;
}

function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\x${hex(control.charCodeAt(0))}`);
}

function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}
