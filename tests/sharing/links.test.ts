import { deflateRawSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import lzString from "lz-string";
import { describe, expect, test } from "vitest";
import { EMPTY_NOTEBOOK, NotebookError, parseNotebook } from "@/lib/notebook/file";
import { linkTo, MAX_LINK_BYTES, notebookForCell, openLink } from "@/lib/notebook/links";
import { awkwardText, notebooks } from "./arbitraries";

const SITE = "https://scorebook.example";
const cell = (source: string) => ({ kind: "cell", source }) as const;
const zlibLink = (text: string | Buffer) => `#v1=${deflateRawSync(text).toString("base64url")}`;
const kibanaLink = (text: string) =>
  `?load_from=data:text/plain,${lzString.compressToEncodedURIComponent(text)}`;

const LONG = {
  ...EMPTY_NOTEBOOK,
  title: "Long",
  blocks: Array.from({ length: 30 }, (_, n) => cell(`PUT /a/_doc/${n}\n{"n": ${n ** 7}}`)),
};

function attempt(address: string) {
  try {
    return openLink(address);
  } catch (error) {
    if (error instanceof NotebookError) return error;
    throw error;
  }
}

describe("a link", () => {
  test("gives back any notebook, and zlib alone can read it", () => {
    fc.assert(
      fc.property(notebooks, (notebook) => {
        const link = linkTo(SITE, "play", notebook);
        expect(link).toMatch(/^https:\/\/scorebook\.example\/play#v1=[\w-]+$/);
        expect(openLink(link)).toEqual({ notebook, isDamaged: false });
        const file = inflateRawSync(Buffer.from(link.split("=")[1], "base64url")).toString();
        expect(parseNotebook(file)).toEqual(notebook);
      }),
      { seed: 5, numRuns: 100 },
    );
  });

  test("made by zlib opens, also wrapped by mail or ending a sentence", () => {
    const link = zlibLink("```console\nGET /café\n```");
    for (const address of [link, `${link}).`, `${link.slice(0, 12)}%0A${link.slice(12)}`]) {
      expect(openLink(address)).toMatchObject({
        notebook: { blocks: [cell("GET /café")] },
        isDamaged: false,
      });
    }
  });

  test("that is cut shows the cells before the cut", () => {
    const link = linkTo(SITE, "play", LONG);
    const opened = openLink(link.slice(0, -100));
    expect(opened?.isDamaged).toBe(true);
    expect(opened?.notebook.blocks.slice(0, 15)).toEqual(LONG.blocks.slice(0, 15));
  });

  test("never passes for whole when it was cut or changed", () => {
    const link = linkTo("", "play", LONG);
    for (let at = "/play#v1=".length; at < link.length; at += at < 60 ? 1 : 5) {
      const changed = link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1);
      for (const opened of [attempt(link.slice(0, at)), attempt(changed)]) {
        if (!(opened instanceof Error) && !opened?.isDamaged)
          expect(opened?.notebook).toEqual(LONG);
      }
    }
  });

  test("opens at the limit and is refused past it", () => {
    expect(openLink(zlibLink(Buffer.alloc(MAX_LINK_BYTES, "a")))?.isDamaged).toBe(false);
    expect(() => openLink(zlibLink(Buffer.alloc(MAX_LINK_BYTES + 1, "a")))).toThrow(
      /limit of 16 MB/,
    );
  });

  test("of a later format, or of nothing readable, says so", () => {
    expect(() => openLink("#v2=abc")).toThrow(/newer Scorebook/);
    expect(() => openLink("#v1=")).toThrow(/cut short or corrupt/);
    expect(openLink("/play#site:content")).toBeUndefined();
  });

  test("to a cell holds the writes above it and the variables that they use", () => {
    const write = cell("PUT /a/_doc/${id}\n{}");
    const notebook = {
      ...EMPTY_NOTEBOOK,
      datasets: ["books"],
      variables: new Map(Object.entries({ id: "7", secret: "x" })),
      blocks: [
        { kind: "prose", markdown: "Words" } as const,
        ...[write, cell("POST /a/_search"), cell("GET /a/_count"), cell("DELETE /${secret}")],
      ],
    };
    expect(notebookForCell(notebook, 2)).toEqual({
      ...notebook,
      datasets: [],
      variables: new Map([["id", "7"]]),
      blocks: [write, cell("GET /a/_count")],
    });
  });
});

describe("a Kibana link", () => {
  test("gives back whatever lz-string packed", () => {
    fc.assert(
      fc.property(awkwardText, fc.integer({ min: 1, max: 30 }), (text, times) => {
        const source = `GET /${text.repeat(times)}x`;
        const opened = openLink(`/app/dev_tools#/console${kibanaLink(source)}`);
        expect(opened).toMatchObject({ notebook: { blocks: [cell(source)] }, isDamaged: false });
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  test("that is cut shows its start", () => {
    const opened = openLink(kibanaLink("GET /books/_search\n{ }\nGET /other/_count").slice(0, -12));
    expect(opened).toMatchObject({
      notebook: { blocks: [{ source: expect.stringMatching(/^GET \/books\/_search/) }] },
      isDamaged: true,
    });
  });

  test("to a remote file is not fetched", () => {
    expect(() => openLink("?load_from=https://example.com/a.console")).toThrow(/does not fetch/);
  });
});
