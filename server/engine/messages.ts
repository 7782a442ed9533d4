import type { DialectName } from "@/engine/dialects/names";
import type { Answer } from "@/lib/targets/target";
import type { MemoryLedger } from "./memory-limit";

/** The values of the one cell of memory that both threads share. */
export const RUNNING: number = 0;
export const STOP_ASKED: number = 1;
/** The request has run and its changes are going to disk, which must not be cut short. */
export const SAVING: number = 2;

export interface SharedSettings {
  readonly folder: string;
  readonly strict: boolean;
  /** For all dialects together. */
  readonly memoryBytes: number;
}

export interface EngineSettings extends SharedSettings {
  readonly dialect: DialectName;
  readonly ledger: MemoryLedger;
  /** Whether it gives up starting if its indices do not fit beside the other dialects'. */
  readonly mustFit: boolean;
}

export interface WorkerData extends EngineSettings {
  readonly state: Int32Array;
}

export interface EngineRequest {
  readonly method: string;
  readonly path: string;
  /** A large body is handed over as bytes, and decoded off the HTTP thread. */
  readonly body: string | Uint8Array;
}

export type ToWorker = EngineRequest | "close";

export type FromWorker =
  | { readonly kind: "progress"; readonly progress: number }
  | { readonly kind: "notice"; readonly text: string }
  | { readonly kind: "ready"; readonly documents: number }
  | { readonly kind: "failed"; readonly text: string }
  /** With `isSpoilt`, memory holds changes that the disk lacks, and the thread must be replaced. */
  | { readonly kind: "answer"; readonly answer: Answer; readonly isSpoilt?: boolean }
  | { readonly kind: "stopped" };
