import type { Json } from "@/engine/json/value";
import { at, listAt, type MaybeJson, numberAt, textAt } from "./members";

export interface AnalyzedToken {
  readonly term: string;
  readonly type: string;
  readonly position: number;
  readonly start: number;
  readonly end: number;
}

/** A stretch of the text, and the tokens made from it; none if it was dropped. */
export interface Stretch {
  readonly text: string;
  readonly tokens: readonly AnalyzedToken[];
}

export interface Stage {
  /** Absent unless the request asked to `explain`. */
  readonly name?: string;
  readonly tokens: readonly Json[];
}

export function stagesOf(json: MaybeJson): Stage[] {
  const detail = at(json, "detail");
  if (!detail) return [{ tokens: listAt(json, "tokens") }];
  return [at(detail, "analyzer"), at(detail, "tokenizer"), ...listAt(detail, "tokenfilters")]
    .filter(Boolean)
    .map((stage, position) => ({
      // The stages of a built-in analyzer have no names.
      name: textAt(stage, "name") || (position === 0 ? "tokenizer" : `filter ${position}`),
      tokens: listAt(stage, "tokens"),
    }));
}

/** The text after each character filter. These come before any token is made. */
export function filteredTextsOf(json: MaybeJson): { name?: string; text: string }[] {
  return listAt(json, "detail", "charfilters").map((stage) => ({
    name: textAt(stage, "name"),
    text: listAt(stage, "filtered_text").join(" "),
  }));
}

/** The text that `_analyze` was given. Offsets count one character between several texts. */
export function analyzedText(path: string, body: MaybeJson): string {
  const fromUrl = new URLSearchParams(path.split("?", 2)[1]).get("text");
  return textAt(body, "text") ?? fromUrl ?? listAt(body, "text").join(" ");
}

/** Cuts the text where its first `count` tokens start and end. Tokens that overlap share a stretch. */
export function stretchesOf(text: string, all: readonly Json[], count: number): Stretch[] {
  const tokens = all.slice(0, count).map(readToken);
  const stretches: Stretch[] = [];
  let from = 0;
  let group: AnalyzedToken[] = [];
  let end = 0;
  const flush = (next: number): void => {
    if (group.length > 0) stretches.push({ text: text.slice(from, end), tokens: group });
    const gap = text.slice(end, next).trim();
    if (gap) stretches.push({ text: gap, tokens: [] });
    group = [];
    from = next;
  };
  for (const token of tokens.sort((a, b) => a.start - b.start)) {
    if (token.start >= end) flush(token.start);
    group.push(token);
    end = Math.max(end, token.end);
  }
  flush(all.length > count ? end : text.length);
  return stretches;
}

function readToken(json: Json): AnalyzedToken {
  return {
    term: textAt(json, "token") ?? "",
    type: textAt(json, "type") ?? "",
    position: numberAt(json, "position") ?? 0,
    start: numberAt(json, "start_offset") ?? 0,
    end: numberAt(json, "end_offset") ?? 0,
  };
}
