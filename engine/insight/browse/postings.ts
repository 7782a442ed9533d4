import type { Index } from "../../indices/contracts";
import type { TermsField } from "../../mapping/field";
import type { TermField } from "../../store";

/** Of one term in one document. `freq` counts them all. */
const MAX_LISTED_POSITIONS = 20;

export interface Page {
  readonly from: number;
  readonly size: number;
}

export interface Posting {
  /** For a nested object, that of the document that holds it. */
  readonly _id: string;
  readonly freq: number;
  /** Absent if the field keeps none. */
  readonly positions?: readonly number[];
}

/** A page of one term's postings, shard by shard in the order of arrival. */
export function postingsOf(index: Index, field: TermsField, term: string, page: Page): Posting[] {
  const hasPositions = field.indexOptions === "positions" || field.indexOptions === "offsets";
  const postings: Posting[] = [];
  let skipped = 0;
  for (const shard of index.shards) {
    const terms = shard.terms(field.name);
    const id = terms?.dictionary.find(term) ?? -1;
    if (!terms || id < 0) continue;
    const { docs, freqs } = terms.postings(id);
    for (let at = 0; at < docs.length && postings.length < page.size; at++) {
      if (!shard.isLive(docs[at]) || skipped++ < page.from) continue;
      const positions = hasPositions ? positionsOf(terms, id, docs[at]) : undefined;
      postings.push({ _id: shard.id(docs[at]), freq: freqs[at], positions });
    }
  }
  return postings;
}

function positionsOf(terms: TermField, id: number, doc: number): number[] {
  const positions: number[] = [];
  const end = terms.ranges.end(doc);
  for (
    let at = terms.ranges.start(doc);
    at < end && positions.length < MAX_LISTED_POSITIONS;
    at++
  ) {
    if (terms.tokens[at] === id) positions.push(terms.position(doc, at));
  }
  return positions;
}
