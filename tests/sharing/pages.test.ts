import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseConsole } from "@/lib/console";
import { type Notebook, printNotebook } from "@/lib/notebook/file";
import { findMissingIndices, openPage, sampleCell } from "@/lib/notebook/pages";
import { notebooks } from "./arbitraries";

const fence = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\`\n`;
const listing = (language: string, text: string, notes = "") =>
  `[source,${language}]\n------\n${text}\n------\n${notes}\n\n`;
const cellsOf = ({ blocks }: Notebook) => blocks.filter((block) => block.kind === "cell");
const proseOf = ({ blocks }: Notebook) =>
  blocks.flatMap((block) => (block.kind === "prose" ? block.markdown : [])).join("\n\n");
const requestsOf = (page: string, name?: string) =>
  cellsOf(openPage(page, name))
    .flatMap(({ source }) => parseConsole(source).requests)
    .map(({ method, path, body }) => `${method} ${path} ${body.replace(/\s/g, "")}`.trim());

describe("a Markdown page", () => {
  test.each([
    ["a json fence with a method", fence("json", "# Count\nGET owls/_count"), "GET /owls/_count"],
    ["a fence in a list", `1. Do:\n\n     \`\`\`json\n     GET /a\n     \`\`\`\n`, "GET /a"],
    ["a fence in a quotation", "> ```json\n> GET /a\n> ```", "GET /a"],
    ["callouts", fence("console", 'PUT /a <1>\n{"b": "<2>"} <2> <3>'), 'PUT /a {"b":"<2>"}'],
    [
      "Liquid's raw",
      fence("json", 'PUT /a\n{"b":{% raw %}"{{c}}"{% endraw %}}'),
      'PUT /a {"b":"{{c}}"}',
    ],
    [
      "Liquid's capture",
      "{% capture rest %}\nGET /a\n{% endcapture %}\n{% capture py %}x{% endcapture %}",
      "GET /a",
    ],
    ["curl", fence("bash", "curl -XPUT localhost:9200/a -d '{}' <1>"), "PUT /a {}"],
    ["an indented block", "Do:\n\n    curl localhost:9200/a\n\nDone.", "GET /a"],
    ["raw HTTP", fence("http", "PUT /a HTTP/1.1\nHost: h\n\n{}"), "PUT /a {}"],
    ["a search body", fence("json", '{"query":{"ids":{}}}'), 'GET /_search {"query":{"ids":{}}}'],
    ["a query alone", fence("js", '{"term":{"a":1}}'), 'GET /_search {"query":{"term":{"a":1}}}'],
    ["a query member", fence("", '"query":{"ids":{}}'), 'GET /_search {"query":{"ids":{}}}'],
  ])("has a cell for %s", (_, page, request) =>
    expect(requestsOf(page, "a.md")).toEqual([request]),
  );

  test.each([
    ["an answer", fence("json", '{"took":1,"hits":{"hits":[]}}')],
    ["part of an answer", fence("json", '{"aggregations":{"a":{"buckets":{"b":{}}}}}')],
    ["an aggregation alone", fence("json", '{"terms":{"field":"a"}}')],
    ["a document", fence("json", '{"query":"owls"}')],
    ["a download", fence("bash", "curl -O https://example.com/owls.zip")],
    ["SQL", fence("sql", "DELETE FROM old_owls")],
    ["a shell session", fence("console", "$ ls")],
    ["a comment", `<!--\n${fence("json", "GET /a")}-->`],
    ["a quoted fence", `\`\`\`\`md\n${fence("console", "GET /a")}\`\`\`\``],
  ])("has no cell for %s", (_, page) => expect(cellsOf(openPage(page, "a.md"))).toEqual([]));

  test("loses its generator's markup and keeps its words", () => {
    const page = openPage(
      `---\ntitle: Owls\ncanonical_url: https://docs.example/latest/owls/\n---\n# Owls at night
See [hawks]({{site.url}}{{site.baseurl}}/hawks/) and \`{% this %}\`.
{% include copy.html %}

Mind the claws.
{: .warning}

<details markdown="block">\n<summary>\nMore\n</summary>\n{: .small}\n\nHoot.\n</details>`,
    );
    expect(page.title).toBe("Owls at night");
    expect(proseOf(page)).toBe(
      "See [hawks](https://docs.example/latest/hawks/) and `{% this %}`.\n\n> [!WARNING] Warning\n> Mind the claws.\n\nHoot.",
    );
  });
});

describe("an AsciiDoc page", () => {
  test("has a cell for each request, with its set-up first and its teardown last", () => {
    const page = [
      `////\n${listing("console", "DELETE /a", "// TEARDOWN")}////\n`,
      listing("console", "GET /a/_count"),
      listing("js", 'GET /a/_search\n{"size": 1} <1>', "// CONSOLE"),
      listing("js", '{"query": {"ids": {}}}', "// TESTRESPONSE"),
      listing("js", "GET /a/_search\n{ ... }", "// NOTCONSOLE"),
      `////\n${listing("console", "PUT /a", "// TESTSETUP")}////\n`,
      "[source,sh]\n----\ncurl localhost:9200/b\n---------\n// NOTCONSOLE\n",
    ].join("");
    expect(requestsOf(page)).toEqual([
      ...["PUT /a", "GET /a/_count", 'GET /a/_search {"size":1}', "GET /b", "DELETE /a"],
    ]);
  });

  test("keeps its place past rules that open no listing", () => {
    const page = `Owls\n----\n\n${listing("text", "name\n----\nbarn")}${listing("js", "GET /a")}`;
    expect(requestsOf(page)).toEqual(["GET /a"]);
  });

  test("keeps what its tests expect", () => {
    const page =
      listing("console", "GET /a", "// TEST[catch:missing]") +
      listing("console-result", '{"id": "x", "n": 1} <1>', '// TESTRESPONSE[s/"x"/$body.id/]');
    expect(cellsOf(openPage(page))).toEqual([
      { kind: "cell", source: "GET /a", meta: "fails", expected: '{"id": ..., "n": 1}' },
    ]);
  });

  test("has its prose in Markdown", () => {
    const page = openPage(`[[owls]]\n=== Owls\n:bird: owl\n
An *{bird}* is no <<hawks,\`hawk\`>>: see https://example.com[this].\n
[float]\n==== Kinds\n\n. barn\n\n<1> A note.\n\n|===\n|Name |Size\n|barn |small\nand pale\n|===`);
    expect(page.title).toBe("Owls");
    expect(proseOf(page).split(/\n+/)).toEqual([
      "An **owl** is no `hawk`: see [this](https://example.com).",
      ...["## Kinds", "1. barn", "1. A note."],
      ...["| Name | Size |", "| --- | --- |", "| barn | small and pale |"],
    ]);
  });
});

test("a notebook file opens as it was saved", () => {
  fc.assert(
    fc.property(notebooks, (notebook) => {
      expect(openPage(printNotebook(notebook), "a.md")).toEqual(notebook);
    }),
    { seed: 5, numRuns: 50 },
  );
});

test("bare requests open as one cell", () => {
  expect(requestsOf("GET /a\n\nGET /b", "export.txt")).toEqual(["GET /a", "GET /b"]);
});

describe("an index that a page assumes", () => {
  const missing = (source: string, provided: string[] = []) =>
    findMissingIndices(openPage(fence("console", source)), provided);

  test.each([
    ["GET /a,b*,books/_search", ["a"]],
    ["POST /a/_search\nPUT /a", ["a"]],
    ["PUT /a/_mapping\n{}", ["a"]],
    ["DELETE /a\nPUT /a/_doc/1\n{}\nGET /a/_search", []],
    ['POST /_bulk\n{"index":{"_index":"a"}}\n{}\nPUT /a/_alias/b\nGET /a,b/_count', []],
  ])("is found in %j", (source, names) => {
    expect(missing(source, ["books"]).map(({ name }) => name)).toEqual(names);
  });

  test("is offered documents that its queries find", () => {
    const [index] = missing(
      'GET /owls/_search\n{"query":{"bool":{"must":[{"match":{"call":{"query":"hoot"}}},{"terms":{"age":[3,7]}}]}}}',
    );
    const [bulk] = parseConsole(sampleCell(index).source).requests;
    expect(bulk.path).toBe("/owls/_bulk?refresh");
    expect(bulk.body).toContain(
      '{"call":"hoot","age":3}\n{"index":{"_id":"2"}}\n{"call":"hoot","age":7}',
    );
  });
});
