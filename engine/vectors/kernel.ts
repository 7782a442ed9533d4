import bytes from "#kernel";
import { checkInterrupt } from "../runtime";
import type { Vector } from "../store";
import { KERNEL_BYTES, type VectorColumn } from "../store/vector-column";

type Scan = (...parameters: number[]) => void;

// Where things are in the kernel's part of a memory. The longest vector takes 64,000 bytes.
const [QUERY, MASK, ROWS, OUT] = [0, 2 ** 16, 2 ** 17, 2 ** 17 + 2 ** 14];
const BATCH_ROWS = 2048;
const SCRATCH_BYTES = 2 ** 17;

/** By their numbers in `kernel.wat`. */
const FLOAT_SUMS = { dot: 0, squares: 1, l1: 2, linf: 3 };
const BYTE_SUMS = { dot: 0, hamming: 1 };

export type Sum = keyof typeof FLOAT_SUMS | keyof typeof BYTE_SUMS;

let compiled: WebAssembly.Module | undefined;
/** Small blocks are copied here, a batch at a time. */
let scratch: WebAssembly.Memory | undefined;
const instances = new WeakMap<WebAssembly.Memory, Record<"floats" | "bytes", Scan>>();

function kernelOn(memory: WebAssembly.Memory): Record<"floats" | "bytes", Scan> {
  if (!instances.has(memory)) {
    compiled ??= new WebAssembly.Module(bytes);
    const { exports } = new WebAssembly.Instance(compiled, { engine: { memory } });
    instances.set(memory, exports as Record<"floats" | "bytes", Scan>);
  }
  return instances.get(memory)!;
}

/** A sum over the query and each of some rows. Floats have all but `hamming`; bytes that and `dot`. */
export function scan(
  column: VectorColumn,
  sum: Sum,
  query: Vector,
  rows: Uint32Array,
): Float64Array {
  const { block, width, holdsFloats } = column.state;
  const memory = column.memory ?? (scratch ??= new WebAssembly.Memory({ initial: 6 }));
  const run = kernelOn(memory)[holdsFloats ? "floats" : "bytes"];
  const sums: Partial<Record<Sum, number>> = holdsFloats ? FLOAT_SUMS : BYTE_SUMS;
  const heap = new Uint8Array(memory.buffer);
  heap.set(new Uint8Array(query.buffer, query.byteOffset, width), QUERY);
  heap.fill(0, QUERY + width, QUERY + width + 16);
  heap.fill(255, MASK, MASK + width).fill(0, MASK + width, MASK + width + 16);
  const listed = new Uint32Array(memory.buffer, ROWS, BATCH_ROWS);
  const step = Math.min(BATCH_ROWS, column.memory ? Infinity : Math.floor(SCRATCH_BYTES / width));
  const results = new Float64Array(rows.length);
  for (let first = 0; first < rows.length; first += step) {
    if (first > 0) checkInterrupt();
    const batch = rows.subarray(first, first + step);
    if (column.memory) listed.set(batch);
    else {
      batch.forEach((row, at) => {
        heap.set(block.subarray(row * width, (row + 1) * width), KERNEL_BYTES + at * width);
        listed[at] = at;
      });
    }
    run(sums[sum]!, QUERY, MASK, KERNEL_BYTES, width, ROWS, batch.length, OUT);
    results.set(new Float64Array(memory.buffer, OUT, batch.length), first);
  }
  return results;
}
