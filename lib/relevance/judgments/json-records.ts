import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import { type Json, JsonObject } from "@/engine/json/value";
import { at, entriesAt, textAt } from "../../answers/members";
import type { Collection } from "./collection";
import { addTopic, type Contents, jsonProblem, linesOf, oneLine, type Role } from "./contents";

type NumberedRecord = readonly [line: number | undefined, record: Json];

const DOCUMENT_IDS = ["_id", "id", "docno", "doc_id", "docid"];
const TOPIC_IDS = ["_id", "id", "qid", "query_id", "queryText"];
const TOPIC_TEXTS = ["query", "queryText", "text", "title"];
const TOPIC_KEYS = new Set([...TOPIC_IDS, ...TOPIC_TEXTS, "metadata", "referenceAnswer"]);

export function firstText(record: Json, keys: readonly string[]): string {
  return keys.map((key) => textAt(record, key)).find(Boolean) ?? "";
}

export function parseLines(text: string, contents: Contents): NumberedRecord[] {
  const records: NumberedRecord[] = [];
  for (const [line, row] of linesOf(text)) {
    try {
      records.push([line, parseJson(row)]);
    } catch (error) {
      contents.problems.push({ ...jsonProblem(error, row), line });
    }
  }
  return records;
}

/** BEIR's corpus or queries, a `_bulk` body, or any other objects that have ids. */
export function readRecords(
  records: readonly NumberedRecord[],
  contents: Contents,
  role?: Role,
): void {
  const keys = entriesAt(records[0]?.[1]).map(([key]) => key);
  const looksLikeTopics = keys.every((key) => TOPIC_KEYS.has(key) && key !== "title");
  const isTopics = role === "topics" || (role !== "documents" && looksLikeTopics);
  const [beir, other] = isTopics ? ["queries", "topics"] : ["corpus", "documents"];
  contents.format = keys.includes("_id") ? `BEIR ${beir}` : `JSON ${other}`;
  if (!isTopics) return readDocuments(records, contents);
  for (const [line, record] of records) {
    const query = oneLine(firstText(record, TOPIC_TEXTS));
    const description = textAt(record, "metadata", "description");
    addTopic(contents, line, { id: firstText(record, TOPIC_IDS), query, description });
  }
}

function readDocuments(records: readonly NumberedRecord[], contents: Contents): void {
  let announced: string | undefined;
  for (const [line, record] of records) {
    const action = at(record, "index") ?? at(record, "create");
    if (announced === undefined && action instanceof JsonObject && entriesAt(record).length === 1) {
      announced = textAt(action, "_id") ?? "";
      continue;
    }
    const id = announced || firstText(record, DOCUMENT_IDS);
    announced = undefined;
    if (id && record instanceof JsonObject) {
      record.delete("_id");
      contents.documents.push({ id, source: printJson(record) });
    } else contents.problems.push({ line, message: 'This document has no "_id" or "id"' });
  }
}

/** BEIR's readers want `title` and `text`, so a document with no `text` gets one from its strings. */
export function writeBeirCorpus({ documents }: Collection): string {
  const lines = documents.map(({ id, source }) => {
    const fields = entriesAt(parseJson(source));
    const strings = fields.filter(([name, value]) => name !== "title" && typeof value === "string");
    const text = strings.map(([, value]) => value).join("\n");
    return `${printJson(new JsonObject([["_id", id], ["title", ""], ["text", text], ...fields]))}\n`;
  });
  return lines.join("");
}

export function writeBeirQueries({ topics }: Collection): string {
  const lines = topics.map(({ id, query, description }) =>
    printJson({ _id: id, text: query, metadata: { description } }),
  );
  return lines.map((line) => `${line}\n`).join("");
}
