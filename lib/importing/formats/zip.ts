import { type Bytes, type DataFile, inflate, piecesOf, type Watch } from "../source/bytes";
import { ImportError } from "../source/source";

const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
/** The closing record, and the longest comment that may follow it. */
const TAIL_BYTES = 22 + 0xffff;
const MAX_DIRECTORY_BYTES = 16 * 1024 * 1024;

export type ZipEntry = (watch?: Watch) => AsyncIterable<Bytes>;

/** A zip file's entries by name. It reads the directory alone, so that an entry can be streamed. */
export async function zipEntries(file: DataFile): Promise<Map<string, ZipEntry>> {
  async function viewAt(start: number, length: number): Promise<DataView> {
    if (start < 0 || start + length > file.size || length > MAX_DIRECTORY_BYTES) throw damaged();
    const bytes = await file.read(start, start + length);
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  const tailSize = Math.min(file.size, TAIL_BYTES);
  const tail = await viewAt(file.size - tailSize, tailSize);
  let end = tailSize - 22;
  while (end >= 0 && tail.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < 0) throw damaged();
  const directory = await viewAt(tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));

  const entries = new Map<string, ZipEntry>();
  for (let at = 0; at + 46 <= directory.byteLength;) {
    const short = (offset: number): number => directory.getUint16(at + offset, true);
    const long = (offset: number): number => directory.getUint32(at + offset, true);
    if (long(0) !== ENTRY_SIGNATURE || at + 46 + short(28) > directory.byteLength) throw damaged();
    const [isStored, size, headerAt] = [short(10) === 0, long(20), long(42)];
    const name = new Uint8Array(directory.buffer, directory.byteOffset + at + 46, short(28));
    entries.set(new TextDecoder().decode(name), async function* (watch) {
      const header = await viewAt(headerAt, 30);
      const start = headerAt + 30 + header.getUint16(26, true) + header.getUint16(28, true);
      if (start + size > file.size) throw damaged();
      const pieces = piecesOf(file, watch, start, start + size);
      yield* isStored ? pieces : inflate(pieces, "deflate-raw", size);
    });
    at += 46 + short(28) + short(30) + short(32);
  }
  return entries;
}

function damaged(): ImportError {
  return new ImportError("This workbook is cut short or corrupt.");
}
