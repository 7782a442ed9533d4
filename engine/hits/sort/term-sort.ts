import { compareTerms, type TermField } from "../../store";
import type { SortColumn, SortRule } from "./sort-rule";

/** Each document's least or greatest term, compared by its rank in the dictionary. */
export function rankColumn(
  { dictionary, ranges, tokens }: TermField,
  docs: Uint32Array,
  isLeast: boolean,
  { sign, isMissingFirst }: SortRule,
  missing: string | null,
): SortColumn {
  const ranks = dictionary.ranks();
  const sorted = dictionary.sortedIds();
  const keyOf = (value: unknown): number => {
    if (typeof value !== "string") return isMissingFirst ? -Infinity : Infinity;
    const rank = dictionary.seek(value);
    const isThere =
      rank < sorted.length && compareTerms(dictionary.text(sorted[rank]), value) === 0;
    return sign * (isThere ? rank : rank - 0.5);
  };
  const missingKey = keyOf(missing);
  const keys = new Float64Array(docs.length).fill(missingKey);
  const { offsets, docLimit } = ranges.state;
  for (let row = 0; row < docs.length && docs[row] < docLimit; row++) {
    let at = offsets[docs[row]];
    const end = offsets[docs[row] + 1];
    if (at === end) continue;
    let rank = ranks[tokens[at]];
    while (++at < end) rank = (isLeast ? Math.min : Math.max)(rank, ranks[tokens[at]]);
    keys[row] = sign * rank;
  }
  return {
    keys,
    isExact: true,
    keyOf,
    valueAt: (at) =>
      keys[at] === missingKey ? missing : dictionary.text(sorted[Math.abs(keys[at])]),
  };
}
