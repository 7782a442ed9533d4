import { gunzipSync } from "fflate";

export const DIMENSIONS: number = 100;
/** A word this far down the list of the commonest counts half. */
const HALF_WEIGHT_RANK = 300;
const SEPARATOR = 10;

export interface TextVector {
  /** Of length 1, to three decimals. Absent if no word is known. */
  readonly vector?: readonly number[];
  readonly unknown: readonly string[];
}

/** Stanford's GloVe vectors for the commonest English words. docs/vectors.md has the credit. */
export class WordVectors {
  private readonly ranks: ReadonlyMap<string, number>;
  private readonly values: Int8Array;

  /** The file is gzipped: the words, commonest first, on one line, then a byte for each value. */
  constructor(file: Uint8Array) {
    const bytes = gunzipSync(file);
    const end = bytes.indexOf(SEPARATOR);
    const words = new TextDecoder().decode(bytes.subarray(0, end)).split(" ");
    this.ranks = new Map(words.map((word, rank) => [word, rank]));
    this.values = new Int8Array(
      bytes.buffer,
      bytes.byteOffset + end + 1,
      words.length * DIMENSIONS,
    );
  }

  /** The mean of its words' vectors, in which common words count little. Their order is lost. */
  vectorOf(text: string): TextVector {
    const plain = text
      .toLowerCase()
      .normalize("NFD")
      .replace(/\p{M}|['’]s\b/gu, "");
    const sum = new Float64Array(DIMENSIONS);
    const unknown = new Set<string>();
    for (const word of plain.match(/[\p{L}\p{N}]+/gu) ?? []) {
      const rank = this.ranks.get(word);
      if (rank === undefined) {
        unknown.add(word);
        continue;
      }
      const weight = (rank + 1) / (rank + 1 + HALF_WEIGHT_RANK);
      for (let at = 0; at < DIMENSIONS; at++)
        sum[at] += weight * this.values[rank * DIMENSIONS + at];
    }
    const length = Math.hypot(...sum);
    const rounded = (value: number): number => Math.round((1000 * value) / length) / 1000 + 0;
    return { vector: length > 0 ? Array.from(sum, rounded) : undefined, unknown: [...unknown] };
  }
}

let loading: Promise<WordVectors> | undefined;

async function download(): Promise<WordVectors> {
  const response = await fetch(`${process.env.NEXT_PUBLIC_BASE_PATH ?? ""}/word-vectors.bin`);
  if (!response.ok)
    throw new Error(`The word vectors could not be loaded: status ${response.status}.`);
  return new WordVectors(new Uint8Array(await response.arrayBuffer()));
}

/** Downloads about a megabyte, once. */
export function loadWordVectors(): Promise<WordVectors> {
  return (loading = loading?.catch(download) ?? download());
}
