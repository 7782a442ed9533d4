import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";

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

/** Shared by the threads: for each dialect, the bytes that its engine has taken since it began. */
export type MemoryLedger = BigInt64Array;

export function newLedger(): MemoryLedger {
  return new BigInt64Array(new SharedArrayBuffer(8 * DIALECT_NAMES.length));
}

export function enterInLedger(ledger: MemoryLedger, dialect: DialectName, bytes: number): void {
  Atomics.store(ledger, DIALECT_NAMES.indexOf(dialect), BigInt(bytes));
}

/** One thread's view of the limit that all share. Each may take whatever the others have not. */
export class MemoryLimit {
  /** What an empty engine takes, which is not held against the others. */
  private readonly emptyBytes: number = bytesInUse();

  constructor(
    readonly bytes: number,
    private readonly ledger: MemoryLedger,
    private readonly dialect: DialectName,
  ) {}

  /** Whether `more` bytes would stay within a share of it. Garbage is collected before saying no. */
  fits(more: number, share: number = 1): boolean {
    const hasRoom = (): boolean => this.report() + this.others() + more <= this.bytes * share;
    if (hasRoom()) return true;
    collectGarbage();
    return hasRoom();
  }

  /** Tells the other threads what this one holds, and returns that. */
  report(): number {
    const used = bytesInUse();
    enterInLedger(this.ledger, this.dialect, Math.max(1, used - this.emptyBytes));
    return used;
  }

  /** Collects garbage if another thread may soon need the room, and tells whether it did. */
  makeRoom(): boolean {
    const others = this.others();
    if (others === 0 || this.report() + others < this.bytes / 2) return false;
    collectGarbage();
    this.report();
    return true;
  }

  private others(): number {
    return DIALECT_NAMES.reduce(
      (sum, name, slot) =>
        name === this.dialect ? sum : sum + Number(Atomics.load(this.ledger, slot)),
      0,
    );
  }
}
