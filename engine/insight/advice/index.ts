import { type Json, JsonObject } from "../../json";
import type { Mapping } from "../../mapping/field";
import { parseQuery, type Query, type QueryChild, type QuerySyntax } from "../../queries";
import { checkInterrupt } from "../../runtime";
import type { Advice, JsonPath } from "./advice";
import type { Clause, Rule } from "./clause";
import { couldBeFilter } from "./could-be-filter";
import { leadingWildcard } from "./leading-wildcard";
import { optionalShould } from "./optional-should";
import { termOnText } from "./term-on-text";

/** The most pieces of advice that one request gets. */
const MAX_ADVICE = 50;

const RULES: readonly Rule[] = [termOnText, leadingWildcard, optionalShould, couldBeFilter];

/** Looks over a search's `query` and `post_filter`. It reads mappings, and no document. */
export function advise(
  body: JsonObject,
  syntax: QuerySyntax,
  mappings: readonly Mapping[],
): Advice[] {
  const found: Advice[] = [];
  function visit(clause: Clause): void {
    if (found.length >= MAX_ADVICE) return;
    checkInterrupt();
    found.push(...RULES.flatMap((rule) => rule(clause) ?? []));
    const { query } = clause;
    const paths = query.children.length > 0 ? childPaths(query) : undefined;
    for (const child of query.children) {
      // A clause that was decoded or rewritten is nowhere in the text.
      const path = paths?.get(child.query.json);
      if (!path) continue;
      const role = `${query.type}.${child.role}`;
      const score = scoreOf(child, clause);
      visit({ query: child.query, path: [...clause.path, ...path], role, score, mappings });
    }
  }
  const ranking = body.has("min_score") ? "computed" : "ranks";
  for (const [role, score] of [
    ["query", ranking],
    ["post_filter", "ignored"],
  ] as const) {
    if (!body.has(role)) continue;
    const query = parseQuery(body.get(role), syntax, { object: body, key: role });
    visit({ query, path: [role], role, score, mappings });
  }
  return found.slice(0, MAX_ADVICE);
}

/** Below anything but `must`, a clause's score sets some hits apart from others. */
function scoreOf({ context, role }: QueryChild, parent: Clause): Clause["score"] {
  if (context === "filter") return "ignored";
  const isPlain = parent.query.type === "bool" && role === "must";
  if (isPlain) return parent.score;
  const isComputed = parent.query.type === "function_score" || parent.query.type === "script_score";
  return parent.score === "ignored" && !isComputed ? "ignored" : "computed";
}

/** Where each child's object stands within its parent's. */
function childPaths({ json, children }: Query): Map<Json, JsonPath> {
  const wanted = new Set<Json>(children.map(({ query }) => query.json));
  const paths = new Map<Json, JsonPath>();
  function search(value: Json, path: JsonPath): void {
    if (wanted.has(value)) paths.set(value, path);
    else if (value instanceof JsonObject || Array.isArray(value)) {
      for (const [step, member] of value.entries()) search(member, [...path, step]);
    }
  }
  search(json, []);
  return paths;
}
