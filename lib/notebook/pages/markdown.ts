import { nesting, tokenize } from "../../console";
import type { Block } from "../file";
import { type Fence, printFence, readFence } from "../file/fences";
import { PROSE_BREAK } from "../file/parse";
import { cellSource, withoutCallouts } from "./examples";
import { LooseRequests } from "./loose-requests";
import { calloutStart, PageBuilder } from "./page-builder";
import { manualAddress, withLiquidBlocksAsFences, withoutSiteMarkup } from "./site-markup";

/** What comes before a fence in a list or a quotation. */
const NESTED_FENCE = /^((?:[ \t>]|(?:[-*+]|\d{1,3}[.)])(?= ))*)(?:```|~~~)/;
const INDENTED_REQUEST = /^(?: {4,}|\t)(?:(?:\$ )?curl|GET|POST|PUT|DELETE|HEAD) /;
const KRAMDOWN_LABEL = /^\s*\{:\s*\.(note|tip|important|warning)\s*\}\s*$/;
const MYST_LABEL = /^\s*:{3,}\{(note|tip|important|warning)\}/;

/**
 * Reads Markdown, with the markup of Jekyll and of Elastic's manual taken out. Text that is no page
 * file may be a forum's question, and is searched more freely for requests.
 */
export function readMarkdown(
  body: string,
  frontMatter: Readonly<Record<string, unknown>>,
  isPageFile: boolean,
): Block[] {
  const lines = withLiquidBlocksAsFences(body).split("\n");
  const manual = manualAddress(frontMatter);
  const page = new PageBuilder();
  const looseRequests = new LooseRequests(lines, isPageFile);
  /** How far the last cell was indented. Prose that goes on at that depth is no longer in a list. */
  let margin = 0;

  for (let at = 0; at < lines.length; at++) {
    const prefix = NESTED_FENCE.exec(lines[at])?.[1];
    const fence = prefix === undefined ? undefined : readNestedFence(lines, at, prefix);
    const indent = lines[at].search(/\S/);
    if (indent >= 0) margin = Math.min(margin, indent);

    if (prefix !== undefined && fence) {
      if (addExample(page, fence)) margin = prefix.length;
      else page.addProse(reprint(fence, prefix.slice(margin)));
      at += fence.end - 1;
    } else if (isPageFile && INDENTED_REQUEST.test(lines[at]) && !lines[at - 1]?.trim()) {
      at = addIndented(lines, at, page);
    } else if (lines[at] === PROSE_BREAK) {
      page.endProse();
    } else if (/^\s*<(?:!--|summary\b)/.test(lines[at])) {
      at = skipHidden(lines, at, page);
    } else if (!isPageFile && /^\s*\{\s*(?:"|$)/.test(lines[at])) {
      at = addLooseJson(lines, at, page);
    } else {
      const request = looseRequests.at(at);
      if (!request || request.lead) addLine(page, request?.lead ?? lines[at].slice(margin), manual);
      if (!request) continue;
      page.addCell(cellSource(request.source) ?? request.source);
      at = request.end - 1;
    }
  }
  return page.finish();
}

/** Its `end` counts from `start`. */
function readNestedFence(
  lines: readonly string[],
  start: number,
  prefix: string,
): Fence | undefined {
  const opening = lines[start].slice(prefix.length);
  if (!readFence([opening], 0)) return undefined;
  const margin = new RegExp(`^[ \\t${prefix.includes(">") ? ">" : ""}]{0,${prefix.length}}`);
  const [marks] = /^(?:`+|~+)/.exec(opening) ?? [""];
  const inner = [opening];
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at].replace(margin, "");
    const isClosing = line.trim().startsWith(marks) && /^(?:`+|~+)$/.test(line.trim());
    inner.push(isClosing ? line.trim() : line);
    if (isClosing) break;
  }
  return readFence(inner, 0);
}

function addExample(page: PageBuilder, { language, meta, content }: Fence): boolean {
  if (language === "console-result") return page.expect(withoutCallouts(content));
  // Elsewhere `console` marks a shell session, which starts with a prompt.
  const isCell = language === "console" && !/^\s*[$%>] /.test(content);
  const source = cellSource(content, language) ?? (isCell ? content : undefined);
  if (source !== undefined) page.addCell(source, language === "console" ? meta : "");
  return source !== undefined;
}

/** Takes a listing that is marked only by its indentation, and gives the line on which it ends. */
function addIndented(lines: readonly string[], start: number, page: PageBuilder): number {
  const indent = lines[start].search(/\S/);
  const isWithin = (line: string): boolean =>
    line.trim() === "" || (line.search(/\S/) >= indent && !NESTED_FENCE.test(line));
  let end = start + 1;
  while (end < lines.length && isWithin(lines[end])) end++;
  const listing = lines.slice(start, end).join("\n");
  const source = cellSource(listing);
  if (source === undefined) page.addProse(listing);
  else page.addCell(source);
  return end - 1;
}

/** Takes a bare search as a cell, and an answer or a document as a listing. Gives its last line. */
function addLooseJson(lines: readonly string[], start: number, page: PageBuilder): number {
  let [end, depth] = [start, 0];
  do {
    const line = lines[end++];
    depth += tokenize(line).reduce((sum, token) => sum + nesting(line, token), 0);
  } while (depth > 0 && /^\s*(?:["“{}[\].…\d-]|\/\/|true|false|null)/.test(lines[end] ?? ""));
  const listing = lines.slice(start, end).join("\n");
  const source = cellSource(listing);
  if (source === undefined) page.addProse(printFence("json", listing));
  else page.addCell(source);
  return end - 1;
}

function reprint({ language, meta, content }: Fence, prefix: string): string {
  const following = prefix.replace(/[^>\s]/g, " ");
  return (
    prefix + printFence(`${language} ${meta}`.trim(), content).replaceAll("\n", `\n${following}`)
  );
}

/** Passes over a comment or a `summary` element, and gives the line on which it ends. */
function skipHidden(lines: readonly string[], start: number, page: PageBuilder): number {
  const closing = lines[start].includes("<!--") ? "-->" : "</summary>";
  let end = start;
  while (end < lines.length - 1 && !lines[end].includes(closing)) end++;
  const [, after] = lines[end].split(closing);
  if (after?.trim()) page.addProse(after);
  return end;
}

function addLine(page: PageBuilder, line: string, manual: string | undefined): void {
  const after = KRAMDOWN_LABEL.exec(line)?.[1];
  const before = MYST_LABEL.exec(line)?.[1];
  if (after) page.labelParagraph(after);
  else if (before) page.addProse(calloutStart(before));
  else page.addProse(withoutSiteMarkup(line, manual));
}
