import type { TermsField } from "../../mapping/field";
import type { Shard } from "../../store";
import {
  BoolPrimitive,
  boosted,
  ConstantScorePrimitive,
  type Primitive,
  type ShardView,
  TermPrimitive,
  type TermStatistics,
} from "../primitives";
import { DeferredPrimitive } from "../primitives/deferred";
import { selectedTerms, type TermSelector } from "../primitives/term-selector";
import { TermSetPrimitive } from "../primitives/term-set";
import type { Rewrite } from "../values/rewrite";

/** Made-up statistics for some terms of one shard, by a key of the caller's. */
export type Blend<Key> = (shard: Shard) => ReadonlyMap<Key, number>;

/** Under `dfs_query_then_fetch` each shard blends by itself, and the results are added up. */
export function blendedStatistics<Key>(
  view: ShardView,
  blend: Blend<Key>,
): (key: Key) => TermStatistics {
  const blends = view.peers.map(blend);
  return (key) => {
    const docFreq = blends.reduce((sum, docFreqs) => sum + (docFreqs.get(key) ?? 0), 0);
    return { docFreq, totalTermFreq: docFreq };
  };
}

/** The documents with any of the selected terms, scored as `rewrite` says. */
export function expand(
  field: TermsField,
  selector: TermSelector,
  rewrite: Rewrite | undefined,
  view: ShardView,
): Primitive {
  if (!rewrite || rewrite.method === "constant_score" || !field.isIndexed) {
    return new TermSetPrimitive(field, selector);
  }
  const termsOf = (shard: Shard): Map<string, number> =>
    closest(selectedTerms(shard.terms(field.name), selector), selector, rewrite);
  const terms = termsOf(view.shard);

  // Every variant counts as being as common as the commonest, or a rare misspelling would win.
  const blend: Blend<string> = (shard) => {
    const names = [...(shard === view.shard ? terms : termsOf(shard)).keys()];
    const stored = shard.terms(field.name);
    const docFreqs = names.map((term) => stored?.docFreq(stored.dictionary.find(term)) ?? 0);
    const highest = Math.max(0, ...docFreqs);
    return new Map(names.map((term) => [term, highest]));
  };
  const { method } = rewrite;
  const statistics =
    method === "top_terms_blended_freqs" ? blendedStatistics(view, blend) : undefined;
  const clauses = Array.from(terms, ([term, closeness]) => {
    const clause = new TermPrimitive(field, term, statistics?.(term));
    const scored = method === "top_terms_boost" ? new ConstantScorePrimitive(clause) : clause;
    return boosted(scored, Math.max(0, closeness));
  });
  const any = BoolPrimitive.of("should", clauses);
  return new DeferredPrimitive(
    `${field.name}:${selector.describe()}`,
    method === "constant_score_boolean" ? new ConstantScorePrimitive(any) : any,
    (highlighting) => {
      const matches = (term: string): boolean => selector.matches(term);
      if (!highlighting || highlighting.type === "unified")
        return [{ kind: "pattern", field: field.name, matches }];
      // Fragments are ranked by how close their variants are.
      return [...highlighting.terms]
        .filter(matches)
        .map((term) =>
          boosted(new TermPrimitive(field, term), Math.max(0, selector.closeness?.(term) ?? 1)),
        );
    },
  );
}

/** The terms that `rewrite` keeps, still in order, with their closeness. Ties go to the first. */
function closest(terms: string[], selector: TermSelector, rewrite: Rewrite): Map<string, number> {
  const rated = terms.map((term) => [term, selector.closeness?.(term) ?? 1] as const);
  if (!("size" in rewrite)) return new Map(rated);
  const kept = new Set(rated.toSorted((a, b) => b[1] - a[1] || 0).slice(0, rewrite.size));
  return new Map(rated.filter((each) => kept.has(each)));
}
