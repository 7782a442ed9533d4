import { readTable } from "../text/tables";
import {
  blobFile,
  type Bytes,
  type DataFile,
  headOf,
  inflate,
  piecesOf,
  startsWith,
  type Watch,
} from "./source/bytes";
import { delimitedRows } from "./formats/delimited";
import { jsonSource, looksLikeJson } from "./formats/json";
import { tableSource } from "./formats/table";
import { inMegabytes, MAX_FILE_BYTES } from "./source/limits";
import { ImportError, type ReadingChoices, type Source } from "./source/source";
import { decode, detectEncoding, type Encoding } from "./source/text";

const HEAD_CHARACTERS = 100_000;
/** Text has a stray control character at most. */
const BINARY_SHARE = 0.04;

/** Tells a file's format from its content, since names mislead and pasted text has none. */
export async function openSource(
  file: DataFile,
  choices: ReadingChoices,
  watch: Watch,
): Promise<Source> {
  if (file.size > MAX_FILE_BYTES)
    throw new ImportError(`This file is larger than the limit of ${inMegabytes(MAX_FILE_BYTES)}.`);
  const isGzip = startsWith(await file.read(0, Math.min(2, file.size)), "\x1f\x8b");
  const bytes = (watching: Watch = { signal: watch.signal }): AsyncIterable<Bytes> =>
    isGzip ? inflate(piecesOf(file, watching), "gzip", file.size) : piecesOf(file, watching);
  const [start = new Uint8Array()] = await headOf(bytes(), 1);

  if (startsWith(start, "PK\x03\x04")) {
    const workbook = isGzip ? blobFile(file.name, new Blob(await headOf(bytes(), Infinity))) : file;
    return (await import("./formats/xlsx")).xlsxSource(workbook, choices, watch);
  }
  if (startsWith(start, "\xd0\xcf\x11\xe0")) {
    throw new ImportError(
      "This is an old or password-protected Excel file. Save it as .xlsx with no password, or as CSV.",
    );
  }

  const { name: encoding, note }: Encoding = choices.encoding
    ? { name: choices.encoding }
    : await detectEncoding(start, bytes());
  const head = (await headOf(decode(bytes(), encoding), HEAD_CHARACTERS)).join("");
  if (head.trim() === "") throw new ImportError("This file is empty.");
  if ((head.match(/[\0-\x08\x0e-\x1a]/g)?.length ?? 0) > head.length * BINARY_SHARE) {
    throw new ImportError(
      "This is not a text file in UTF-8, UTF-16 or a code page, nor an Excel workbook.",
    );
  }
  const known = { encoding, notes: note ? [note] : [] };
  const text = (): AsyncIterable<string> => decode(bytes(watch), encoding);
  if (!choices.delimiter && looksLikeJson(head, file.name))
    return jsonSource(known, head, text, choices);
  if (/^\s*<[?!a-z]/i.test(head))
    throw new ImportError("This is XML or a web page. Save the data as CSV or JSON.");

  const delimiter = choices.delimiter ?? readTable(head)?.delimiter ?? ",";
  const format = delimiter === "\t" ? "TSV" : "CSV";
  return tableSource(
    { ...known, format, delimiter },
    () => delimitedRows(text(), delimiter),
    choices,
  );
}
