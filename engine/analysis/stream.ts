import { illegalArgument } from "../errors";
import { checkInterrupt } from "../runtime";

/** The most tokens, and characters, that one stage of analysis may make of one value. */
export const MAX_STAGE_TOKENS: number = 1_000_000;
export const MAX_STAGE_CHARACTERS: number = 50_000_000;

/** A token between two stages. A filter may change it in place. */
export interface StreamToken {
  term: string;
  start: number;
  end: number;
  /** Positions since the token before: 0 for one in the same place, 2 after a removed word. */
  increment: number;
  positionLength: number;
  type: string;
  /** Whether stemmers must leave it alone. */
  isKeyword: boolean;
  /** Bytes that go with it into term vectors. */
  payload?: Uint8Array;
  /** How many occurrences it counts as, if not one. */
  frequency?: number;
}

/** Counts what a stage makes, and stops one that blows up. */
export class Growth {
  private tokens: number = 0;
  private characters: number = 0;

  count(term: string): void {
    this.characters += term.length;
    if ((++this.tokens & 0x3fff) === 0) checkInterrupt();
    if (this.tokens > MAX_STAGE_TOKENS) throw tooMuch(`${MAX_STAGE_TOKENS} tokens`);
    limitCharacters(this.characters);
  }
}

export function limitCharacters(count: number): void {
  if (count > MAX_STAGE_CHARACTERS) throw tooMuch(`${MAX_STAGE_CHARACTERS} characters`);
}

function tooMuch(limit: string): Error {
  return illegalArgument(`Analyzing one value made more than the limit of ${limit}`, {
    hint: "Shorten the text, or narrow the n-grams, shingles or synonyms that multiply it.",
  });
}

/** The tokens of one value. */
export class Stream {
  readonly tokens: StreamToken[] = [];
  private readonly growth: Growth = new Growth();

  constructor(
    /** The offset of the text's end. */
    public endOffset: number,
    /** Positions that removed tokens took after the last one. */
    public endIncrement: number = 0,
  ) {}

  add(token: StreamToken): void {
    this.growth.count(token.term);
    this.tokens.push(token);
  }

  /** An empty stream that ends as this one does, for a filter's output. */
  successor(): Stream {
    return new Stream(this.endOffset, this.endIncrement);
  }

  /** The tokens that pass a test. The others leave their positions empty. */
  keep(test: (token: StreamToken) => boolean): Stream {
    const kept = this.successor();
    let skipped = 0;
    for (const token of this.tokens) {
      if (test(token)) {
        token.increment += skipped;
        skipped = 0;
        kept.add(token);
      } else skipped += token.increment;
    }
    kept.endIncrement += skipped;
    return kept;
  }
}

export function newToken(
  term: string,
  start: number,
  end: number,
  type: string,
  increment: number = 1,
  positionLength: number = 1,
): StreamToken {
  return { term, start, end, increment, positionLength, type, isKeyword: false };
}
