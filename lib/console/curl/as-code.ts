import type { DialectName } from "@/engine/dialects/names";
import { type PlainRequest, takesLines } from "..";

export type CodeLanguage = "curl" | "javascript" | "python";
export type ClientLanguage = Exclude<CodeLanguage, "curl">;

/** How a product's official clients are named, and differ. */
interface Clients {
  readonly npmPackage: string;
  readonly pythonModule: string;
  readonly pythonClass: string;
  /** What sends a request that is given as text, below the Python client. */
  readonly pythonSend: string;
}

const OPENSEARCH_CLIENTS: Clients = {
  npmPackage: "@opensearch-project/opensearch",
  pythonModule: "opensearchpy",
  pythonClass: "OpenSearch",
  pythonSend: "transport.perform_request",
};

const CLIENTS: Readonly<Record<DialectName, Clients>> = {
  "elasticsearch-9": {
    npmPackage: "@elastic/elasticsearch",
    pythonModule: "elasticsearch",
    pythonClass: "Elasticsearch",
    pythonSend: "perform_request",
  },
  "opensearch-3": OPENSEARCH_CLIENTS,
  "opensearch-2": OPENSEARCH_CLIENTS,
};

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
  const calls = callsOf(requests, server);
  if (language === "curl") return calls.map(asCurl).join("\n\n");
  if (language === "python") return [PYTHON_START, ...calls.map(asPython)].join("\n\n");
  return calls
    .map((call, index) => asJavaScript(call, calls.length > 1 ? index + 1 : ""))
    .join("\n\n");
}

/** The same through the server's official client, by its general method, which takes any request. */
export function requestsForClient(
  language: ClientLanguage,
  requests: readonly PlainRequest[],
  server: string,
  dialect: DialectName,
): string {
  const { npmPackage, pythonModule, pythonClass, pythonSend } = CLIENTS[dialect];
  const calls = callsOf(requests, "");
  const address = JSON.stringify(server);
  const parts =
    language === "python"
      ? [
          `from ${pythonModule} import ${pythonClass}`,
          `client = ${pythonClass}(${address})`,
          ...calls.map((call) => asPythonClient(call, pythonSend)),
        ]
      : [
          `import { Client } from "${npmPackage}";`,
          `const client = new Client({ node: ${address} });`,
          ...calls.map((call, index) =>
            asJavaScriptClient(call, calls.length > 1 ? index + 1 : ""),
          ),
        ];
  return parts.join("\n\n");
}

function callsOf(requests: readonly PlainRequest[], server: string): Call[] {
  return requests.map(({ method, path, body = "" }) => ({
    method,
    url: server + escapePath(path),
    body,
    contentType: takesLines(path) ? "application/x-ndjson" : "application/json",
  }));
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
    lines.push(
      `  headers: { "Content-Type": "${contentType}" },`,
      `  body: ${javaScriptText(body)},`,
    );
  }
  return [...lines, "});", `console.log(${name}.status, await ${name}.text());`].join("\n");
}

function asJavaScriptClient({ method, url, body, contentType }: Call, suffix: number | ""): string {
  const name = `response${suffix}`;
  const members = [`method: "${method}"`, `path: ${JSON.stringify(url)}`];
  if (body) members.push(`body: ${javaScriptText(body)}`);
  const request = `{\n${members.map((member) => `  ${member},\n`).join("")}}`;
  const headers = `{ "content-type": "${contentType}", accept: "application/json" }`;
  const options = body ? `, {\n  headers: ${headers},\n}` : "";
  return `const ${name} = await client.transport.request(${request}${options});\nconsole.log(${name});`;
}

function javaScriptText(text: string): string {
  return `\`${escapeControls(text.replace(/[\\`]|\$(?=\{)/g, "\\$&"))}\``;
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
  if (body) values.push(pythonText(body));
  if (body && contentType !== "application/json") values.push(`"${contentType}"`);
  return `send(${values.join(", ")})`;
}

function asPythonClient({ method, url, body, contentType }: Call, send: string): string {
  const values = [JSON.stringify(method), JSON.stringify(url)];
  if (body) {
    const headers = `{"content-type": "${contentType}", "accept": "application/json"}`;
    values.push(`headers=${headers}`, `body=${pythonText(body)}`);
  }
  return `response = client.${send}(\n${values.map((value) => `    ${value},\n`).join("")})\nprint(response)`;
}

function pythonText(text: string): string {
  return `'''${escapeControls(text.replace(/[\\']/g, "\\$&"))}'''`;
}

function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\x${hex(control.charCodeAt(0))}`);
}

function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}
