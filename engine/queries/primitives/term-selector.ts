import type { Pattern } from "../../patterns";
import { EditCounter } from "../../strings/edit-distance";
import { unitsOf } from "../../strings/units";
import { checkInterrupt } from "../../runtime";
import { compareTerms, type TermDictionary, type TermField } from "../../store";

/** Picks terms out of a field's dictionary. */
export interface TermSelector {
  /** Tells it from every other selector. */
  key(): string;
  /** What follows `field:` in Lucene's query string. */
  describe(): string;
  /** In any order. Terms that only deleted documents had may be among them. */
  ids(dictionary: TermDictionary): ArrayLike<number>;
  matches(term: string): boolean;
  /** True if it names its terms, rather than describing them. */
  readonly isList?: boolean;
  /** True if it names just one. */
  readonly isSingle?: boolean;
  /** True if highlighters pass over its terms. */
  readonly isUnmarked?: boolean;
  /** How good a match a selected term is, up to 1. Default: 1. */
  closeness?(term: string): number;
}

/** The selected terms that live documents have, in order. */
export function selectedTerms(terms: TermField | undefined, selector: TermSelector): string[] {
  if (!terms) return [];
  const ids = Array.from(selector.ids(terms.dictionary)).filter((id) => terms.docFreq(id) > 0);
  return ids.map((id) => terms.dictionary.text(id)).sort(compareTerms);
}

/** The first `limit` of those that start with `prefix`. */
export function completions(terms: TermField | undefined, prefix: string, limit: number): string[] {
  const found: string[] = [];
  for (const id of terms?.dictionary.idsStartingWith(prefix) ?? []) {
    if (terms?.docFreq(id) && found.push(terms.dictionary.text(id)) >= limit) break;
  }
  return found;
}

export function listSelector(terms: readonly string[]): TermSelector {
  const set = new Set(terms);
  return {
    isList: true,
    isSingle: set.size === 1,
    key: () => `list${JSON.stringify([...set].sort())}`,
    describe: () => `(${[...set].sort(compareTerms).join(" ")})`,
    ids: (dictionary) => [...set].map((term) => dictionary.find(term)).filter((id) => id >= 0),
    matches: (term) => set.has(term),
  };
}

export function prefixSelector(prefix: string): TermSelector {
  return {
    key: () => `prefix${JSON.stringify(prefix)}`,
    describe: () => `${prefix}*`,
    ids: (dictionary) => dictionary.idsStartingWith(prefix),
    matches: (term) => term.startsWith(prefix),
  };
}

export interface TermBound {
  readonly term: string;
  readonly isInclusive: boolean;
}

export function rangeSelector(
  lower: TermBound | undefined,
  upper: TermBound | undefined,
  format: (term: string) => string = (term) => term,
): TermSelector {
  // No term lies between a term and itself followed by U+0000.
  const from = lower && lower.term + (lower.isInclusive ? "" : "\0");
  const until = upper && upper.term + (upper.isInclusive ? "\0" : "");
  const end = (bound?: TermBound): string => (bound ? format(bound.term) : "*");
  const [open, close] = [lower?.isInclusive === false, upper?.isInclusive === false];
  return {
    key: () => `range${JSON.stringify([from, until])}`,
    describe: () => `${open ? "{" : "["}${end(lower)} TO ${end(upper)}${close ? "}" : "]"}`,
    ids: (dictionary) =>
      dictionary
        .sortedIds()
        .subarray(
          dictionary.seek(from ?? ""),
          until === undefined ? until : dictionary.seek(until),
        ),
    matches: (term) =>
      compareTerms(term, from ?? "") >= 0 && (until === undefined || compareTerms(term, until) < 0),
  };
}

/** `options` holds whatever besides `description` the pattern was compiled from. */
export function patternSelector(
  pattern: Pattern,
  description: string,
  options: readonly unknown[],
): TermSelector {
  return {
    key: () => `pattern${JSON.stringify([description, options])}`,
    describe: () => description,
    ids(dictionary) {
      const { prefix, suffix } = pattern;
      let candidates: ArrayLike<number> | undefined;
      if (prefix !== "") candidates = dictionary.idsStartingWith(prefix);
      else if (suffix !== "") candidates = dictionary.idsEndingWith(suffix);
      return scan(dictionary, candidates, (units, from, to) =>
        pattern.matchesUnits(units, from, to),
      );
    },
    matches: (term) => pattern.matches(term),
  };
}

/** Terms within `maxEdits` of `word` that share its first `prefixLength` characters. */
export function fuzzySelector(
  word: string,
  maxEdits: number,
  prefixLength: number,
  allowsSwaps: boolean,
): TermSelector {
  const characters = [...word];
  const prefix = characters.slice(0, prefixLength).join("");
  const counter = new EditCounter(word.slice(prefix.length), maxEdits, allowsSwaps);
  const editsTo = (term: string): number =>
    counter.count(unitsOf(term), prefix.length, term.length);
  return {
    key: () => `fuzzy${JSON.stringify([word, maxEdits, prefix, allowsSwaps])}`,
    describe: () => `${word}~${maxEdits}`,
    ids(dictionary) {
      if (maxEdits === 0) return listSelector([word]).ids(dictionary);
      const candidates = prefix === "" ? undefined : dictionary.idsStartingWith(prefix);
      const isNear: UnitsTest = (units, from, to) =>
        counter.count(units, from + prefix.length, to) <= maxEdits;
      return scan(dictionary, candidates, isNear);
    },
    matches: (term) => term.startsWith(prefix) && editsTo(term) <= maxEdits,
    closeness(term) {
      const shorter = Math.min(characters.length, [...term].length);
      return term === word ? 1 : Math.fround(1 - Math.fround(editsTo(term) / shorter));
    },
  };
}

type UnitsTest = (units: ArrayLike<number>, start: number, end: number) => boolean;

/** Tests the candidates, or else every term, without making a string of any. */
function scan(
  dictionary: TermDictionary,
  candidates: ArrayLike<number> | undefined,
  accepts: UnitsTest,
): number[] {
  checkInterrupt();
  const { units, offsets, size } = dictionary.state;
  const ids: number[] = [];
  for (let at = 0, count = candidates?.length ?? size; at < count; at++) {
    const id = candidates ? candidates[at] : at;
    if (accepts(units, offsets[id], offsets[id + 1])) ids.push(id);
  }
  return ids;
}
