import { EditCounter } from "../strings/edit-distance";
import { unitsOf } from "../strings/units";

/** Nobody types a longer name. */
const LONGEST_TYPED = 100;

/** The candidate that `word` is most likely a misspelling of. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_TYPED) return undefined;
  let best: string | undefined;
  let fewest = Infinity;
  const mostEdits = Math.min(3, Math.max(1, Math.floor(word.length / 3)));
  const counter = new EditCounter(word.toLowerCase(), mostEdits, true);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > mostEdits) continue;
    const units = unitsOf(candidate.toLowerCase());
    const edits = counter.count(units, 0, units.length);
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** A hint that names the closest candidate, if one is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = closest(word, candidates);
  return match === undefined ? undefined : `Did you mean \`${match}\`?`;
}
