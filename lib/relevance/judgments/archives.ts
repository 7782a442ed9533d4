import { Gunzip, strToU8, unzipSync, zipSync } from "fflate";

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Of one file, and of all that an archive unpacks to. */
export const MAX_COLLECTION_FILE_BYTES = 200 * 2 ** 20;
const GZIP_STEP = 16_384;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_COLLECTION_FILE_BYTES) return;
  throw new Error(`It is larger than the limit of ${MAX_COLLECTION_FILE_BYTES / 2 ** 20} MB`);
}

/** The files in a zip or gzip file; any other is itself. Throws if it is too large or damaged. */
export function unpack(file: NamedBytes): NamedBytes[] {
  const { name, bytes } = file;
  checkFileSize(bytes.length);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return [{ name, bytes: gunzip(bytes) }];
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] !== 3) return [file];
  let size = 0;
  const entries = unzipSync(bytes, {
    filter(entry) {
      if (entry.name === "[Content_Types].xml") throw new Error("Save this spreadsheet as CSV");
      checkFileSize((size += entry.originalSize));
      return entry.originalSize > 0 && !/(^|\/)(\.|__MACOSX|readme|licen[cs]e)/i.test(entry.name);
    },
  });
  // BEIR's archives hold several splits, and results are reported on the test split.
  const hasTest = Object.keys(entries).some((path) => path.endsWith("qrels/test.tsv"));
  return Object.entries(entries)
    .filter(([path]) => !hasTest || !/qrels\/(train|dev)\.tsv$/.test(path))
    .map(([path, content]) => ({ name: `${name}/${path}`, bytes: content }));
}

function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  });
  for (let at = 0; at < bytes.length; at += GZIP_STEP) {
    stream.push(bytes.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= bytes.length);
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

export function zip(files: Readonly<Record<string, string>>): Uint8Array {
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)] as const);
  return zipSync(Object.fromEntries(entries), { level: 1 });
}
