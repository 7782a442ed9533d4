import { gallop, withRoom } from "./growth";

/** Bits are packed, eight to a signed byte. */
export type Vector = Float32Array | Int8Array;

export interface VectorDraft {
  readonly vector: Vector;
  /** Its dot product with itself. */
  readonly square: number;
}

export interface VectorColumnState {
  readonly holdsFloats: boolean;
  /** The bytes of one vector. */
  readonly width: number;
  count: number;
  /** By row, rising. */
  docs: Uint32Array;
  squares: Float64Array;
  /** The vectors, end to end. */
  block: Uint8Array;
}

const PAGE_BYTES = 2 ** 16;
/** Left free before a block that has its own memory, for the kernel's query and results. */
export const KERNEL_BYTES = 3 * PAGE_BYTES;
/** Each WebAssembly memory reserves gigabytes of addresses, so a smaller block is a plain array. */
const OWN_MEMORY_FROM = 2 ** 20;
/** The kernel's last load may reach this far past the last vector. */
const OVERREACH = 16;

/** One field's vectors in one block, a row for each document that has one. */
export class VectorColumn {
  /** Holds a large block, at `KERNEL_BYTES`. It grows in place, and is searched in place. */
  memory: WebAssembly.Memory | undefined;

  constructor(readonly state: VectorColumnState) {}

  static empty({
    holdsFloats,
    width,
  }: Pick<VectorColumnState, "holdsFloats" | "width">): VectorColumn {
    return new VectorColumn({
      holdsFloats,
      width,
      count: 0,
      docs: new Uint32Array(0),
      squares: new Float64Array(0),
      block: new Uint8Array(0),
    });
  }

  /** From a snapshot, whose block may lie anywhere. */
  static restore(state: VectorColumnState): VectorColumn {
    const column = new VectorColumn({ ...state, block: new Uint8Array(0) });
    column.reserve(state.count * state.width);
    column.state.block.set(state.block.subarray(0, state.count * state.width));
    return column;
  }

  /** Deleted ones included. */
  docsWithField(): Uint32Array {
    return this.state.docs.subarray(0, this.state.count);
  }

  /** -1 if the document has no vector. */
  rowOf(doc: number): number {
    const { docs, count } = this.state;
    const row = docs[doc] === doc ? doc : gallop(docs, doc, 0, count);
    return row < count && docs[row] === doc ? row : -1;
  }

  /** A view, good until the next write. */
  vector(row: number): Vector {
    const { block, width, holdsFloats } = this.state;
    const start = block.byteOffset + row * width;
    return holdsFloats
      ? new Float32Array(block.buffer, start, width / 4)
      : new Int8Array(block.buffer, start, width);
  }

  /** `doc` must be past all others. */
  add(doc: number, { vector, square }: VectorDraft): void {
    const { state } = this;
    const row = state.count;
    this.reserve((row + 1) * state.width);
    (state.docs = withRoom(state.docs, row + 1))[row] = doc;
    (state.squares = withRoom(state.squares, row + 1))[row] = square;
    this.vector(row).set(vector);
    state.count++;
  }

  /** A column of the `kept` documents alone, numbered by their place in that list. */
  keeping(kept: Uint32Array): VectorColumn {
    const column = VectorColumn.empty(this.state);
    kept.forEach((doc, renumbered) => {
      const row = this.rowOf(doc);
      if (row < 0) return;
      column.add(renumbered, { vector: this.vector(row), square: this.state.squares[row] });
    });
    return column;
  }

  private reserve(bytes: number): void {
    const { state } = this;
    if (bytes <= state.block.length) return;
    if (bytes < OWN_MEMORY_FROM) return void (state.block = withRoom(state.block, bytes));
    // Each growth makes the garbage collector run, so it takes a twentieth more than is needed.
    const pages = Math.ceil((KERNEL_BYTES + 1.05 * bytes + OVERREACH) / PAGE_BYTES);
    if (this.memory) this.memory.grow(pages - this.memory.buffer.byteLength / PAGE_BYTES);
    else {
      this.memory = new WebAssembly.Memory({ initial: pages });
      new Uint8Array(this.memory.buffer).set(state.block.subarray(0, bytes), KERNEL_BYTES);
    }
    const room = pages * PAGE_BYTES - KERNEL_BYTES - OVERREACH;
    state.block = new Uint8Array(this.memory.buffer, KERNEL_BYTES, room);
  }
}
