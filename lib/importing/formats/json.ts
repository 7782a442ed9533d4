import { type Json, JsonObject, kindOf } from "@/engine/json/value";
import { at, textAt } from "../../answers/members";
import { jsonOrNothing } from "../../answers/read";
import { counted } from "../../text/wording";
import { headOf } from "../source/bytes";
import {
  type BadRow,
  ImportError,
  type Layout,
  type ReadingChoices,
  type Source,
  type SourceRecord,
  WHOLE_VALUE,
} from "../source/source";
import { countLineFeeds } from "../source/text";
import { actionOf, bulkRecords } from "./bulk";
import {
  NOT_A_VALUE,
  parseValue,
  valuesByBrackets,
  valuesByLine,
  type ValueText,
} from "./json-values";

const SAMPLE_VALUES = 5;
const WRAPPER_DEPTH = 4;

type Read = SourceRecord | BadRow;

export function looksLikeJson(head: string, fileName: string): boolean {
  const [first = ""] = firstLines(head);
  if (/\.(?:nd)?jsonl?(?:\.gz)?$/i.test(fileName)) return true;
  return /^\s*(?:\{\s*(?:["“}]|$)|\[\s*(?:[{\]]|$))/.test(first);
}

function firstLines(head: string): string[] {
  return head.split("\n", 100).filter((line) => !NOT_A_VALUE.test(line));
}

/** A list, an object around one, JSON Lines, a `_bulk` body, or saved search responses. */
export async function jsonSource(
  known: Pick<Layout, "encoding" | "notes">,
  head: string,
  text: () => AsyncIterable<string>,
  choices: ReadingChoices,
): Promise<Source> {
  const lines = firstLines(head).slice(0, 5);
  const isWhole = (line: string): boolean =>
    line[0] === "{" && jsonOrNothing(line.replace(/,\s?$/, "")) !== undefined;
  const isLines = !/^\s*(?:\[|\{\s*$)/.test(lines[0] ?? "") && lines.some(isWhole);
  const values = (): AsyncIterable<ValueText[]> =>
    (isLines ? valuesByLine : valuesByBrackets)(text());

  const sample = (await headOf(values(), SAMPLE_VALUES)).flat().slice(0, SAMPLE_VALUES);
  const first = sample.map(parseValue).find((value) => "json" in value)?.json ?? null;
  if (actionOf(first, 1)) return { layout: { ...known, format: "Bulk" }, ...bulkRecords(values) };

  const isAlone = sample.length === 1 && !/^\s*\[/.test(lines[0] ?? "");
  const lists = new Map(isDocumentOrResponse(first) ? [] : listsIn(first));
  const names = [...lists.keys()];
  const [longest] = [...lists].sort((a, b) => b[1].length - a[1].length);
  const member = choices.records ?? (isAlone ? longest?.[0] : undefined) ?? WHOLE_VALUE;
  if (member !== WHOLE_VALUE && !lists.has(member)) {
    const others = names.length > 0 ? `The lists are: ${names.join(", ")}.` : "The file has none.";
    throw new ImportError(`There is no list of objects "${member}". ${others}`);
  }
  const notes = [...known.notes];
  if (member !== WHOLE_VALUE && choices.records === undefined) {
    const others = names.filter((name) => name !== member).join(", ");
    notes.push({
      text: `The file is one object. Its list "${member}" is read as ${counted(longest[1].length, "document")}, and the rest${others && `, with ${others},`} is not read.`,
      choice: "records",
    });
  }
  const format = isLines && !isAlone ? "JSON Lines" : "JSON";
  return {
    layout: { ...known, format, notes, lists: names },
    async *records() {
      for await (const piece of values()) yield piece.flatMap((each) => recordsIn(each, member));
    },
  };
}

function isDocumentOrResponse(json: Json): boolean {
  return [at(json, "_id"), at(json, "_source"), at(json, "hits", "hits")].some(Boolean);
}

/** The lists of objects within an object, by dotted path. */
function* listsIn(json: Json, path: readonly string[] = []): Generator<[string, Json[]]> {
  if (json instanceof JsonObject && path.length < WRAPPER_DEPTH) {
    for (const [key, member] of json) yield* listsIn(member, [...path, key]);
  } else if (Array.isArray(json) && path.length > 0 && json[0] instanceof JsonObject) {
    yield [path.join("."), json];
  }
}

/** One document, each item of its list `member`, or each hit of a search response. */
function recordsIn(value: ValueText, member: string): Read[] {
  const parsed = parseValue(value);
  if (!("json" in parsed)) return [parsed];
  let [line, offset] = [value.line, 0];
  const isHits = member === WHOLE_VALUE;
  const items = isHits
    ? at(parsed.json, "hits", "hits")
    : new Map(listsIn(parsed.json)).get(member);
  if (!Array.isArray(items))
    return [isHits ? recordOf(parsed.json, line) : { line, problem: `It has no list ${member}` }];
  return items.map((item) => {
    if (item instanceof JsonObject)
      line += countLineFeeds(value.text.slice(offset, (offset = item.start)));
    return isHits && !at(item, "_source")
      ? { line, problem: "This hit has no _source" }
      : recordOf(item, line);
  });
}

function recordOf(json: Json, line: number): Read {
  const fields = at(json, "_source") ?? json;
  if (!(fields instanceof JsonObject))
    return { line, problem: `A document is a JSON object, and this is ${kindOf(fields)}` };
  // MongoDB exports an id as an object.
  const id = textAt(json, "_id") ?? textAt(fields, "_id", "$oid");
  if (id !== undefined) fields.delete("_id");
  return { line, id, fields };
}
