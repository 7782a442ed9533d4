import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { openLink } from "@/lib/notebook/links";
import { cleanUp, COMMAND, newFolder, startMock, startServer } from "../server/support";
import { fixture, snippets } from "./support";

afterAll(cleanUp);

const fence = (info: string, text: string) => `\`\`\`${info}\n${text}\n\`\`\`\n`;

function folderOf(files: Record<string, string | Buffer>) {
  const folder = newFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function run(files: Record<string, string | Buffer>, ...flags: string[]) {
  const args = [...COMMAND.slice(1), "run", ...Object.keys(files), ...flags];
  return new Promise<{ status: unknown; out: string; err: string }>((resolve) =>
    execFile(COMMAND[0], args, { cwd: folderOf(files) }, (error, out, err) =>
      resolve({ status: error?.code ?? 0, out, err }),
    ),
  );
}

const jsonLines = (out: string) =>
  out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("scorebook run", () => {
  test("prints what the manual shows", async () => {
    const [page] = snippets("testing-docs.md", "markdown");
    const [session] = snippets("testing-docs.md", "shell-session");
    const { status, out } = await run({ "tutorial.md": page });
    expect(`$ npx scorebook run tutorial.md\n${out}`).toBe(`${session}\n`);
    expect(status).toBe(1);
  });

  test("passes pages that get what they expect, each on a fresh engine", async () => {
    const { status, out } = await run({
      "manual.md": snippets("notebooks.md", "markdown")[0],
      "frozen.md": Buffer.from(
        `\uFEFF${fixture("notebook.md").replaceAll("\n", "\r\n")}`,
        "utf16le",
      ),
      "foretold.md":
        fence("console", "GET /books/_search") + fence("console-result", '{"status": 404}'),
    });
    expect(out).toContain("5 requests, all as expected.");
    expect(status).toBe(0);
  });

  test("goes on past every kind of failure, and keeps --json to its lines", async () => {
    const page = [
      fence("console", 'GET /gone/_search\nPUT /a/_doc/1\n{"n": 9223372036854775807}'),
      fence("console", 'POST /a/_bulk\n{"index":{}}\n{"n":"many"}'),
      fence("console", "not a request"),
      fence("console fails", "GET /a/_doc/1"),
    ].join("");
    const { status, out, err } = await run(
      { "bad.md": "---\na: [\n---\n", "a.md": page },
      "absent.md",
      "--json",
    );
    expect(jsonLines(out).map((line) => `${line.status} ${line.method} ${line.path}`)).toEqual([
      ...["404 GET /gone/_search", "201 PUT /a/_doc/1", "200 POST /a/_bulk", "200 GET /a/_doc/1"],
    ]);
    expect(out).toContain('"_source":{"n":9223372036854775807}');
    for (const words of [
      ...[
        "not valid YAML",
        "index_not_found_exception",
        "1 of 1 items failed",
        "Expected a request",
      ],
      ...["expected a request to fail", 'uses the index "gone"', "no such file", "6 failures"],
    ]) {
      expect(err).toContain(words);
    }
    expect(status).toBe(1);
  });

  test("sends to --url, and says when nothing answers there", async () => {
    const mock = await startMock();
    const files = { "a.adoc": '[source,console]\n----\nGET /a/_search\n{"size": 1} <1>\n----\n' };
    expect(await run(files, "--url", `${mock.url}/base/`)).toMatchObject({ status: 0 });
    expect(mock.seen).toMatchObject([{ line: "GET /base/a/_search", body: '{"size": 1}' }]);
    mock.close();
    expect(await run(files, "--url", mock.url)).toMatchObject({
      status: 1,
      out: expect.stringContaining(`No answer from ${mock.url}`),
    });
  });
});

test("scorebook serve gives a folder's pages as they are now, and nothing else", async () => {
  const root = folderOf({
    "outside.md": "secret",
    "docs-other/page.md": "secret",
    "docs/.hidden/page.md": "secret",
    "docs/keys.txt": "secret",
    "docs/a.md": "# Last",
    "outside.png": "secret",
    "docs/b.md": "---\ntitle: Second\nnav_order: 1\n---\n",
    "docs/index.md": "# First",
    "docs/more/c d.adoc": "== Below",
  });
  const docs = join(root, "docs");
  symlinkSync(join(root, "outside.md"), join(docs, "link.md"));
  symlinkSync(join(root, "docs-other"), join(docs, "linked"));
  symlinkSync(join(docs, "keys.txt"), join(docs, "keys.md"));
  symlinkSync(join(docs, "keys.txt"), join(docs, "keys.png"));
  const picture = Buffer.from([0x89, 0x50, 0xff, 0]);
  writeFileSync(join(docs, "more/a b.PNG"), picture);
  const { http } = await startServer({ args: [docs] });
  expect(await http("GET", "/api/docs/more/a%20b.PNG")).toMatchObject({
    bytes: picture,
    headers: { "content-type": "image/png", "content-security-policy": "sandbox" },
  });
  const titles = async () =>
    (await http("GET", "/api/docs/")).json.pages.map(({ title }: { title: string }) => title);

  expect(await titles()).toEqual(["First", "Second", "Last", "Below"]);
  expect((await http("GET", "/api/docs/more/c%20d.adoc")).text).toBe("== Below");
  writeFileSync(join(docs, "a.md"), "# Changed");
  expect((await http("GET", "/api/docs/a.md")).text).toBe("# Changed");
  expect(await titles()).toContain("Changed");

  for (const path of [
    ...[
      "../outside.md",
      "%2e%2e%2foutside.md",
      "more/..%5c..%5coutside.md",
      join(root, "outside.md"),
    ],
    ...["keys.png", "%2e%2e%2foutside.png"],
    ...["link.md", "linked/page.md", "keys.txt", "keys.md", ".hidden/page.md", "a.md%00.md", "%zz"],
  ]) {
    expect([path, (await http("GET", `/api/docs/${path}`)).status]).toEqual([path, 404]);
  }
});

test("the manual's program makes a link that opens", () => {
  const input = snippets("sharing.md", "js")[0];
  const link = execFileSync(process.execPath, ["--input-type=module"], { input }).toString();
  expect(openLink(link)).toMatchObject({
    notebook: { datasets: ["books"], blocks: [{ source: "GET /books/_count" }] },
    isDamaged: false,
  });
});
