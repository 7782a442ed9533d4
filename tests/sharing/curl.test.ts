import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parseConsole } from "@/notebook/console";
import { curlToConsole, requestsAsCode } from "@/notebook/curl";

const requestsIn = (text: string) =>
  parseConsole(curlToConsole(text) ?? "").requests.map(({ method, path, body }) =>
    `${method} ${path} ${body.replace(/\s*\n\s*|(?<=[:,{]) | (?=})/g, "")}`.trim(),
  );

describe("pasted curl", () => {
  test.each([
    ["curl localhost:9200", "GET /"],
    [
      `$ curl -XPUT 'localhost:9200/a/_doc/1' -d '{"n":9223372036854775807}'`,
      'PUT /a/_doc/1 {"n":9223372036854775807}',
    ],
    [
      `curl -sku me:secret "https://u:p@h/a/_search?q=x&size=1" \\\n -H 'A: b'`,
      "GET /a/_search?q=x&size=1",
    ],
    ["curl h/_search?pretty&size=1 | jq .", "GET /_search?pretty&size=1"],
    [`curl --url=$ES/a/_count --json '{"q":"it'\\''s"}'`, `POST /a/_count {"q":"it's"}`],
    [`curl h/a/_doc --data-raw $'{"q":"it\\'s \\u00e9"}'`, `POST /a/_doc {"q":"it's é"}`],
    [`curl.exe -X POST h/a/_doc ^\r\n -d "{\\"a\\":1}"`, 'POST /a/_doc {"a":1}'],
    [
      `curl h/_bulk --data-binary @- <<'EOF'\n{"index":{}}\n{"a":1}\nEOF`,
      'POST /_bulk {"index":{}}{"a":1}',
    ],
    [`echo '{"a":1}' | curl h/a/_doc -d @-`, 'POST /a/_doc {"a":1}'],
    [`curl -G h/_search --data-urlencode 'q=a b&c'`, "GET /_search?q=a%20b%26c"],
    ["curl -I http://localhost:3000/api/engine/a", "HEAD /a"],
    ["curl -XPUT ‘h/a’ -d ‘{“a”:1}’", 'PUT /a {"a":1}'],
  ])("%j", (text, request) => expect(requestsIn(text)).toEqual([request]));

  test("may hold several commands among comments and others", () => {
    const script = "# don't\nexport A=1\ncurl -XDELETE h/a; curl h/b && curl h/c";
    expect(requestsIn(script)).toEqual(["DELETE /a", "GET /b", "GET /c"]);
  });

  test("names the file that held a body", () => {
    expect(curlToConsole("curl h/_bulk --data-binary @docs.json")).toContain('file "docs.json"');
  });

  test.each(['GET /a\n{"text": """\ncurl h/b\n"""}', "curly hair", "curl --version"])(
    "is not found in %j",
    (text) => expect(curlToConsole(text)).toBeUndefined(),
  );
});

describe("copied code", () => {
  let received: object[] = [];
  const server = createServer(async (request, response) => {
    const body = (await buffer(request)).toString();
    received.push({ method: request.method, path: decodeURIComponent(request.url ?? ""), body });
    response.writeHead(400).end();
  });
  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => void server.close());

  const text = fc
    .array(
      fc.oneof(
        fc.constantFrom(..."'\"\\`$!@\n\r\t\0 []{}*", "'''", "$(echo x)", "${HOME}", "\\n", "\\c"),
        fc.constant("9223372036854775807"),
        fc.string({ unit: "binary", maxLength: 3 }),
      ),
    )
    .map((parts) => parts.join(""));
  const request = fc.record({
    method: fc.constantFrom("GET", "POST", "PUT", "DELETE"),
    path: text.map((query) => `/a/_search?q=${query.replaceAll("%", "")}`),
    body: text,
  });
  const requests = [
    ...fc.sample(request, { seed: 5, numRuns: 25 }),
    { method: "HEAD", path: "/a", body: "" },
    { method: "POST", path: "/_bulk", body: '{"a":"é"}\n'.repeat(20_000) },
  ];

  async function send(
    language: "curl" | "javascript" | "python",
    program: string,
    ...args: string[]
  ) {
    received = [];
    const child = spawn(program, args, {
      stdio: ["pipe", "ignore", "ignore"],
      env: { ...process.env, no_proxy: "127.0.0.1" },
    });
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    child.stdin.end(`${requestsAsCode(language, requests, address)}\n`);
    expect(await once(child, "exit")).toEqual([0, null]);
    return received;
  }

  test.each(["sh", "bash"])("as curl, run by %s, sends the same bytes", async (shell) => {
    expect(await send("curl", shell)).toEqual(requests);
  });

  test("as Python sends the same bytes", async () => {
    expect(await send("python", "python3", "-")).toEqual(requests);
  });

  test("as JavaScript sends the same bytes, with POST where fetch refuses GET", async () => {
    const sent = requests.map((r) => (r.method === "GET" && r.body ? { ...r, method: "POST" } : r));
    expect(await send("javascript", process.execPath, "--input-type=module")).toEqual(sent);
  });

  test("as curl can be pasted back", () => {
    fc.assert(
      fc.property(text, (value) => {
        const body = JSON.stringify({ value });
        const curl = requestsAsCode(
          "curl",
          [{ method: "PUT", path: "/a/_doc/1", body }],
          "http://h",
        );
        const [pasted] = parseConsole(curlToConsole(curl) ?? "").requests;
        expect(JSON.parse(pasted.body)).toEqual({ value });
      }),
      { seed: 5 },
    );
  });
});
