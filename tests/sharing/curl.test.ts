import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parseConsole } from "@/lib/console";
import { curlToConsole, requestsAsCode, requestsForClient } from "@/lib/console/curl";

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
    [String.raw`curl "h/t/_search?q=n:\[1+TO+5\]"`, "GET /t/_search?q=n:[1%20TO%205]"],
    [
      String.raw`printf '%s\n' '{"index":{}}' '{"a":1}' | curl h/_bulk --data-binary @-`,
      'POST /_bulk {"index":{}}{"a":1}',
    ],
    [
      String.raw`echo -e '{"index":{}}\n{"a":1}' | curl h/_bulk --data-binary @-`,
      'POST /_bulk {"index":{}}{"a":1}',
    ],
    [String.raw`curl h/t/_doc --data-raw $'{"a":"caf\xc3\xa9"}'`, 'POST /t/_doc {"a":"café"}'],
    ["curl --tls-max 1.2 --netrc-file a/b h/t/_search > out/a.json 2>&1", "GET /t/_search"],
    [`curl --json '{"size":' --json '1}' h/_search`, 'POST /_search {"size":1}'],
    [`curl h/_search -d @- <<< '{"size":1}'`, 'POST /_search {"size":1}'],
    [
      'curl ^"http://h/_search^" ^\n  --data-raw ^"^{^\\^"size^\\^":1^}^"',
      'POST /_search {"size":1}',
    ],
    ['curl h/_search -d "{""size"":1}"', 'POST /_search {"size":1}'],
    [`I=a\nexport N=7\ncurl h/$I/_search -d "{\\"size\\":$N}"`, 'POST /a/_search {"size":7}'],
    ["curl -XPUT ‘h/a’ -d ‘{“a”:1}’", 'PUT /a {"a":1}'],
  ])("%j", (text, request) => expect(requestsIn(text)).toEqual([request]));

  test("may hold several commands among comments and others", () => {
    const script = "# don't\nexport A=1\ncurl -XDELETE h/a; curl h/b && curl h/c";
    expect(requestsIn(script)).toEqual(["DELETE /a", "GET /b", "GET /c"]);
  });

  test.each([
    ["curl -XPUT h/a --next -XPOST h/a/_doc -d '{}'", ["PUT /a", "POST /a/_doc {}"]],
    ["curl -XPUT h/a h/b", ["PUT /a", "PUT /b"]],
    [
      "curl 'h/{a,b}/_doc/[1-2]'",
      ["GET /a/_doc/1", "GET /a/_doc/2", "GET /b/_doc/1", "GET /b/_doc/2"],
    ],
  ])("%j makes several requests", (text, requests) => expect(requestsIn(text)).toEqual(requests));

  test.each([
    ["curl --newer 7 h/a", 'not understood: "7"'],
    ["curl -F a=b h/a", "not understood"],
    ["curl h/$INDEX/_search", "in place of $INDEX"],
    ['curl h/_search -d "$(cat q.json)"', "in place of $(cat q.json)"],
    ["jq -c . a.json | curl h/_bulk --data-binary @-", 'came from "jq -c . a.json"'],
    ["curl h/_search -d @- < q.json", 'file "q.json"'],
    ["curl h/_search -d '{", "never closed"],
  ])("%j comes with a notice", (text, notice) => expect(curlToConsole(text)).toContain(notice));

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
    // An official client stops at an error, and Elastic's at a server that does not name itself.
    const isClient = /elasti|opensearch/.test(request.headers["user-agent"] ?? "");
    response.writeHead(isClient ? 200 : 400, { "x-elastic-product": "Elasticsearch" }).end();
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
    language: "curl" | "javascript" | "python" | ((address: string) => string),
    program: string,
    ...args: string[]
  ) {
    received = [];
    const child = spawn(program, args, {
      stdio: ["pipe", "ignore", "ignore"],
      env: { ...process.env, no_proxy: "127.0.0.1" },
    });
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const code =
      typeof language === "string"
        ? requestsAsCode(language, requests, address)
        : language(address);
    child.stdin.end(`${code}\n`);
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

  test.each([
    ["elasticsearch-9", "@elastic/elasticsearch"],
    ["opensearch-3", "@opensearch-project/opensearch"],
  ] as const)("for %s sends the same bytes through %s", async (dialect, client) => {
    const code = (address: string) => requestsForClient("javascript", requests, address, dialect);
    expect(code("")).toContain(`from "${client}"`);
    expect(await send(code, process.execPath, "--input-type=module")).toEqual(requests);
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
