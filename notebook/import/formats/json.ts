import { EngineError } from "@/engine/errors/engine-error";
import { parseJson } from "@/engine/json/parse";
import { type Json, JsonObject, kindOf } from "@/engine/json/value";
import { at, textAt } from "../../answers/members";
import { jsonOrNothing } from "../../answers/read";
import type { BadRow, Layout, Source, SourceRecord } from "../source";
import { countLineFeeds, damageIn } from "../text";
import { NOT_A_VALUE, valuesByBrackets, valuesByLine, type ValueText } from "./json-values";

const ACTIONS = ["index", "create", "update", "delete"];
const ACTION_MEMBER =
  /^(?:_\w+|routing|version|version_type|pipeline|retry_on_conflict|if_\w+|require_alias)$/;

type Read = SourceRecord | BadRow;

interface Action {
  readonly line: number;
  readonly name: string;
  readonly id?: string;
}

export function looksLikeJson(head: string, fileName: string): boolean {
  const [first = ""] = firstLines(head);
  if (/\.(?:nd)?jsonl?(?:\.gz)?$/i.test(fileName)) return true;
  return /^\s*(?:\{\s*(?:["“}]|$)|\[\s*(?:[{\]]|$))/.test(first);
}

function firstLines(head: string): string[] {
  return head.split("\n", 100).filter((line) => !NOT_A_VALUE.test(line));
}

/** A list, JSON Lines, a `_bulk` body, or saved search responses. */
export function jsonSource(
  known: Pick<Layout, "encoding" | "notes">,
  head: string,
  text: () => AsyncIterable<string>,
): Source {
  const lines = firstLines(head).slice(0, 5);
  const isWhole = (line: string): boolean =>
    line[0] === "{" && jsonOrNothing(line.replace(/,\s?$/, "")) !== undefined;
  const isLines = !/^\s*(?:\[|\{\s*$)/.test(lines[0] ?? "") && lines.some(isWhole);
  return {
    layout: { ...known, format: isLines ? "JSON Lines" : "JSON" },
    records: () => recordsOf((isLines ? valuesByLine : valuesByBrackets)(text())),
  };
}

async function* recordsOf(pieces: AsyncIterable<ValueText[]>): AsyncGenerator<Read[]> {
  /** Decided by the first value that can be read. */
  let isBulk: boolean | undefined;
  let pending: Action | undefined;
  const unanswered = ({ line }: Action): BadRow => ({
    line,
    problem: "No document follows this action",
  });
  const unusable = ({ line, name }: Action): BadRow => ({
    line,
    problem: `Only index and create actions hold a document, and this is ${name}`,
  });

  function* read(text: ValueText): Generator<Read> {
    const value = parse(text);
    const action =
      "json" in value && isBulk !== false ? actionOf(value.json, text.line) : undefined;
    const above = pending;
    pending = action?.name === "delete" ? undefined : action;
    if ("json" in value) isBulk ??= action !== undefined;
    if (action) {
      if (above) yield unanswered(above);
      if (!pending) yield unusable(action);
    } else if (above?.name === "update") yield unusable(above);
    else if (!("json" in value)) yield value;
    else if (above) yield recordOf(value.json, text.line, above.id);
    else yield* recordsIn(value.json, text);
  }

  for await (const texts of pieces) yield texts.flatMap((text) => [...read(text)]);
  if (pending) yield [unanswered(pending)];
}

function parse({ line, text }: ValueText): { readonly json: Json } | BadRow {
  const damage = damageIn(text);
  if (damage) return { line, problem: damage };
  try {
    return { json: parseJson(text) };
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const { place, hint } = error.details;
    const below = place && "offset" in place ? countLineFeeds(text.slice(0, place.offset)) : 0;
    return {
      line: line + below,
      problem: [error.message, hint?.replace(/\.$/, "")].filter(Boolean).join(". "),
    };
  }
}

function actionOf(json: Json, line: number): Action | undefined {
  if (!(json instanceof JsonObject) || json.size !== 1) return undefined;
  const [[name, members]] = json;
  if (!ACTIONS.includes(name) || !(members instanceof JsonObject)) return undefined;
  return [...members.keys()].every((key) => ACTION_MEMBER.test(key))
    ? { line, name, id: textAt(members, "_id") }
    : undefined;
}

/** One document, or each hit of a search response. */
function* recordsIn(json: Json, { line, text }: ValueText): Generator<Read> {
  const hits = at(json, "hits", "hits");
  if (!Array.isArray(hits)) return yield recordOf(json, line);
  let offset = 0;
  for (const hit of hits) {
    if (hit instanceof JsonObject) line += countLineFeeds(text.slice(offset, (offset = hit.start)));
    yield at(hit, "_source") ? recordOf(hit, line) : { line, problem: "This hit has no _source" };
  }
}

function recordOf(json: Json, line: number, id: string | undefined = textAt(json, "_id")): Read {
  const fields = at(json, "_source") ?? json;
  if (!(fields instanceof JsonObject))
    return { line, problem: `A document is a JSON object, and this is ${kindOf(fields)}` };
  // MongoDB exports an id as an object.
  id ??= textAt(fields, "_id", "$oid");
  if (id !== undefined) fields.delete("_id");
  return { line, id, fields };
}
