import type { TermsField } from "../../mapping/field";
import { docFreqsOf, FrequencyWeight, type Occurrences } from "./frequency-weight";
import { PositionReader } from "./positions";
import { Primitive, type Weight } from "./primitive";
import type { ShardView } from "./shard-view";
import type { PhraseSlot, Seeker, Seeking } from "./sought";

/** A stretch of positions: a term, any tokens, one of several spans, or spans end to end. */
export type Span =
  | { readonly kind: "term"; readonly term: string }
  | { readonly kind: "gap"; readonly width: number }
  | { readonly kind: "or" | "near"; readonly parts: readonly Span[] };

/** From a first position to just past the last. */
type Stretch = readonly [start: number, end: number];

/** Highlighting spells a span out as phrases, up to this many. */
const MAX_SOUGHT_PHRASES = 256;

/** An exact phrase whose alternatives differ in length, as with a synonym of several words. */
export class SpanPrimitive extends Primitive implements Seeker {
  constructor(
    private readonly field: TermsField,
    private readonly span: Span,
  ) {
    super();
  }

  describe(): string {
    const text = (span: Span): string => {
      if (span.kind === "term") return `${this.field.name}:${span.term}`;
      if (span.kind === "gap") return `SpanGap(${this.field.name}:${span.width})`;
      const parts = span.parts.map(text).join(", ");
      return span.kind === "or" ? `spanOr([${parts}])` : `spanNear([${parts}], 0, true)`;
    };
    return text(this.span);
  }

  seeks(): Seeking[] {
    const field = this.field.name;
    return spellings(this.span).map((words) => {
      const slots = words.flatMap((term, position): PhraseSlot[] =>
        term === undefined ? [] : [{ terms: [term], position }],
      );
      if (slots.length === 1) return { kind: "term", field, term: slots[0].terms[0] };
      return { kind: "phrase", field, slots, slop: 0 };
    });
  }

  weight(view: ShardView, boost: number): Weight {
    const { field, span } = this;
    const terms = [...new Set(termsIn(span))];
    const lists = new Map(terms.map((term, list) => [term, list]));
    const reader = new PositionReader(
      view.shard.terms(field.name),
      terms.map((term) => [term]),
    );
    const positionsOf = (term: string): number[] => {
      const list = lists.get(term) ?? 0;
      return reader.positions[list].slice(0, reader.counts[list]);
    };
    const occurrences: Occurrences = {
      field,
      label: "phraseFreq",
      required: (span.kind === "near" ? span.parts : [span])
        .filter((part) => part.kind !== "gap")
        .map(termsIn),
      docFreqs: () => docFreqsOf(view, field, terms),
      frequency(doc) {
        reader.read(doc);
        return stretchesOf(span, positionsOf).length;
      },
    };
    return new FrequencyWeight(this, occurrences, view, boost);
  }

  protected makeKey(): string {
    return `span${JSON.stringify([this.field.name, this.span])}`;
  }
}

function termsIn(span: Span): string[] {
  if (span.kind === "gap") return [];
  return span.kind === "term" ? [span.term] : span.parts.flatMap(termsIn);
}

function spellings(span: Span): (string | undefined)[][] {
  if (span.kind === "term") return [[span.term]];
  if (span.kind === "gap") return [Array.from({ length: span.width }, () => undefined)];
  if (span.kind === "or") return span.parts.flatMap(spellings);
  return span.parts
    .map(spellings)
    .reduce((heads, tails) =>
      heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, MAX_SOUGHT_PHRASES),
    );
}

/** In order of start, then of end. */
function stretchesOf(span: Span, positionsOf: (term: string) => number[]): Stretch[] {
  if (span.kind === "gap") return [];
  if (span.kind === "term") return positionsOf(span.term).map((start) => [start, start + 1]);
  const lists = span.parts.map((part) => stretchesOf(part, positionsOf));
  if (span.kind === "or") return lists.flat().sort((a, b) => a[0] - b[0] || a[1] - b[1]);

  // As in Lucene, each part takes its first stretch that is late enough, and never steps back.
  const lead = span.parts.findIndex((part) => part.kind !== "gap");
  const [first] = span.parts;
  const margin = first.kind === "gap" ? first.width : 0;
  const cursors = lists.map(() => 0);
  const found: Stretch[] = [];
  for (const [start, leadEnd] of lists[lead]) {
    let end = leadEnd;
    let isTight = start >= margin;
    for (let at = lead + 1; at < lists.length; at++) {
      const part = span.parts[at];
      while (lists[at][cursors[at]]?.[0] < end) cursors[at]++;
      const next = part.kind === "gap" ? [end, end + part.width] : lists[at][cursors[at]];
      if (!next) return found;
      isTight &&= next[0] === end;
      end = next[1];
    }
    if (isTight) found.push([start - margin, end]);
  }
  return found;
}
