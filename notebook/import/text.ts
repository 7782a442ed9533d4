import { clip } from "../answers/wording";
import { detectUtf16 } from "../file/encoding";
import type { Bytes } from "./bytes";
import { ImportError, type Note } from "./source";

const SAMPLE_CHARACTERS = 32_000;
const WESTERN = "windows-1252";
const OTHER_LATIN = /^(?:windows-125[04]|iso-8859-[29])$/i;
const OTHER_SCRIPTS = /^(?:windows-(?:125[1356]|874)|koi8-r|shift_jis|big5|euc-..|gb18030)$/i;
/** In the language model's points, by which a Latin code page must beat the usual one. */
const CLEAR_LEAD = 10;

export interface Encoding {
  readonly name: string;
  readonly note?: Note;
}

/** Unicode is recognised. A code page can only be guessed, and so comes with a note. */
export async function detectEncoding(head: Bytes, pieces: AsyncIterable<Bytes>): Promise<Encoding> {
  const utf16 = detectUtf16(head);
  if (utf16) return { name: utf16 };
  const decoder = new TextDecoder();
  const lines: Uint8Array[] = [];
  let [valid, invalid, sampled] = [0, 0, 0];
  for await (const piece of pieces) {
    const text = decoder.decode(piece, { stream: true });
    if (!/[^\0-\x7f]/.test(text)) continue;
    const faults = text.split("\ufffd").length - 1;
    invalid += faults;
    valid += text.replace(/[\0-\x7f]+/g, "").length - faults;
    if (faults > 0 && sampled < SAMPLE_CHARACTERS) {
      for (const line of linesBeyondAscii(piece))
        if ((sampled += line.length) < SAMPLE_CHARACTERS) lines.push(line);
    }
  }
  // A few damaged characters spoil their own rows, and not the whole file.
  if (valid >= invalid) return { name: "utf-8" };
  const name = await guessCodePage(Uint8Array.from(lines.flatMap((line) => [...line, 10])));
  const shown = /[^\s,;"]{0,20}[^\0-\x7f][^\s,;"]*/.exec(
    decoderFor(name).decode(lines[0], { stream: true }),
  );
  const text = `The file is not Unicode. It is read as ${name}, which gives "${clip(shown?.[0] ?? "", 40)}".`;
  return { name, note: { text, choice: "encoding" } };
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

async function guessCodePage(sample: Uint8Array): Promise<string> {
  const matches = (await import("chardet")).analyse(sample);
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

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new ImportError(`"${encoding}" is not an encoding. Try one such as utf-8 or ${WESTERN}.`);
  }
}

/** Text with no byte-order mark, and with a line feed at each line's end. */
export async function* decode(
  pieces: AsyncIterable<Bytes>,
  encoding: string,
): AsyncGenerator<string> {
  const decoder = decoderFor(encoding);
  let endedInReturn = false;
  for await (const piece of pieces) {
    const text = decoder.decode(piece, { stream: true });
    if (text === "") continue;
    const rest = endedInReturn && text[0] === "\n" ? text.slice(1) : text;
    endedInReturn = text.endsWith("\r");
    // Files that were joined have marks within them, and old DOS programs end one with Ctrl+Z.
    yield rest.replace(/\r\n?/g, "\n").replace(/^\ufeff+|\x1a$/gm, "");
  }
  yield decoder.decode();
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Why a row cannot be trusted, if decoding met bytes in it that stand for no character. */
export function damageIn(text: string): string | undefined {
  return text.includes("\ufffd")
    ? "It has a damaged character, or one in another encoding"
    : undefined;
}
