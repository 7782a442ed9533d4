import { printJson } from "@/engine/json/print";
import { isNumber, type Json, JsonObject } from "@/engine/json/value";
import { FOLDED_LENGTH } from "../console/vectors";
import { plainText, splitAtTags, type Tags, type TextPart } from "./marked-text";
import { MATCH_TAGS, type MatchedWords } from "./matched-words";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "./members";
import { inlineText } from "../text/wording";

/** A hit is a glance at a document: the rest of a large one is left to the JSON. */
const MAX_FIELDS = 100;
const MAX_VALUES = 30;
const TITLE_FIELDS = ["title", "name", "headline", "subject"];

export interface HitField {
  readonly name: string;
  readonly parts: readonly TextPart[];
  /** `highlight` holds the server's fragments; `fields` what was fetched or computed. */
  readonly origin: "source" | "fields" | "highlight";
  /** Whether the request names it, or matched a word in it. */
  readonly isAsked?: boolean;
}

export interface Hit {
  readonly index: string;
  readonly id: string;
  /** Such as `variants[2]`, for an inner hit. */
  readonly nestedPath?: string;
  readonly score?: number;
  /** The score as the server wrote it. */
  readonly scoreText?: string;
  readonly sort: readonly string[];
  readonly matchedQueries: readonly string[];
  readonly title?: HitField;
  readonly fields: readonly HitField[];
  /** Each is shaped like a search's answer. */
  readonly innerHits: readonly (readonly [name: string, answer: Json])[];
  readonly json: Json;
}

/** What is known of the search that a hit came from. */
export interface HitContext {
  readonly tags: Tags;
  /** Every word of the request that may be a field's name, and the parents of each. */
  readonly names: ReadonlySet<string>;
  readonly matchedWords?: readonly MatchedWords[];
}

export function hitContext(search: MaybeJson, matchedWords?: readonly MatchedWords[]): HitContext {
  const closings = listAt(search, "highlight", "post_tags").map(String);
  const own = listAt(search, "highlight", "pre_tags").map(
    (opening, index) => [String(opening), closings[index] ?? closings[0]] as const,
  );
  const tags: Tags = [...own, ["<em>", "</em>"], ['<em class="hlt1">', "</em>"]];
  return { tags, names: namesIn(search), matchedWords };
}

function namesIn(search: MaybeJson): Set<string> {
  const asked = entriesAt(search).filter(([key]) => key !== "aggs" && key !== "aggregations");
  const words =
    printJson(asked.map(([, value]) => value)).match(/[\p{L}@_][\p{L}\d@_.-]{0,200}/gu) ?? [];
  return new Set(
    words.flatMap((word) =>
      word.split(".").map((_, last, steps) => steps.slice(0, last + 1).join(".")),
    ),
  );
}

/** The same for the same document in any answer. */
export function hitKey(json: MaybeJson): string {
  return `${textAt(json, "_index")}/${textAt(json, "_id")}/${nestedPathOf(json) ?? ""}`;
}

function nestedPathOf(json: MaybeJson): string | undefined {
  const steps: string[] = [];
  for (let step = at(json, "_nested"); step; step = at(step, "_nested")) {
    steps.push(`${textAt(step, "field")}[${textAt(step, "offset")}]`);
  }
  return steps.join(".") || undefined;
}

export function readHit(json: Json, context: HitContext): Hit {
  const index = textAt(json, "_index") ?? "";
  const id = textAt(json, "_id") ?? "";
  const nestedPath = nestedPathOf(json);
  const matched = nestedPath
    ? []
    : (context.matchedWords ?? []).filter((words) => words.index === index && words.id === id);
  const found = withHighlights(json, context.tags, [
    ...flatten(at(json, "_source"), "").map(([name, values]) => sourceField(name, values, matched)),
    ...entriesAt(json, "fields")
      .slice(0, MAX_FIELDS)
      .map(([name, values]): HitField => ({
        ...sourceField(name, Array.isArray(values) ? values : [values], matched),
        origin: "fields",
      })),
  ]);
  const fields = withAsked(found, context.names);
  const title = TITLE_FIELDS.map((name) => fields.find((field) => field.name === name)).find(
    Boolean,
  );
  const named = at(json, "matched_queries");
  return {
    index,
    id,
    nestedPath,
    score: numberAt(json, "_score"),
    scoreText: textAt(json, "_score"),
    sort: listAt(json, "sort").map((value) => inlineText(value, 40)),
    matchedQueries: named instanceof JsonObject ? [...named.keys()] : listAt(named).map(String),
    title,
    fields: fields.filter((field) => field !== title),
    innerHits: entriesAt(json, "inner_hits"),
    json,
  };
}

/** Notes which fields the request cares for, and drops those that only repeat the source. */
function withAsked(fields: readonly HitField[], names: ReadonlySet<string>): HitField[] {
  const isSame = (a: HitField, b: HitField): boolean =>
    a.name === b.name && plainText(a.parts) === plainText(b.parts);
  return fields
    .filter((field, position) => fields.findIndex((other) => isSame(field, other)) === position)
    .map((field) => {
      const isMatched = field.parts.some(({ isMatch }) => isMatch);
      return { ...field, isAsked: isMatched || field.origin !== "source" || names.has(field.name) };
    });
}

/** Objects become dotted names. A list of objects stays one field, so that its pairs stay whole. */
function flatten(
  source: MaybeJson,
  prefix: string,
  found: [string, Json[]][] = [],
): [string, Json[]][] {
  if (!(source instanceof JsonObject)) return found;
  for (const [key, value] of source) {
    if (found.length >= MAX_FIELDS) break;
    if (value instanceof JsonObject && value.size > 0) flatten(value, `${prefix}${key}.`, found);
    else found.push([prefix + key, Array.isArray(value) && value.length > 0 ? value : [value]]);
  }
  return found;
}

function sourceField(name: string, values: Json[], matched: readonly MatchedWords[]): HitField {
  if (values.length >= FOLDED_LENGTH && values.every(isNumber)) {
    const text = `[${values.slice(0, 2).join(", ")}, … ${values.length - 2} more]`;
    return { name, parts: [{ text }], origin: "source" };
  }
  // A multi-field, such as `title.keyword`, has its parent's text.
  const marked = matched
    .filter(({ field }) => field === name || field.startsWith(`${name}.`))
    .flatMap((words) => words.values.slice(0, MAX_VALUES))
    .map((value) => splitAtTags(value, [MATCH_TAGS]));
  const parts = values.slice(0, MAX_VALUES).flatMap((value, index): TextPart[] => {
    const text = typeof value === "string" ? value || '""' : inlineText(value);
    const found = marked.find((candidate) => plainText(candidate).trim() === text.trim());
    return [...(index > 0 ? [{ text: ", " }] : []), ...(found ?? [{ text }])];
  });
  if (values.length > MAX_VALUES) parts.push({ text: ", …" });
  return { name, parts, origin: "source" };
}

/** A field's fragments take the place of its source. */
function withHighlights(json: Json, tags: Tags, fields: HitField[]): HitField[] {
  for (const [name, fragments] of entriesAt(json, "highlight").slice(0, MAX_FIELDS)) {
    const text = listAt(fragments).slice(0, MAX_VALUES).join(" … ");
    const position = fields.findIndex((field) => field.name === name);
    const field: HitField = { name, parts: splitAtTags(text, tags), origin: "highlight" };
    fields[position < 0 ? fields.length : position] = field;
  }
  return fields;
}
