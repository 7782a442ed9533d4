import { didYouMean, illegalArgument } from "../../errors";
import type { Index } from "../../indices/contracts";
import { hasTerms, type TermsField } from "../../mapping/field";
import { ShardView } from "../../queries/primitives";
import { checkInterrupt } from "../../runtime";
import { compareTerms, type Shard, type TermField } from "../../store";
import { type Posting, postingsOf } from "./postings";

/** Postings that come with each term of a page. */
const FIRST_POSTINGS = 8;

export interface TermEntry {
  /** As it is stored: `T` or `F` for a boolean, and hexadecimal digits for an address. */
  readonly term: string;
  readonly doc_freq: number;
  readonly total_term_freq: number;
  readonly postings: readonly Posting[];
}

export interface TermsPage {
  readonly terms: readonly TermEntry[];
  readonly has_more: boolean;
}

export interface TermsRange {
  readonly prefix: string;
  readonly after?: string;
  readonly size: number;
}

/** The field, if it has terms to browse. */
export function fieldWithTerms({ mapping }: Index, name: string): TermsField {
  const field = mapping.field(name);
  if (!field) {
    const hint = didYouMean(name, mapping.fieldNames("*"));
    throw illegalArgument(`The mapping has no field [${name}]`, { hint });
  }
  if (!hasTerms(field)) {
    throw illegalArgument(`[${name}] is of type [${field.type}], which is not kept as terms`);
  }
  if (!field.isIndexed) throw illegalArgument(`[${name}] is not indexed, so it has no postings`);
  return field;
}

/** One page of a field's terms, in order, over all shards. */
export function termsPage(index: Index, field: TermsField, range: TermsRange): TermsPage {
  const firsts = index.shards.flatMap((shard) => firstTerms(shard.terms(field.name), range));
  const terms = [...new Set(firsts)].sort(compareTerms);
  return {
    terms: terms.slice(0, range.size).map((term) => ({
      term,
      ...frequencies(index.shards, field.name, term),
      postings: postingsOf(index, field, term, { from: 0, size: FIRST_POSTINGS }),
    })),
    has_more: terms.length > range.size,
  };
}

/** One more than a page, to tell whether another follows. */
function firstTerms(terms: TermField | undefined, { prefix, after, size }: TermsRange): string[] {
  if (!terms) return [];
  const { dictionary } = terms;
  const ids = dictionary.sortedIds();
  const found: string[] = [];
  const start = Math.max(dictionary.seek(prefix), dictionary.seek(after ?? ""));
  for (let at = start; at < ids.length && found.length <= size; at++) {
    checkInterrupt();
    const term = dictionary.text(ids[at]);
    if (!term.startsWith(prefix)) break;
    if (term !== after && terms.docFreq(ids[at]) > 0) found.push(term);
  }
  return found;
}

export function frequencies(
  shards: readonly Shard[],
  field: string,
  term: string,
): Pick<TermEntry, "doc_freq" | "total_term_freq"> {
  const { docFreq, totalTermFreq } = new ShardView(shards[0], shards).termStatistics(field, term);
  return { doc_freq: docFreq, total_term_freq: totalTermFreq };
}
