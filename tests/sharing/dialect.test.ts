import { describe, expect, it } from "vitest";
import { hostedNotebook } from "@/components/embed/hosted-notebook";
import { dialectOf, type Notebook, parseNotebook, printNotebook } from "@/lib/notebook/file";
import { embedSnippets, linkTo, notebookForCell, openLink } from "@/lib/notebook/links";
import { historyBefore, historyKey } from "@/lib/notebook/run";
import { runNotebook } from "@/lib/notebook/run/headless";
import { fixture } from "./support";

const text = fixture("notebook-with-dialect.md", "v2");
const notebook = parseNotebook(text);

async function versionOf(one: Notebook): Promise<string> {
  const [run] = await runNotebook({ ...one, blocks: [{ kind: "cell", source: "GET /" }] });
  return JSON.parse(run.exchanges[0].answer.body).version.number;
}

describe("a notebook's dialect", () => {
  it("is read from a frozen file and link, and printed as it was", () => {
    expect(notebook.dialect).toBe("elasticsearch-9");
    expect(printNotebook(notebook)).toBe(text);
    const link = fixture("link-with-dialect.txt", "v2").trim();
    expect(openLink(link)).toEqual({ notebook, isDamaged: false });
  });

  it("is OpenSearch 2 in what the first release stored", async () => {
    const released = parseNotebook(fixture("notebook.md"));
    expect(dialectOf(released)).toBe("opensearch-2");
    expect(await versionOf(released)).toMatch(/^2\.19/);
  });

  it("chooses the engine that runs it", async () => {
    expect(await versionOf(notebook)).toMatch(/^9\.5/);
    expect(await versionOf({ ...notebook, dialect: "opensearch-3" })).toMatch(/^3\.5/);
  });

  it("is part of what an answer depends on", () => {
    const key = (one: Notebook) => historyKey(historyBefore(one, 1));
    expect(key(notebook)).not.toBe(key({ ...notebook, dialect: "opensearch-3" }));
  });

  it("goes with one cell's link and embed", () => {
    const one = notebookForCell(notebook, 1);
    expect(openLink(linkTo("", "play", one))?.notebook.dialect).toBe("elasticsearch-9");
    const { address, script } = embedSnippets("", one, "auto");
    expect(openLink(address)?.notebook.dialect).toBe("elasticsearch-9");
    expect(script).toContain('<scorebook-cell fresh dialect="elasticsearch-9"');
  });

  it("is, on a host page, the last that a cell's attribute names", () => {
    const hosted = (...names: (string | undefined)[]) =>
      hostedNotebook(
        names.map((dialect) => ({
          source: "",
          datasets: "",
          variables: "",
          strict: false,
          dialect,
        })),
      );
    expect(dialectOf(hosted(undefined))).toBe("opensearch-2");
    expect(hosted("elasticsearch-9", "opensearch-3", "").dialect).toBe("opensearch-3");
    expect(() => hosted("solr")).toThrow(/no dialect "solr"/);
  });

  it.each([
    ["solr", /no dialect "solr".*elasticsearch-9, opensearch-3, opensearch-2/],
    ["constructor", /no dialect "constructor"/],
    ["[opensearch-2]", /"dialect" must be text/],
  ])("cannot be %s", (name, message) => {
    expect(() => parseNotebook(`---\ndialect: ${name}\n---\n`)).toThrow(message);
  });
});
