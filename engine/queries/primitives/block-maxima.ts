import type { TermField } from "../../store";
import type { TermWeight } from "./term";

export const BLOCK_SIZE = 64;
/** Shorter postings are quicker to scan than to remember. */
const MIN_POSTINGS_TO_REMEMBER = 512;

/** The highest impact in each block of a term's postings, and in all of them. */
export interface BlockMaxima {
  readonly blocks: Float32Array;
  readonly highest: number;
}

interface FieldMaxima {
  readonly generation: number;
  readonly inverseNorms: Float32Array;
  readonly byTerm: Map<number, BlockMaxima>;
}

const remembered = new WeakMap<TermField, FieldMaxima>();

/** Impacts depend on the average length, so maxima are found on first use and last until a write. */
export function blockMaxima(weight: TermWeight): BlockMaxima {
  const { shard, postings, primitive, scorer } = weight;
  const terms = shard.terms(primitive.field.name);
  if (!terms || postings.docs.length < MIN_POSTINGS_TO_REMEMBER) return findMaxima(weight);
  let field = remembered.get(terms);
  if (field?.generation !== shard.generation || field.inverseNorms !== scorer.inverseNorms) {
    field = { generation: shard.generation, inverseNorms: scorer.inverseNorms, byTerm: new Map() };
    remembered.set(terms, field);
  }
  const id = terms.dictionary.find(primitive.term);
  let maxima = field.byTerm.get(id);
  if (!maxima) field.byTerm.set(id, (maxima = findMaxima(weight)));
  return maxima;
}

function findMaxima({ postings: { docs, freqs }, scorer }: TermWeight): BlockMaxima {
  const blocks = new Float32Array(Math.ceil(docs.length / BLOCK_SIZE));
  let highest = 0;
  for (let block = 0, at = 0; block < blocks.length; block++) {
    let best = 0;
    for (const end = Math.min(at + BLOCK_SIZE, docs.length); at < end; at++) {
      best = Math.max(best, scorer.impact(freqs[at], docs[at]));
    }
    blocks[block] = best;
    highest = Math.max(highest, best);
  }
  return { blocks, highest };
}
