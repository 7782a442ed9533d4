import { decodeText, type Notebook, NotebookError } from "../file";
import { normalizeText } from "../../text/encoding";
import { splitFrontMatter } from "../file/front-matter";
import { withinLimit } from "../file/notebook";
import { parseBody } from "../file/parse";
import { readAsciiDoc } from "./asciidoc";
import { soleCellSource } from "./examples";
import { readMarkdown } from "./markdown";

const MAX_PAGE_BYTES = 32 * 1024 * 1024;
const MARKDOWN_FILE = /\.(?:md|markdown|mdx)$/i;
const ASCIIDOC_FILE = /\.(?:adoc|asciidoc|asc)$/i;
const ASCIIDOC_LINE = /^(?:\[source\b[^\n]*\]|\[\[[\w-]+\]\]|={1,5} \S.*)[ \t]*$/m;
const LEADING_HEADING = /^#{1,6} +(.*)\n*/;

export function isPageFile(name: string): boolean {
  return MARKDOWN_FILE.test(name) || ASCIIDOC_FILE.test(name);
}

/**
 * Reads a notebook file, a documentation page in Markdown or AsciiDoc, or bare requests. Where
 * `fileName` does not tell which, the text does. Throws a `NotebookError` for bad front matter.
 */
export function openPage(text: string, fileName: string = ""): Notebook {
  return withinLimit(readPage(text, fileName));
}

function readPage(text: string, fileName: string): Notebook {
  const { settings, isVersioned, body } = splitFrontMatter(normalizeText(text));
  if (isVersioned) return { ...settings, ...parseBody(body) };

  const hasFences = /^[ \t>]*(?:```|~~~)/m.test(body);
  const looksLikeAsciiDoc = !MARKDOWN_FILE.test(fileName) && !hasFences && ASCIIDOC_LINE.test(body);
  const name = fileName.replace(/^.*[/\\]/, "").replace(/\.\w+$/, "");
  if (ASCIIDOC_FILE.test(fileName) || looksLikeAsciiDoc) {
    return withTitle({ ...settings, blocks: readAsciiDoc(body) }, name);
  }
  const source = hasFences || isPageFile(fileName) ? undefined : soleCellSource(body);
  if (source)
    return { ...settings, title: settings.title || name, blocks: [{ kind: "cell", source }] };
  return withTitle(
    { ...settings, blocks: readMarkdown(body, settings.extra, isPageFile(fileName)) },
    name,
  );
}

/** A page's opening heading is its title, and is not shown a second time. */
function withTitle(notebook: Notebook, fallback: string): Notebook {
  const [first, ...rest] = notebook.blocks;
  const heading = first?.kind === "prose" ? LEADING_HEADING.exec(first.markdown) : null;
  if (first?.kind !== "prose" || !heading || (notebook.title && !heading[0].startsWith("# "))) {
    return { ...notebook, title: notebook.title || fallback };
  }
  const markdown = first.markdown.slice(heading[0].length);
  const title = heading[1].replace(/`|\\(?=\W)| \{#[\w-]+\}$/g, "").trim();
  const isRepeat = !notebook.title || title.toLowerCase().startsWith(notebook.title.toLowerCase());
  if (!isRepeat) return notebook;
  return { ...notebook, title, blocks: markdown ? [{ kind: "prose", markdown }, ...rest] : rest };
}

/** `openPage` for a file's bytes, in any usual encoding. */
export function openPageFile(bytes: Uint8Array, fileName: string): Notebook {
  checkPageSize(bytes.length);
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new NotebookError("This is not a text file.");
  return openPage(text, fileName);
}

/** Throws for a file that is too large, so that it need not be read at all. */
export function checkPageSize(bytes: number): void {
  if (bytes <= MAX_PAGE_BYTES) return;
  throw new NotebookError(
    `This file is larger than the limit of ${MAX_PAGE_BYTES / 2 ** 20} MB for a page.`,
  );
}
