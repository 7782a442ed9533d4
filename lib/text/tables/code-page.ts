import { analyse } from "chardet";

const SAMPLE_BYTES = 32_000;
const WESTERN = "windows-1252";
const OTHER_LATIN = /^(?:windows-125[04]|iso-8859-[29])$/i;
const OTHER_SCRIPTS = /^(?:windows-(?:125[1356]|874)|koi8-r|shift_jis|big5|euc-..|gb18030)$/i;
/** In the language model's points, by which a Latin code page must beat the usual one. */
const CLEAR_LEAD = 10;

export interface CodePage {
  readonly name: string;
  /** Says that it is a guess, with a word by which the reader can judge it. */
  readonly note: string;
}

/** Is shown a file's bytes in pieces, and tells whether they are UTF-8 or in some code page. */
export class CodePageDetector {
  private readonly decoder: InstanceType<typeof TextDecoder> = new TextDecoder();
  private readonly lines: Uint8Array[] = [];
  private sampled: number = 0;
  /** Characters beyond ASCII that are valid UTF-8, less those that are not. */
  private balance: number = 0;

  add(piece: Uint8Array): void {
    const beyondAscii = this.decoder.decode(piece, { stream: true }).replace(/[\0-\x7f]+/g, "");
    const faults = beyondAscii.length - beyondAscii.replaceAll("\ufffd", "").length;
    this.balance += beyondAscii.length - 2 * faults;
    if (faults === 0) return;
    for (const line of linesBeyondAscii(piece)) {
      if ((this.sampled += line.length) > SAMPLE_BYTES) return;
      this.lines.push(line);
    }
  }

  /** Gives nothing for UTF-8, in which a few damaged characters do not spoil the rest. */
  finish(): CodePage | undefined {
    // A line feed shows up a last character that is no UTF-8.
    this.add(Uint8Array.of(10));
    if (this.balance >= 0) return undefined;
    const name = guessCodePage(Uint8Array.from(this.lines.flatMap((line) => [...line, 10])));
    const text = new TextDecoder(name).decode(this.lines[0], { stream: true });
    const word = /[^\s,;"]{0,20}[^\0-\x7f][^\s,;"]{0,20}/.exec(text)?.[0];
    return {
      name,
      note: `The file is not Unicode. It is read as ${name}${word ? `, which gives "${word}"` : ""}.`,
    };
  }
}

function* linesBeyondAscii(piece: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < piece.length; at++) {
    if (piece[at] < 0x80) continue;
    const start = Math.max(piece.lastIndexOf(10, at) + 1, at - 100);
    const end = Math.min(piece.indexOf(10, at) >>> 0, at + 200, piece.length);
    yield piece.slice(start, end);
    at = end;
  }
}

function guessCodePage(sample: Uint8Array): string {
  const matches = analyse(sample);
  const high = sample.filter((byte) => byte >= 0x80).length;
  const inRuns = sample.filter((byte, at) => byte >= 0x80 && sample[at + 1] >= 0x80).length;
  // Latin alphabets have an accent here and there; other scripts have whole words of high bytes.
  const isLatin = inRuns < high * 0.4;
  const western = matches.find(({ name }) => /1252|8859-1$/.test(name))?.confidence ?? 0;
  const best = matches.find(({ name }) => (isLatin ? OTHER_LATIN : OTHER_SCRIPTS).test(name));
  if (!best || (isLatin && best.confidence < western + CLEAR_LEAD)) return WESTERN;
  return best.name
    .toLowerCase()
    .replace("iso-8859-2", "windows-1250")
    .replace("iso-8859-9", "windows-1254");
}
