import { decodeText, normalizeText } from "../file/encoding";

export interface DecodedFile {
  /** With no byte-order mark, and a line feed at each line's end. */
  readonly text: string;
  /** The bytes were not Unicode, and were read as Windows-1252. Tell the user so. */
  readonly isGuessed: boolean;
}

export function decodeFile(bytes: Uint8Array): DecodedFile {
  const text = decodeText(bytes);
  // Only a code page spends a single byte on a character beyond ASCII.
  const isGuessed = text.length === bytes.length && /[\u0080-\uffff]/.test(text);
  // Old DOS programs end a file with Ctrl+Z.
  const end = text.endsWith("\u001a") ? -1 : undefined;
  return { text: normalizeText(text.slice(0, end)), isGuessed };
}
