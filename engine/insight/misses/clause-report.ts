import { isScalar, type Json, JsonObject } from "../../json";
import { type Field, isAnalyzed, isTokenized } from "../../mapping/field";
import { type Query, type Sought, soughtBy } from "../../queries";
import { LIMITS } from "./causes/vector-search";
import type { ClauseReport, FieldTerms, ShownTerm } from "./evidence/report";
import { spell } from "./evidence/text-edits";
import { blockers, type Verdict } from "./evidence/verdict";
import { clip, figure } from "./evidence/wording";

const MAX_SHOWN_TERMS = 24;
const MAX_SHOWN_FIELDS = 4;
const BOUNDS: ReadonlyMap<string, string> = new Map([
  ["gt", ">"],
  ["gte", "≥"],
  ["lt", "<"],
  ["lte", "≤"],
]);

export function reportClause(verdict: Verdict, blocks: boolean = !verdict.isMatch): ClauseReport {
  const { clause, isMatch, children, note } = verdict;
  const { type, field, values } = clause.query;
  const isLeaf = clause.query.children.length === 0;
  const blocking = blocks ? blockers(verdict) : [];
  return {
    type,
    role: clause.role,
    field: type === "nested" ? String(values.path) : field,
    text: clause.isVectorSearch
      ? reachOf(values)
      : isLeaf
        ? clip(askedFor(clause.query).slice(0, MAX_SHOWN_TERMS).join(", "))
        : undefined,
    matched: isMatch,
    blocks,
    note: isLeaf && clause.error ? clause.error.message : note,
    terms: isLeaf && blocks && !clause.isVectorSearch ? compareTerms(verdict) : undefined,
    clauses: isLeaf
      ? undefined
      : children.map((each) => reportClause(each, blocking.includes(each))),
  };
}

function reachOf(values: Query["values"]): string {
  return ["k", ...LIMITS]
    .filter((key) => values[key] !== undefined)
    .map((key) => `${key} ${figure(Number(values[key]))}`)
    .join(", ");
}

/** The values of a leaf, as they were written. */
function askedFor({ type, field, values, json }: Query): string[] {
  if (type === "exists") return [];
  const given = values.value ?? values.query ?? values.values;
  if (isScalar(given)) return [String(given)];
  if (Array.isArray(given)) return given.map(String);
  const body = json.get(type) as JsonObject;
  const own: Json = (field !== undefined && body.get(field)) || body;
  if (!(own instanceof JsonObject) || type.startsWith("geo_")) return [spell(body)];
  const bounds = type === "range" ? [...own].filter(([key]) => BOUNDS.has(key)) : [];
  if (bounds.length > 0) return bounds.map(([key, value]) => `${BOUNDS.get(key)} ${value}`);
  return own.size === 0 ? [] : [spell(own)];
}

function compareTerms({ clause, missed }: Verdict): FieldTerms[] {
  const sought = clause.primitive ? soughtBy(clause.primitive) : [];
  const names = new Set(clause.field ? [clause.field.name] : sought.map(({ field }) => field));
  const fields = [...names].flatMap((name) => clause.context.index.mapping.field(name) ?? []);
  const rank = (field: Field): number => Number(!isTokenized(field));
  return fields
    .sort((left, right) => rank(left) - rank(right))
    .slice(0, MAX_SHOWN_FIELDS)
    .map((field) => {
      const hasWords = isAnalyzed(field);
      const here = hasWords ? sought.filter((each) => each.field === field.name) : [];
      const indexed = missed.indexed(field);
      const words = new Set(here.flatMap(wordsOf));
      const patterns = here.filter((each) => each.kind === "pattern");
      const isShared = (term: string): boolean =>
        words.has(term) || patterns.some((pattern) => pattern.matches(term));
      const held = new Set(indexed);
      // A pattern has no terms to list, and an analyzer may have left none.
      const isAsWritten = words.size === 0 && (here.length > 0 || !isTokenized(field));
      const wanted: ShownTerm[] = isAsWritten
        ? askedFor(clause.query).map((term) => ({ term }))
        : Array.from(words, (term) => ({ term, shared: held.has(term) }));
      const found = indexed.map((term) => ({
        term,
        shared: here.length > 0 ? isShared(term) : undefined,
      }));
      const more = Math.max(0, found.length - MAX_SHOWN_TERMS);
      if (more > 0) found.sort((left, right) => Number(!left.shared) - Number(!right.shared));
      return { field: field.name, sought: shown(wanted), indexed: shown(found), more };
    });
}

function wordsOf(sought: Sought): readonly string[] {
  if (sought.kind === "pattern") return [];
  if (sought.kind === "placed") return sought.terms;
  return sought.kind === "term" ? [sought.term] : sought.slots.flatMap(({ terms }) => terms);
}

function shown(terms: readonly ShownTerm[]): ShownTerm[] {
  return terms.slice(0, MAX_SHOWN_TERMS).map((each) => ({ ...each, term: clip(each.term) }));
}
