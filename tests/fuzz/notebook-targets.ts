// Endless streams of attempts on the readers of text, links and files.
import assert from "node:assert/strict";
import { gzipSync } from "fflate";
import lzString from "lz-string";
import { EngineError } from "@/engine/errors";
import { parseJson, printJson } from "@/engine/json";
import { applyEdits, formatConsole, parseConsole } from "@/lib/console";
import { curlToConsole } from "@/lib/console/curl";
import { NotebookError, parseNotebook, printNotebook } from "@/lib/notebook/file";
import { blobFile, ImportError, readDocuments, surveyFile } from "@/lib/importing";
import { pairFiles } from "@/lib/relevance/judgments/pair";
import { readFile } from "@/lib/relevance/judgments/read-file";
import { linkTo, openLink } from "@/lib/notebook/links";
import { openPage } from "@/lib/notebook/pages";
import { cellsOf } from "@/lib/notebook/run";
import { pick, random } from "../conformance/generator/random";
import { mutateBody, mutateBytes, mutateText } from "./mutate";
import * as samples from "./samples";

const NOTEBOOKS = samples.LESSONS.map(parseNotebook);
const CELLS = NOTEBOOKS.flatMap(cellsOf).map(({ source }) => source);
const changed = (texts) => mutateText(pick(texts), pick(texts));

/** `read` may throw only a `refusal`, and some readers have none. */
function target(nextInput, read, refusal?) {
  return async function* () {
    for (;;) {
      const input = nextInput();
      const run = async () => {
        try {
          await read(input);
        } catch (error) {
          if (!refusal || !(error instanceof refusal) || error.message === "") throw error;
        }
      };
      yield {
        input:
          typeof input === "string" ? input : `base64:${Buffer.from(input).toString("base64")}`,
        run,
      };
    }
  };
}

function readJson(text) {
  const printed = printJson(parseJson(text));
  assert.deepEqual(JSON.parse(printJson(parseJson(printed), "  ")), JSON.parse(printed));
}

function readConsole(source) {
  for (const {
    span: { start, end },
    fix,
  } of parseConsole(source).problems) {
    assert.ok(
      start >= 0 && start <= end && end <= source.length,
      "A problem lies outside the text",
    );
    if (fix) parseConsole(applyEdits(source, fix.edits));
  }
  formatConsole(source);
}

function link() {
  const kibana = `?load_from=data:text/plain,${lzString.compressToEncodedURIComponent(pick(CELLS))}`;
  return mutateText(random() < 0.3 ? kibana : linkTo("", "play", pick(NOTEBOOKS)));
}

/** A changed text, in one of the forms that files come in. */
function file(texts) {
  const text = random() < 0.5 ? changed(texts) : mutateBody(pick(texts), pick(texts));
  const bytes = samples.bytesOf(text);
  return pick([
    ...Array(5).fill(() => bytes),
    () => mutateBytes(bytes),
    () => mutateBytes(Buffer.from(`\ufeff${text}`, "utf16le")),
    () => mutateBytes(gzipSync(bytes, { mtime: 0 })),
    () => mutateBytes(samples.zipped({ "a.txt": text })),
  ])();
}

function workbook() {
  const [name, xml] = pick(Object.entries(samples.WORKBOOK));
  const bytes = samples.zipped({ ...samples.WORKBOOK, [name]: mutateText(xml) });
  return random() < 0.3 ? mutateBytes(bytes) : bytes;
}

async function importFile(bytes) {
  const data = blobFile("data", new Blob([bytes]));
  const choices = { dates: "day-first", decimal: "point" } as const;
  for await (const rows of readDocuments(data, await surveyFile(data, {}), choices)) {
    for (const row of rows) assert.ok("problem" in row ? row.problem : JSON.parse(row.source));
  }
}

export const NOTEBOOK_TARGETS = {
  JSON: target(() => changed(samples.OLD_SEARCHES), readJson, EngineError),
  Console: target(() => changed(CELLS), readConsole),
  curl: target(
    () => changed(samples.CURL_COMMANDS),
    (text) => parseConsole(curlToConsole(text) ?? ""),
  ),
  links: target(link, openLink, NotebookError),
  pages: target(
    () => changed(pick([samples.PAGES, samples.LESSONS.map((text) => text.slice(0, 600))])),
    (text) =>
      ["a.md", "a.asciidoc"].map((name) => parseNotebook(printNotebook(openPage(text, name)))),
    NotebookError,
  ),
  judgments: target(
    () => file(samples.JUDGMENT_FILES),
    (bytes) => pairFiles(readFile({ name: "a", bytes })),
  ),
  imports: target(
    () => (random() < 0.25 ? workbook() : file(samples.DATA_FILES)),
    importFile,
    ImportError,
  ),
};
