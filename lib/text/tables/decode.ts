import { detectUtf16, normalizeText } from "../encoding";
import { CodePageDetector } from "./code-page";

export interface DecodedFile {
  /** With no byte-order mark, and a line feed at each line's end. */
  readonly text: string;
  /** For the user: a code page was guessed, or some characters are damaged. */
  readonly note?: string;
}

export function decodeFile(bytes: Uint8Array): DecodedFile {
  const utf16 = detectUtf16(bytes);
  const detector = new CodePageDetector();
  if (!utf16) detector.add(bytes);
  const page = detector.finish();
  const decoder = new TextDecoder(utf16 ?? page?.name);
  // Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  const damage = text.includes("\ufffd")
    ? "It has damaged characters, which show as \ufffd."
    : undefined;
  // Old DOS programs end a file with Ctrl+Z.
  const end = text.endsWith("\u001a") ? -1 : undefined;
  return { text: normalizeText(text.slice(0, end)), note: page?.note ?? damage };
}
