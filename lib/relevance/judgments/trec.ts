import { decodeHTMLStrict, escapeText } from "entities";
import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import { isScalar } from "@/engine/json/value";
import { entriesAt } from "../../answers/members";
import { counted } from "../../text/wording";
import { readNumber } from "../../text/tables";
import { type Collection, judgmentsOf, type Run, type ScoredHit } from "./collection";
import {
  addJudgment,
  addTopic,
  type Contents,
  lineCounter,
  linesOf,
  oneLine,
  quoted,
} from "./contents";

// These files are SGML of a loose kind: bare ampersands, no root, and in topics no closing tags.
const TAG = /<(\/?)([a-z_][\w.-]*)(?:\s[^<>]*)?>/gi;

/** TREC's columns are split at white space, so an id can hold none. */
export function trecId(id: string): string {
  return id.replace(/\s/g, "_");
}

/** Each `<name>` block's line and inner text. One that is never closed is a problem. */
function* blocksOf(text: string, name: string, contents: Contents): Generator<[number, string]> {
  const lineAt = lineCounter(text);
  let open: { line: number; start: number } | undefined;
  const abandon = (): void => {
    if (open)
      contents.problems.push({ line: open.line, message: `This <${name}> is never closed` });
  };
  for (const tag of text.matchAll(new RegExp(`<(/?)${name}(?:\\s[^<>]*)?>`, "gi"))) {
    const line = lineAt(tag.index);
    if (!tag[1]) abandon();
    else if (open) yield [open.line, text.slice(open.start, tag.index)];
    else contents.problems.push({ line, message: `This </${name}> closes nothing` });
    open = tag[1] ? undefined : { line, start: tag.index + tag[0].length };
  }
  abandon();
}

/** Each outermost element's text, by its name in lower case. An unclosed one ends at the next tag. */
function fieldsOf(block: string): Map<string, string> {
  const text = block.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, data) => escapeText(data));
  const tags = [...text.matchAll(TAG)];
  const closes = new Map<number, number>();
  const nextClose = new Map<string, number>();
  for (let at = tags.length - 1; at >= 0; at--) {
    const name = tags[at][2].toLowerCase();
    if (tags[at][1]) nextClose.set(name, at);
    else closes.set(at, nextClose.get(name) ?? at);
  }
  const fields = new Map<string, string>();
  const add = (name: string, start: number, end: number | undefined): void => {
    const value = decodeHTMLStrict(text.slice(start, end).replace(TAG, " ")).trim();
    if (value) fields.set(name, fields.has(name) ? `${fields.get(name)}\n${value}` : value);
  };
  const endOf = (at: number): number => tags[at].index + tags[at][0].length;
  for (let at = 0; at < tags.length; at++) {
    const close = closes.get(at) ?? at;
    if (!tags[at][1]) {
      add(tags[at][2].toLowerCase(), endOf(at), tags[close > at ? close : at + 1]?.index);
    }
    if (tags[at][1] || close > at) add("text", endOf(close), tags[close + 1]?.index);
    at = close;
  }
  return fields;
}

export function readTrecDocuments(text: string, contents: Contents): void {
  contents.format = "TREC documents";
  for (const [line, block] of blocksOf(text, "doc", contents)) {
    const fields = fieldsOf(block);
    const id = fields.get("docno");
    fields.delete("docno");
    if (id) contents.documents.push({ id, source: printJson(fields) });
    else contents.problems.push({ line, message: "This document has no <docno>" });
  }
}

export function readTrecTopics(text: string, contents: Contents): void {
  contents.format = "TREC topics";
  for (const [line, block] of blocksOf(text, "top", contents)) {
    const fields = fieldsOf(block);
    const field = (name: string, label: RegExp): string =>
      oneLine((fields.get(name) ?? "").replace(label, ""));
    const description = field("desc", /^description:/i);
    addTopic(contents, line, {
      id: field("num", /^number:/i),
      query: field("title", /^topic:/i) || description,
      description: `${description} ${field("narr", /^narrative:/i)}`.trim() || undefined,
    });
  }
}

/** The lines that have the named columns, and with `mayHaveMore` any others after them. */
function* columnsOf(
  text: string,
  names: string,
  contents: Contents,
  mayHaveMore: boolean = false,
): Generator<[number, string[]]> {
  const count = names.split(",").length;
  for (const [line, row] of linesOf(text)) {
    const columns = row.split(/\s+/);
    if (columns.length === count || (mayHaveMore && columns.length > count)) yield [line, columns];
    else if (!row.startsWith("#")) {
      const message = `Expected ${count} columns (${names}), but found ${counted(columns.length, "column")}`;
      contents.problems.push({ line, message });
    }
  }
}

export function readQrels(text: string, contents: Contents): void {
  contents.format = "TREC qrels";
  const rows = columnsOf(text, "topic, iteration, document, rating", contents);
  for (const [line, [topic, , document, rating]] of rows) {
    addJudgment(contents, line, [topic, document, rating]);
  }
}

/**
 * As in trec_eval, the score orders a run, and a file is one run whatever its tags. Only tags that
 * compete for one rank of a topic are taken for runs that were joined end to end.
 */
export function readRuns(text: string, contents: Contents): void {
  contents.format = "TREC run";
  const runs = new Map<string, Map<string, ScoredHit[]>>();
  const seen = new Set<string>();
  const rows = [...columnsOf(text, "topic, Q0, document, rank, score, run", contents, true)];
  const tags = [...new Set(rows.map(([, columns]) => columns[5]))];
  const areJoined = tags.length > 1 && haveRivalTags(rows.map(([, columns]) => columns));
  if (tags.length > 1 && !areJoined)
    contents.notes.add(`Its ${tags.length} tags were read as one run, named ${quoted(tags[0])}.`);
  for (const [line, [topic, , id, , scoreText, tag]] of rows) {
    const name = areJoined ? tag : tags[0];
    const score = readNumber(scoreText);
    const key = `${name} ${topic} ${id}`;
    if (score === undefined) {
      contents.problems.push({ line, message: `The score ${quoted(scoreText)} is not a number` });
    } else if (seen.has(key)) {
      contents.problems.push({ line, message: `Topic ${topic} already ranks ${quoted(id)}` });
    } else {
      seen.add(key);
      const rankings = runs.get(name) ?? new Map<string, ScoredHit[]>();
      const hits = rankings.get(topic) ?? [];
      hits.push({ id, score });
      runs.set(name, rankings.set(topic, hits));
    }
  }
  for (const [name, rankings] of runs) {
    for (const hits of rankings.values()) hits.sort((a, b) => b.score - a.score);
    contents.runs.push({ name, rankings });
  }
}

function haveRivalTags(rows: readonly string[][]): boolean {
  const tags = new Map<string, string>();
  return rows.some(([topic, , , rank, , tag]) => {
    const other = tags.get(`${topic} ${rank}`) ?? tag;
    tags.set(`${topic} ${rank}`, tag);
    return other !== tag;
  });
}

export function writeTrecDocuments({ documents }: Collection): string {
  const blocks = documents.map(({ id, source }) => {
    const fields = entriesAt(parseJson(source)).map(([name, value]) => {
      const tag = name.replace(/[^\w.-]/g, "_").replace(/^(?![a-z_])|^(?=doc(?:no)?$)/i, "_");
      const parts = [value ?? []].flat().map((part) => (isScalar(part) ? part : printJson(part)));
      return `<${tag}>${escapeText(parts.join("\n"))}</${tag}>\n`;
    });
    return `<DOC>\n<DOCNO>${escapeText(trecId(id))}</DOCNO>\n${fields.join("")}</DOC>\n`;
  });
  return blocks.join("");
}

export function writeTrecTopics({ topics }: Collection): string {
  const blocks = topics.map(({ id, query, description }) => {
    const lines = [`<num> Number: ${escapeText(trecId(id))}`, `<title> ${escapeText(query)}`];
    if (description) lines.push(`<desc> Description:\n${escapeText(description)}`);
    return `<top>\n${lines.join("\n")}\n</top>\n`;
  });
  return blocks.join("\n");
}

export function writeQrels(collection: Collection): string {
  return judgmentsOf(collection)
    .map(({ topic, document, rating }) => `${trecId(topic)} 0 ${trecId(document)} ${rating}\n`)
    .join("");
}

export function writeRun({ name, rankings }: Run): string {
  const lines = [...rankings].flatMap(([topic, hits]) =>
    hits.map(({ id, score }, at) =>
      [trecId(topic), "Q0", trecId(id), at + 1, score, `${trecId(name)}\n`].join(" "),
    ),
  );
  return lines.join("");
}
