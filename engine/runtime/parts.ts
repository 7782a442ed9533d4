import { currentTurn } from "./turn";

interface Part {
  readonly cue: RegExp;
  load(): Promise<void>;
}

/** Grows as parts load, since one may declare others. */
const declared: Part[] = [];

/** Text that may name any part without spelling it: base64, a stored query, or an analyzer named after a field. */
const OPAQUE = /"wrapper"|"percolator\\*"|zer"\s*:\s*"[^"]{0,99}\{name\}/;

/**
 * A module that few requests need, kept out of a first page yet read by synchronous code. It is
 * loaded before any request whose text matches `cue`, in any case, so the cue must match every way
 * of asking for it. One that matches too often costs only a download.
 */
export function definePart<T>(cue: RegExp, load: () => Promise<T>): () => T {
  let loaded: T | undefined;
  const part: Part = {
    cue: new RegExp(cue, "i"),
    load: async () => void (loaded ??= await load()),
  };
  declared.push(part);
  return () => {
    // Another engine's download does not count, so that a cue that misses fails in every test.
    if (loaded !== undefined && (currentTurn()?.parts?.has(part) ?? true)) return loaded;
    throw new Error(`The part for ${String(cue)} is needed, but the request did not match that`);
  };
}

/** Compiling all the cues into one takes milliseconds, so it waits for this many requests. */
const SETTLED = 20;

/** The parts that one engine has loaded. */
export class Parts {
  readonly loaded: Set<Part> = new Set();
  /** All the missing cues in one, so that most requests are read only once. */
  private anyCue: { readonly declared: number; readonly pattern: RegExp } | undefined;
  private sinceLoading: number = 0;

  async loadFor(text: string): Promise<void> {
    if (this.loaded.size === declared.length) return;
    const plain = text.includes("\\u00") ? withoutEscapes(text) : text;
    if (++this.sinceLoading > SETTLED && !this.missingCues().test(plain)) return;
    await (OPAQUE.test(plain) ? this.loadAll() : this.load(({ cue }) => cue.test(plain)));
  }

  /** Whether the text asks for any part, loaded or not. */
  isCuedBy(text: string): boolean {
    const plain = withoutEscapes(text);
    return OPAQUE.test(plain) || declared.some(({ cue }) => cue.test(plain));
  }

  loadAll(): Promise<void> {
    return this.load(() => true);
  }

  private async load(isWanted: (part: Part) => boolean): Promise<void> {
    for (;;) {
      const wanted = this.missing().filter(isWanted);
      if (wanted.length === 0) return;
      await Promise.all(wanted.map((part) => part.load()));
      for (const part of wanted) this.loaded.add(part);
      this.anyCue = undefined;
      this.sinceLoading = 0;
    }
  }

  private missing(): Part[] {
    return declared.filter((part) => !this.loaded.has(part));
  }

  private missingCues(): RegExp {
    if (this.anyCue?.declared !== declared.length) {
      const sources = [OPAQUE, ...this.missing().map(({ cue }) => cue)].map(({ source }) => source);
      this.anyCue = { declared: declared.length, pattern: new RegExp(sources.join("|"), "i") };
    }
    return this.anyCue.pattern;
  }
}

/** JSON may spell any letter as `\u0061`. */
function withoutEscapes(text: string): string {
  return text.replace(/\\u(00[0-7][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}
