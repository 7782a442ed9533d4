import type { TermsField } from "../../mapping/field";
import type { TermField } from "../../store";
import { BoolPrimitive } from "./bool";
import { docFreqsOf, FrequencyWeight, type Occurrences } from "./frequency-weight";
import { PositionReader } from "./positions";
import { Primitive, type Weight } from "./primitive";
import type { ShardView } from "./shard-view";
import { SloppyCounter } from "./sloppy-counter";
import type { PhraseSlot, Seeker, Seeking } from "./sought";
import { TermPrimitive } from "./term";

/** Terms at given distances from each other, give or take `slop` moves in all. */
export class PhrasePrimitive extends Primitive implements Seeker {
  /** `slots` are in order of position, and none is empty. */
  constructor(
    private readonly field: TermsField,
    private readonly slots: readonly PhraseSlot[],
    private readonly slop: number,
  ) {
    super();
  }

  override rewrite(): Primitive {
    const { field, slots, slop } = this;
    const [{ terms, position: first }] = slots;
    if (slots.length === 1) {
      const any = terms.map((term) => new TermPrimitive(field, term));
      return BoolPrimitive.of("should", any).rewrite();
    }
    if (first === 0) return this;
    const shifted = slots.map((slot) => ({ ...slot, position: slot.position - first }));
    return new PhrasePrimitive(field, shifted, slop);
  }

  describe(): string {
    return describePhrase(this.field, this.slots, this.slop);
  }

  seeks(): (Seeking | Primitive)[] {
    const { field, slots, slop } = this;
    return [
      slots.length === 1 ? this.rewrite() : { kind: "phrase", field: field.name, slots, slop },
    ];
  }

  weight(view: ShardView, boost: number): Weight {
    const { field, slots, slop } = this;
    if (slots.length === 1) return this.rewrite().weight(view, boost);
    const required = slots.map((slot) => slot.terms);
    const occurrences: Occurrences = {
      field,
      label: "phraseFreq",
      required,
      docFreqs: () => docFreqsOf(view, field, required.flat()),
      frequency: phraseCounter(view.shard.terms(field.name), slots, slop),
    };
    return new FrequencyWeight(this, occurrences, view, boost);
  }

  protected makeKey(): string {
    return `phrase${JSON.stringify([this.field.name, this.slots, this.slop])}`;
  }
}

/** A `?` stands for a position that any term may take. */
export function describePhrase(
  field: TermsField,
  slots: readonly PhraseSlot[],
  slop: number,
): string {
  const parts = slots.map(({ terms, position }, at) => {
    const gap = "? ".repeat(Math.max(0, position - (slots[at - 1]?.position ?? -1) - 1));
    return gap + (terms.length === 1 ? terms[0] : `(${terms.join(" ")})`);
  });
  return `${field.name}:"${parts.join(" ")}"${slop === 0 ? "" : `~${slop}`}`;
}

function phraseCounter(
  terms: TermField | undefined,
  slots: readonly PhraseSlot[],
  slop: number,
): (doc: number) => number {
  const offsets = slots.map((slot) => slot.position - slots[0].position);
  const lists = slots.map((slot) => slot.terms);
  if (slop === 0 && terms && !terms.state.positions && lists.every((list) => list.length === 1)) {
    const ids = lists.map(([term]) => terms.dictionary.find(term));
    return (doc) => countInTokens(terms, doc, ids, offsets);
  }
  const reader = new PositionReader(terms, lists);
  const sloppy = slop > 0 ? new SloppyCounter(reader, slots, slop) : undefined;
  const cursors = new Uint32Array(slots.length);
  return (doc) => {
    reader.read(doc);
    return sloppy ? sloppy.frequency() : countAtPositions(reader, offsets, cursors.fill(0));
  };
}

/** For the usual field, in which a token's position is its index. */
function countInTokens(terms: TermField, doc: number, ids: number[], offsets: number[]): number {
  const { tokens, ranges } = terms;
  const end = ranges.end(doc) - offsets[offsets.length - 1];
  let count = 0;
  for (let at = ranges.start(doc); at < end; at++) {
    if (tokens[at] !== ids[0]) continue;
    let slot = 1;
    while (slot < ids.length && tokens[at + offsets[slot]] === ids[slot]) slot++;
    if (slot === ids.length) count++;
  }
  return count;
}

/** As in Lucene, two synonyms stacked where the phrase starts count as two occurrences. */
function countAtPositions(reader: PositionReader, offsets: number[], cursors: Uint32Array): number {
  const { positions, counts } = reader;
  let count = 0;
  for (let first = 0; first < counts[0]; first++) {
    let slot = 1;
    for (; slot < offsets.length; slot++) {
      const wanted = positions[0][first] + offsets[slot];
      while (cursors[slot] < counts[slot] && positions[slot][cursors[slot]] < wanted)
        cursors[slot]++;
      if (cursors[slot] === counts[slot]) return count;
      if (positions[slot][cursors[slot]] !== wanted) break;
    }
    if (slot === offsets.length) count++;
  }
  return count;
}
