import { parseJson } from "@/engine/json/parse";
import { type Json, JsonObject } from "@/engine/json/value";
import { at } from "../../answers/members";
import { decodeFile, readNumber, withoutOuterFence } from "../../text/tables";
import { type NamedBytes, unpack } from "./archives";
import {
  addJudgment,
  addTopic,
  type Contents,
  emptyContents,
  jsonProblem,
  lineCounter,
  linesOf,
  oneLine,
  type Role,
} from "./contents";
import { parseLines, readRecords } from "./json-records";
import { readConsoleRequests, readRankEvalBody } from "./rank-eval-body";
import { readRatedQueries } from "./rated-queries";
import { readBareRatings, readBareTopics, readHeadedTable } from "./tabular";
import { readQrels, readRuns, readTrecDocuments, readTrecTopics } from "./trec";

const SAMPLE_CHARACTERS = 20_000;
const LEARNING_TO_RANK = /^(\S+)\s+qid:(\S+)\s[^#]*#\s*(\S+)\s+(.+)$/;

/** Reads a file of any known kind, or each file in an archive. What goes wrong is in `problems`. */
export function readFile(file: NamedBytes, role?: Role): Contents[] {
  let files: NamedBytes[];
  try {
    files = unpack(file);
  } catch (error) {
    return [unreadable(file.name, error)];
  }
  return files.map(({ name, bytes }) => {
    const contents = emptyContents(name);
    const { text, note } = decodeFile(bytes);
    if (note) contents.notes.add(note);
    if (text.trim())
      readText(withoutOuterFence(text), contents, files.length > 1 ? undefined : role);
    const { documents, topics, judgments, runs, problems } = contents;
    if ([documents, topics, judgments, runs, problems].every((list) => list.length === 0)) {
      problems.push({ message: "There is nothing in it to read" });
    }
    return contents;
  });
}

export function unreadable(file: string, error: unknown): Contents {
  const message = `It cannot be opened. ${(error as Error).message.replace(/\.$/, "")}`;
  return { ...emptyContents(file), problems: [{ message }] };
}

/** A file's text decides its kind. Its role, or failing that its name, settles what is left open. */
function readText(text: string, contents: Contents, given: Role | undefined): void {
  const role = given ?? roleByName(contents.file);
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const lines = Array.from(linesOf(sample), ([, line]) => line).filter((line) => line[0] !== "#");
  const mostly = (test: (line: string) => boolean): boolean =>
    lines.filter(test).length * 2 >= Math.max(1, lines.length);
  const hasColumns = (count: number, numeric: number): boolean =>
    mostly((line) => {
      const columns = line.split(/\s+/);
      // trec_eval ignores what follows a run's sixth column.
      const isLonger = count === 6 && columns.length > count && /^Q?0$/i.test(columns[1]);
      const isShaped = (columns.length === count || isLonger) && /^(Q0|[\d.]+)$/i.test(columns[1]);
      return isShaped && readNumber(columns[numeric]) !== undefined;
    });

  const isTabbed = mostly((line) => /^[^"\t]+\t[^\t]+$/.test(line));
  // A spreadsheet quotes a cell that has a line break in it.
  const hasLongCell = /\t"(?:[^"\n\t]|"")*\n(?:[^"\t]|"")*"$/m.test(sample);

  if (/^\s*[{[]/.test(sample)) readJson(text, contents, role);
  else if (/^(GET|POST|PUT|DELETE) +\S+$/.test(lines[0] ?? "")) readConsoleRequests(text, contents);
  else if (/^\s*(<[^<>]*>\s*){0,4}<top[\s>]/im.test(sample)) readTrecTopics(text, contents);
  else if (/<docno[\s>]|^<doc>/im.test(sample)) readTrecDocuments(text, contents);
  else if (hasColumns(6, 4)) readRuns(text, contents);
  else if (hasColumns(4, 3)) readQrels(text, contents);
  else if (mostly((line) => /^\S+\s+qid:/.test(line))) readLearningToRank(text, contents);
  else if (readHeadedTable(text, contents, role)) return;
  else if (role !== "judgments" && isTabbed && !(hasLongCell && role !== "documents")) {
    readIdsAndTexts(text, contents, role);
  } else if (readBareRatings(text, contents)) return;
  else if (role === "judgments") readQrels(text, contents);
  else if (
    role !== "documents" &&
    mostly((line) => /^"?[\w-]+"?[,;\t]/.test(line)) &&
    readBareTopics(text, contents)
  )
    return;
  else {
    const message = "This is not a TREC, BEIR or Quepid file, nor a _rank_eval body";
    contents.problems.push({ line: 1, message });
  }
}

function roleByName(path: string): Role | undefined {
  const name = path.slice(path.lastIndexOf("/") + 1);
  if (/qrel/i.test(name)) return "judgments";
  if (/quer|topic/i.test(name)) return "topics";
  return /corpus|collection|doc/i.test(name) ? "documents" : undefined;
}

function readJson(text: string, contents: Contents, role: Role | undefined): void {
  let json: Json;
  try {
    json = parseJson(text);
  } catch (error) {
    const isLines = /^\s*\{.*\S/.test(text) && /\n\{/.test(text);
    if (isLines) readRecords(parseLines(text, contents), contents, role);
    else contents.problems.push(jsonProblem(error, text));
    return;
  }
  const lineAt = lineCounter(text);
  if (at(json, "requests")) readRankEvalBody(json, contents, text);
  else if (!readRatedQueries(json, contents)) {
    const records = [json]
      .flat()
      .map((each) => [each instanceof JsonObject ? lineAt(each.start) : undefined, each] as const);
    readRecords(records, contents, role);
  }
}

/** An id, a tab and a text on each line. Quotation marks stay, unless a spreadsheet added them. */
function readIdsAndTexts(text: string, contents: Contents, role: Role | undefined): void {
  contents.format = `Tab-separated ${role === "documents" ? "documents" : "topics"}`;
  const rows = Array.from(linesOf(text), ([line, row]) => {
    const [first, ...rest] = row.split("\t");
    const cell = rest.join("\t").trim();
    const inner = /^"(.*)"$/s.exec(cell)?.[1];
    const isCell = inner !== undefined && !inner.replaceAll('""', "").includes('"');
    return { line, id: first.trim(), cell, inner: isCell ? inner : undefined };
  });
  const areAllQuoted = rows.length > 1 && rows.every(({ inner }) => inner !== undefined);
  for (const { line, id, cell, inner } of rows) {
    // Quotes that nothing in the cell calls for mark a phrase.
    const isQuoted = inner !== undefined && (areAllQuoted || /[",\t]/.test(inner));
    if (isQuoted) contents.notes.add("The quotation marks around cells were taken off.");
    const query = oneLine(isQuoted ? inner.replaceAll('""', '"') : cell);
    if (!query) contents.problems.push({ line, message: "Expected an id, a tab and a text" });
    else if (role !== "documents") addTopic(contents, line, { id, query });
    else contents.documents.push({ id, source: JSON.stringify({ text: query }) });
  }
}

function readLearningToRank(text: string, contents: Contents): void {
  contents.format = "Learning-to-rank judgments";
  contents.isSelfContained = true;
  const queries = new Map<string, string>();
  for (const [line, row] of linesOf(text)) {
    const [, rating, topic, document, query] = LEARNING_TO_RANK.exec(row) ?? [];
    if (query) {
      queries.set(topic, oneLine(query.replace(/^"(.*)"$/, "$1")));
      addJudgment(contents, line, [topic, document, rating]);
    } else if (!row.startsWith("#")) {
      const message = "Expected a rating, qid:N, #, a document id and the query";
      contents.problems.push({ line, message });
    }
  }
  contents.topics = Array.from(queries, ([id, query]) => ({ id, query }));
}
