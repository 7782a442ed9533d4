import type { Block } from "../file";
import { printFence } from "../file/fences";
import { AsciiDocProse, tableToMarkdown } from "./asciidoc-prose";
import { cellSource, isSketch, withoutCallouts } from "./examples";
import { PageBuilder } from "./page-builder";

interface Listing {
  readonly language: string;
  readonly content: string;
  /** The comment lines after it, such as `CONSOLE` and `TEST[continued]`. */
  readonly notes: string;
}

/** Elastic's pages often close a block with more or fewer marks than opened it. */
const LISTING_EDGES = [/^-{4,}$/, /^\.{4,}$/, /^```/];
const UNDERLINES = "=-~^";
const TABLE_EDGE = /^\|={3,}$/;
const COMMENT_EDGE = /^\/{4,}$/;
const SOURCE_STYLE = /^\["?source"?(?:, ?"?([\w-]+)"?(?=[,\]]))?.*\]$/;

/**
 * Reads an AsciiDoc page, with Elastic's test annotations. Asciidoctor is no help here: it drops the
 * comments that hold those annotations and the set-up, and loses the page at an uneven delimiter.
 */
export function readAsciiDoc(body: string): Block[] {
  const lines = body.split("\n").map((line) => line.trimEnd());
  const page = new PageBuilder();
  const prose = new AsciiDocProse();
  const teardowns: string[] = [];
  /** Set from a `[source]` line until its listing. */
  let language: string | undefined;
  let isHidden = false;
  let at = 0;

  function readUntil(isEnd: (line: string) => boolean): string[] {
    const start = at;
    while (at < lines.length && !isEnd(lines[at])) at++;
    return lines.slice(start, at);
  }

  function readDelimited(edge: RegExp): string[] {
    const opening = lines[at++];
    const start = at;
    // A shorter rule may be part of the listing, if the opening's twin comes before the next one.
    readUntil((line) => line === opening || SOURCE_STYLE.test(line));
    const isEven = lines[at] === opening && lines[at - 1] !== "";
    at = start;
    const content = readUntil((line) => (isEven ? line === opening : edge.test(line)));
    at++;
    return content;
  }

  function addListing(content: readonly string[]): void {
    const notes = readUntil((line) => !/^(?:\/\/(?!\/\/)|$)/.test(line)).join("\n");
    const text = prose.expandAttributes(content.join("\n"));
    const listing = { language: language ?? "", content: text, notes };
    language = undefined;
    const source = sourceOf(listing);
    if (source === undefined) {
      if (!isHidden) addResultOrCode(page, listing);
    } else if (notes.includes("TEARDOWN")) {
      teardowns.push(source);
    } else {
      page.addCell(
        source,
        /TEST\[[^\n]*catch:/.test(notes) ? "fails" : "",
        notes.includes("TESTSETUP"),
      );
    }
  }

  while (at < lines.length) {
    const line = lines[at];
    const edge = LISTING_EDGES.find((pattern) => pattern.test(line));
    const style = SOURCE_STYLE.exec(line);
    if (edge) {
      language ??= /^```(\S+)/.exec(line)?.[1];
      addListing(readDelimited(edge));
    } else if (language !== undefined && line === "--") {
      addListing(readDelimited(/^--$/));
    } else if (language !== undefined && /^[^[./]/.test(line)) {
      addListing(readUntil((next) => next === "" || next.startsWith("//")));
    } else if (isUnderlined(line, lines[at + 1] ?? "")) {
      const marks = "=".repeat(UNDERLINES.indexOf(lines[at + 1][0]) + 1);
      if (!isHidden)
        prose.convert(`${marks} ${line}`).forEach((markdown) => page.addProse(markdown));
      at += 2;
    } else if (TABLE_EDGE.test(line)) {
      const table = tableToMarkdown(readDelimited(TABLE_EDGE), prose);
      if (!isHidden) page.addProse(`\n${table}\n`);
    } else {
      if (style) language = style[1]?.toLowerCase() ?? "";
      else if (COMMENT_EDGE.test(line)) isHidden = !isHidden;
      else if (!isHidden) prose.convert(line).forEach((markdown) => page.addProse(markdown));
      at++;
    }
  }
  for (const source of teardowns) page.addCell(source);
  return page.finish();
}

/** The older form of a heading, whose rule must not be taken for the start of a listing. */
function isUnderlined(title: string, rule: string): boolean {
  const isRule = /^([=~^-])\1{3,}$/.test(rule) && Math.abs(rule.length - title.length) <= 1;
  return isRule && /^\p{L}/u.test(title);
}

function sourceOf({ language, content, notes }: Listing): string | undefined {
  if (notes.includes("TESTRESPONSE")) return undefined;
  const source = cellSource(content, language);
  if (source === undefined || !notes.includes("NOTCONSOLE")) return source;
  // The author says that this is not for Console. A whole request runs all the same.
  return /^\s*["{]/.test(content) || isSketch(source) ? undefined : source;
}

function addResultOrCode(page: PageBuilder, { language, content, notes }: Listing): void {
  const isChecked = language === "console-result" && !/TESTRESPONSE\[skip/.test(notes);
  if (isChecked && page.expect(withVaryingValuesOpen(withoutCallouts(content), notes))) return;
  const shownAs = /^(?:js|console.*)$/.test(language) ? "json" : language;
  page.addProse(`\n${printFence(shownAs, content)}\n`);
}

/** `TESTRESPONSE[s/…/"key": $body.key/]` says that a value differs from run to run. */
function withVaryingValuesOpen(expected: string, notes: string): string {
  const varying = new Set(Array.from(notes.matchAll(/\$body[\w.]*\.(\w+)/g), ([, key]) => key));
  return expected.replace(/"(\w+)" ?: ?(?:"[^"\n]*"|[\w.+-]+)/g, (member, key: string) =>
    varying.has(key) ? `"${key}": ...` : member,
  );
}
