// How alike two words are, from 0 to 1, in 32-bit floats.
const { fround } = Math;

export type Likeness = (word: string, other: string) => number;

/** The cheapest way from a word of length `from` to one of length `to`. */
function editCost(
  from: number,
  to: number,
  substitution: (row: number, column: number) => number,
  isSwap?: (row: number, column: number) => boolean,
): number {
  let before: number[] = [];
  let above = Array.from({ length: to + 1 }, (_, column) => column);
  for (let row = 0; row < from; row++) {
    const costs = [row + 1];
    for (let column = 0; column < to; column++) {
      const replaced = fround(above[column] + substitution(row, column));
      const swapped =
        row > 0 && column > 0 && isSwap?.(row, column) ? before[column - 1] : Infinity;
      costs.push(
        Math.min(replaced, fround(Math.min(costs[column], above[column + 1], swapped) + 1)),
      );
    }
    [before, above] = [above, costs];
  }
  return above[to];
}

export function likenessAfter(edits: number, length: number): number {
  return fround(1 - fround(edits / length));
}

const levenshtein: Likeness = (word, other) =>
  likenessAfter(
    editCost(word.length, other.length, (row, column) => Number(word[row] !== other[column])),
    Math.max(word.length, other.length),
  );

const damerauLevenshtein: Likeness = (word, other) => {
  const [left, right] = [[...word], [...other]];
  const edits = editCost(
    left.length,
    right.length,
    (row, column) => Number(left[row] !== right[column]),
    (row, column) => left[row] === right[column - 1] && left[row - 1] === right[column],
  );
  return likenessAfter(edits, Math.min(left.length, right.length));
};

/** Kondrak's distance over pairs of letters, with the start of the word as a letter of its own. */
const bigrams: Likeness = (word, other) => {
  const longest = Math.max(word.length, other.length);
  if (word.length < 2 || other.length < 2) return fround(Number(word[0] === other[0]) / longest);
  const cost = editCost(word.length, other.length, (row, column) => {
    const second = Number(word[row] !== other[column]);
    if (row === 0 && column === 0) return second;
    return (second + Number(word[row - 1] !== other[column - 1])) / 2;
  });
  return likenessAfter(cost, longest);
};

const WINKLER_THRESHOLD = fround(0.7);

const jaroWinkler: Likeness = (word, other) => {
  const [long, short] = word.length > other.length ? [word, other] : [other, word];
  const reach = Math.max(Math.floor(long.length / 2) - 1, 0);
  const isTaken: boolean[] = [];
  const matched = short.split("").filter((letter, at) => {
    for (let to = Math.max(at - reach, 0); to <= at + reach && to < long.length; to++) {
      if (!isTaken[to] && long[to] === letter) return (isTaken[to] = true);
    }
    return false;
  });
  const count = matched.length;
  if (count === 0) return 0;
  const inLong = long.split("").filter((_, at) => isTaken[at]);
  const swaps = Math.floor(matched.filter((letter, at) => letter !== inLong[at]).length / 2);
  const shares = fround(fround(count / word.length) + fround(count / other.length));
  const jaro = fround(fround(shares + fround((count - swaps) / count)) / 3);
  if (jaro < WINKLER_THRESHOLD) return jaro;
  let prefix = 0;
  while (prefix < short.length && word[prefix] === other[prefix]) prefix++;
  const weight = fround(Math.min(fround(0.1), fround(1 / long.length)) * prefix);
  return fround(jaro + fround(weight * fround(1 - jaro)));
};

/** `internal` is absent: it is the count of edits by which a word was found. */
export const STRING_DISTANCES: Readonly<Record<string, Likeness | undefined>> = {
  damerau_levenshtein: damerauLevenshtein,
  levenshtein,
  jaro_winkler: jaroWinkler,
  ngram: bigrams,
};
