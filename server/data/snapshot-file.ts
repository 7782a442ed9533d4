import { closeSync, fstatSync, openSync, readSync, renameSync, rmSync } from "node:fs";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DefaultDeserializer, DefaultSerializer } from "node:v8";
import { crc32 } from "node:zlib";
import type { EngineSnapshot } from "@/engine/persistence";
import type { LogPosition } from "./change-log";
import { freeBytes } from "./free-space";

/** A cache must never take the room that the next write needs. */
const SPARE_BYTES = 256 * 1024 * 1024;

const VIEWS = [
  ...[Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array],
] as const;

interface Header {
  readonly build: string;
  readonly position: LogPosition;
  /** Of the parts that follow: the structure, then each array buffer. */
  readonly lengths: readonly number[];
  readonly checksum: number;
}

export interface Snapshot {
  readonly position: LogPosition;
  readonly state: EngineSnapshot;
}

/** A structured clone that leaves typed arrays' memory out, so that it is never copied. */
function takeApart(state: unknown): Uint8Array[] {
  const buffers = new Map<ArrayBufferLike, number>();
  const serializer = Object.assign(new DefaultSerializer(), {
    _writeHostObject(view: Uint8Array): void {
      if (!buffers.has(view.buffer)) buffers.set(view.buffer, buffers.size);
      const kind = VIEWS.findIndex((View) => view instanceof View);
      for (const number of [kind, buffers.get(view.buffer) ?? 0, view.byteOffset, view.length]) {
        serializer.writeDouble(number);
      }
    },
  });
  serializer.writeHeader();
  serializer.writeValue(state);
  return [serializer.releaseBuffer(), ...Array.from(buffers.keys(), (b) => new Uint8Array(b))];
}

function putTogether([structure, ...parts]: Uint8Array<ArrayBuffer>[]): unknown {
  const deserializer = Object.assign(new DefaultDeserializer(structure), {
    _readHostObject(): ArrayBufferView {
      const [kind, part, offset, length] = [0, 0, 0, 0].map(() => deserializer.readDouble());
      return new VIEWS[kind](parts[part].buffer, offset, length);
    },
  });
  deserializer.readHeader();
  return deserializer.readValue();
}

function checksumOf(parts: readonly Uint8Array[]): number {
  return parts.reduce((sum, part) => (part.length > 0 ? crc32(part, sum) : sum), 0);
}

/**
 * The engine's memory at some position of the log, which spares a restart from indexing it all
 * again. It is only a cache: one that is damaged, or that another `build` wrote, is passed over.
 */
export class SnapshotFile {
  private readonly file: string;

  constructor(
    private readonly folder: string,
    private readonly build: string,
  ) {
    this.file = join(folder, "snapshot.cache");
  }

  read(): Snapshot | undefined {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(this.file, "r");
      return this.readFrom(descriptor);
    } catch {
      return undefined;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  write({ position, state }: Snapshot): void {
    const parts = takeApart(state);
    const lengths = parts.map((part) => part.length);
    const size = lengths.reduce((sum, length) => sum + length, 0);
    if (freeBytes(this.folder) < size + SPARE_BYTES) throw new Error("the disk is nearly full");
    const header: Header = { build: this.build, position, lengths, checksum: checksumOf(parts) };
    const headerBytes = Buffer.from(JSON.stringify(header));
    const draft = `${this.file}.new`;
    const descriptor = openSync(draft, "w");
    try {
      for (const part of [Uint32Array.of(headerBytes.length), headerBytes, ...parts]) {
        writeFileSync(descriptor, part);
      }
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, this.file);
  }

  remove(): void {
    rmSync(this.file, { force: true });
  }

  private readFrom(descriptor: number): Snapshot | undefined {
    let left = fstatSync(descriptor).size;
    const next = (length: number): Uint8Array<ArrayBuffer> => {
      if ((left -= length) < 0) throw new Error("The snapshot is cut short");
      const bytes = new Uint8Array(length);
      for (let at = 0, count = 1; at < length && count > 0; at += count) {
        count = readSync(descriptor, bytes, at, Math.min(length - at, 2 ** 30), null);
      }
      return bytes;
    };
    const [headerLength] = new Uint32Array(next(4).buffer);
    const header = JSON.parse(new TextDecoder().decode(next(headerLength))) as Header;
    if (header.build !== this.build) return undefined;
    const parts = header.lengths.map(next);
    if (checksumOf(parts) !== header.checksum) return undefined;
    return { position: header.position, state: putTogether(parts) as EngineSnapshot };
  }
}
