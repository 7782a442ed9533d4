import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { cleanUp, COMMAND, newFolder, startMock, startServer } from "../server/support";
import { snippets } from "../sharing/support";

afterAll(cleanUp);

/** Runs a command line in a folder whose `queries/` holds the files. */
function scorebook(line: string, files: Record<string, string>, env = {}) {
  const cwd = newFolder();
  mkdirSync(join(cwd, "queries"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, "queries", name), text);
  const options = { cwd, env: { ...process.env, ...env } };
  return new Promise<{ status: unknown; out: string; err: string }>((resolve) =>
    execFile(COMMAND[0], [COMMAND[1], ...line.split(" ")], options, (error, out, err) =>
      resolve({ status: error?.code ?? 0, out, err }),
    ),
  );
}

const page = (...cells: string[]) =>
  cells.map((cell) => `\`\`\`console\n${cell}\n\`\`\`\n`).join("");
const writtenFor = (dialect: string, text: string) => `---\ndialect: ${dialect}\n---\n${text}`;
const WRITE = 'POST /owls/_doc\n{"name": "barn owl"}';
const SEARCH = 'GET /owls/_search\n{"query": {"match": {"name": "owl"}}}';

test("a page's dialect is honoured, and --dialect wins", async () => {
  const files = { "a.md": writtenFor("opensearch-3", page("GET /")), "b.md": page("GET /") };
  const majors = async (flags: string) =>
    (await scorebook(`run queries --json${flags}`, files)).out.match(/(?<="number":")\d/g);
  expect(await majors("")).toEqual(["3", "2"]);
  expect(await majors(" --dialect elasticsearch-9")).toEqual(["9", "9"]);
});

test.each([
  ["run queries --dialect solr", /Allowed choices are elasticsearch-9, opensearch-3/],
  ["run queries --dialect opensearch-3 --compare opensearch-3", /are both opensearch-3/],
  ["run queries --compare opensearch-3 --url URL", /cannot be used with option '--url/],
  ["run queries --dialect opensearch-3 --url URL", /cannot change what the server at --url is/],
  ["load a.csv --index a --dialect opensearch-3 --url URL/api/opensearch-2", /cannot change/],
])("%s is refused", async (line, message) => {
  const mock = await startMock();
  const { status, err } = await scorebook(line.replace("URL", mock.url), { "a.md": page(SEARCH) });
  expect(err).toMatch(message);
  expect([status, mock.seen]).toEqual([1, []]);
});

test("--compare also takes a folder's files of bare requests", async () => {
  const files = { "a.md": page(WRITE, SEARCH), "b.console": `${WRITE}\n\n${SEARCH}\n` };
  const { status, out } = await scorebook("run queries --compare opensearch-3", files);
  expect([status, out]).toEqual([0, expect.stringContaining("b.console")]);
});

test("load and run reach a dialect of a server, with its token", async () => {
  const env = { SCOREBOOK_TOKEN: "a-token" };
  const { url } = await startServer({ env });
  const files = { "owls.csv": "name,span\nbarn owl,89\ntawny owl,99\n", "a.md": page(SEARCH) };
  const flags = `--url ${url}/api/engine --dialect elasticsearch-9`;
  expect((await scorebook(`load queries/owls.csv --index owls ${flags}`, files, env)).status).toBe(
    0,
  );
  const answer = async (base: string) =>
    JSON.parse((await scorebook(`run queries --json --url ${url}/api/${base}`, files, env)).out);
  expect((await answer("elasticsearch-9")).body.hits.total.value).toBe(2);
  expect((await answer("engine")).status).toBe(404);
});

test("on a cluster a write is followed by a refresh, which --json leaves out", async () => {
  const cluster = await startMock((request, response) => {
    if (request.url?.endsWith("_refresh")) response.writeHead(403).end("not allowed");
    else response.end('{"_index":"owls"}');
  });
  const line = `run queries --json --url ${cluster.url}`;
  const env = { SCOREBOOK_TOKEN: "a-token" };
  const { out, err } = await scorebook(line, { "a.md": page(WRITE, SEARCH) }, env);
  expect(cluster.seen.map(({ line }) => line)).toEqual([
    ...["POST /owls/_doc", "POST /owls/_refresh", "GET /owls/_search"],
  ]);
  expect(cluster.seen[0].headers).not.toHaveProperty("authorization");
  expect(out.trim().split("\n")).toHaveLength(2);
  expect(err).toContain("The refresh failed: not allowed");
});

describe("--compare", () => {
  const upgrade = (files: Record<string, string>, flags = "") =>
    scorebook(`run queries --compare opensearch-3${flags}`, files);

  test("prints what the manual shows", async () => {
    const [text] = snippets("comparing.md", "markdown");
    const [session] = snippets("comparing.md", "shell-session");
    const line = "run queries --dialect opensearch-2 --compare opensearch-3";
    const { status, out } = await scorebook(line, { "owls.md": text });
    expect(`$ npx scorebook ${line}\n${out}`).toBe(`${session}\n`);
    expect(status).toBe(1);
  });

  test("a common factor is reported once for all pages, and passes", async () => {
    const files = { "a.md": page(WRITE, SEARCH, SEARCH), "b.md": page(WRITE, SEARCH) };
    const { status, out, err } = await upgrade(files, " --json");
    for (const text of [out, err]) expect(text.match(/2\.2 times lower/g)).toHaveLength(1);
    expect(JSON.parse(out)).toMatchObject({
      totals: { same: 2, scaled: 3, different: 0, unknown: 0 },
      factors: [{ factor: 2.2, requests: 3 }],
      pages: [{ from: "opensearch-2" }, { requests: [{ cell: 1 }, { verdict: "scaled" }] }],
    });
    expect(status).toBe(0);
  });

  test.each([
    ["what follows a write that Scorebook lacks", ["PUT /_snapshot/a\n{}", "GET /_count"], 2],
    ["a search of an index that neither has", [SEARCH], 1],
    ["old syntax, which is not rewritten", [WRITE, 'GET /_search\n{"query":{"filtered":{}}}'], 1],
  ])("it cannot tell for %s", async (_name, cells, unknown) => {
    const { status, out } = await upgrade({ "a.md": page(...cells) }, " --json");
    expect(JSON.parse(out).totals).toMatchObject({ different: 0, unknown });
    expect(status).toBe(2);
  });

  test("a page that cannot be compared fails, and the others run", async () => {
    const { status, out } = await upgrade({
      "a.md": page("not a request"),
      "b.md": writtenFor("opensearch-3", page(WRITE)),
      "c.md": page(WRITE),
    });
    expect(out).toMatch(/Cell 1: Expected a request[^]*runs as opensearch-3 already/);
    expect(out).toContain("1 request: 1 the same, 0 different.\n2 pages could not be run.");
    expect(status).toBe(1);
  });
});
