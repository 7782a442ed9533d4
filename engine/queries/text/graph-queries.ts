import { checkClauseCount } from "../clause-limit";
import { boolOf } from "../combine";
import type { Primitive } from "../primitives";
import { type Span, SpanPrimitive } from "../primitives/span";
import type { FieldMatcher, MatchType } from "./field-matcher";
import { type Section, TokenGraph } from "./token-graph";
import type { Word } from "./words";

/** The query for words of which some span several positions. */
export function graphQuery(matcher: FieldMatcher, words: readonly Word[]): Primitive | undefined {
  const graph = new TokenGraph(words);
  const { type, occur = "should", slop = 0 } = matcher.options;
  const isPhrase = type === "phrase" || type === "phrase_prefix";
  if (isPhrase && slop > 0) return boolOf("should", readings(matcher, graph.paths(), type, slop));

  const sections = graph.sections();
  const isPrefix = (at: number): boolean => type.endsWith("prefix") && at === sections.length - 1;
  if (!isPhrase) {
    const clauses = sections.map((section, at) => sectionQuery(matcher, section, isPrefix(at)));
    return boolOf(occur, clauses);
  }
  checkClauseCount(sections.length);
  const parts = sections.map((section, at) => sectionSpan(matcher, section, isPrefix(at)));
  return parts[0] && new SpanPrimitive(matcher.withPositions(), joined("near", parts));
}

function readings(
  matcher: FieldMatcher,
  paths: Section["paths"],
  type: MatchType,
  slop: number,
): Primitive[] {
  return paths.flatMap((path) => matcher.linear(path, type, "must", slop) ?? []);
}

function sectionQuery(matcher: FieldMatcher, section: Section, isPrefix: boolean): Primitive {
  const { paths, hasSidePaths } = section;
  if (!hasSidePaths) {
    const terms = paths.map(([word]) => word.term);
    return matcher.position(terms, isPrefix);
  }
  const asPhrases = matcher.hasPositions && (matcher.options.phrasesSynonyms ?? true);
  const phraseType = isPrefix ? "phrase_prefix" : "phrase";
  return boolOf("should", readings(matcher, paths, asPhrases ? phraseType : "boolean", 0));
}

function sectionSpan(matcher: FieldMatcher, section: Section, isPrefix: boolean): Span {
  const termSpan = (term: string): Span => ({ kind: "term", term });
  const lastSpan = (term: string): Span =>
    isPrefix ? joined("or", matcher.completionsOf([term], 0).map(termSpan)) : termSpan(term);
  const pathSpan = (path: readonly Word[]): Span => {
    // The real server puts a stop word's gap one word too early.
    const gapOf = (word?: Word): Span[] =>
      section.hasSidePaths && word && word.increment > 1
        ? [{ kind: "gap", width: word.increment - 1 }]
        : [];
    const parts = path.flatMap(({ term }, at) => [
      ...gapOf(path[at + 1]),
      at === path.length - 1 ? lastSpan(term) : termSpan(term),
    ]);
    return joined("near", [...gapOf(path[0]), ...parts]);
  };
  return joined("or", section.paths.map(pathSpan));
}

function joined(kind: "or" | "near", parts: readonly Span[]): Span {
  return parts.length === 1 ? parts[0] : { kind, parts };
}
