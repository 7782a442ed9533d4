import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let collector: (() => void) | undefined;

/** Node has no call for this. The flag makes `gc` a global of each context made after it. */
export function collectGarbage(): void {
  if (!collector) setFlagsFromString("--expose-gc");
  collector ??= runInNewContext("gc") as () => void;
  // The first pass only starts to free the memory behind typed arrays.
  collector();
  collector();
}

/** This thread's heap, typed arrays and wasm memory. */
function bytesInUse(): number {
  const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
  return heap + external;
}

/** Whether `bytes` more would stay within `limit`. Garbage is collected before saying no. */
export function fitsInMemory(bytes: number, limit: number): boolean {
  if (bytesInUse() + bytes <= limit) return true;
  collectGarbage();
  return bytesInUse() + bytes <= limit;
}
