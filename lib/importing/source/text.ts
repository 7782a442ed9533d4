import { detectUtf16 } from "../../text/encoding";
import { CodePageDetector } from "../../text/tables/code-page";
import type { Bytes } from "./bytes";
import { ImportError, type Note } from "./source";

export interface Encoding {
  readonly name: string;
  readonly note?: Note;
}

/** Unicode is recognised. A code page can only be guessed, and so comes with a note. */
export async function detectEncoding(head: Bytes, pieces: AsyncIterable<Bytes>): Promise<Encoding> {
  const utf16 = detectUtf16(head);
  if (utf16) return { name: utf16 };
  const detector = new CodePageDetector();
  for await (const piece of pieces) detector.add(piece);
  const page = detector.finish();
  return page
    ? { name: page.name, note: { text: page.note, choice: "encoding" } }
    : { name: "utf-8" };
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new ImportError(
      `"${encoding}" is not an encoding. Try one such as utf-8 or windows-1252.`,
    );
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
