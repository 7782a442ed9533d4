import {
  FREELY_INFLATED_BYTES,
  inMegabytes,
  MAX_COMPRESSION_RATIO,
  MAX_FILE_BYTES,
} from "./limits";
import { ImportError } from "./source";

const PIECE_BYTES = 128 * 1024;

export type Bytes = Uint8Array<ArrayBuffer>;

/** A file that can be read more than once, and never has to be in memory whole. */
export interface DataFile {
  readonly name: string;
  readonly size: number;
  read(start: number, end: number): Promise<Bytes>;
}

export interface Watch {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

export function blobFile(name: string, blob: Blob): DataFile {
  const read = async (start: number, end: number): Promise<Bytes> =>
    new Uint8Array(await blob.slice(start, end).arrayBuffer());
  return { name, size: blob.size, read };
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, at) => bytes[at] === character.charCodeAt(0));
}

export async function* piecesOf(
  file: DataFile,
  { signal, onProgress }: Watch = {},
  start: number = 0,
  end: number = file.size,
): AsyncGenerator<Bytes> {
  for (let at = start; at < end; at += PIECE_BYTES) {
    signal?.throwIfAborted();
    onProgress?.((at - start) / (end - start));
    yield await file.read(at, Math.min(at + PIECE_BYTES, end));
  }
}

/** Decompresses `size` bytes, within the limits. */
export async function* inflate(
  pieces: AsyncIterator<Bytes>,
  format: "gzip" | "deflate-raw",
  size: number,
): AsyncGenerator<Bytes> {
  const allowed = Math.max(FREELY_INFLATED_BYTES, size * MAX_COMPRESSION_RATIO);
  let readFailure: unknown;
  const compressed = new ReadableStream<BufferSource>({
    async pull(stream) {
      const next = await pieces.next().catch((error) => Promise.reject((readFailure = error)));
      if (next.done) stream.close();
      else stream.enqueue(next.value);
    },
  });
  const reader = compressed.pipeThrough(new DecompressionStream(format)).getReader();
  const fail = (): never => {
    throw readFailure ?? new ImportError("The compressed data is cut short or corrupt.");
  };
  try {
    for (let total = 0; ;) {
      const { done, value } = await reader.read().catch(fail);
      if (done) return;
      total += value.length;
      if (total > MAX_FILE_BYTES) {
        throw new ImportError(
          `This decompresses to more than the limit of ${inMegabytes(MAX_FILE_BYTES)}.`,
        );
      }
      if (total > allowed) {
        throw new ImportError(
          `This decompresses to more than the limit of ${MAX_COMPRESSION_RATIO} times its size.`,
        );
      }
      yield value;
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** The first pieces, up to the one that reaches `length`. */
export async function headOf<Piece extends { readonly length: number }>(
  pieces: AsyncIterable<Piece>,
  length: number,
): Promise<Piece[]> {
  const head: Piece[] = [];
  let total = 0;
  for await (const piece of pieces) {
    head.push(piece);
    if ((total += piece.length) >= length) break;
  }
  return head;
}
