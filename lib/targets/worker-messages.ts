import type { PlainRequest } from "../console";
import type { Answer, SandboxOptions } from "./target";

/** `engine` names one of the worker's engines; `id` ties a reply to its call. */
export type WorkerCall = { readonly engine: number } & (
  | { readonly kind: "open"; readonly options: SandboxOptions }
  | { readonly kind: "request"; readonly request: PlainRequest }
  | { readonly kind: "close" }
);

export type ToWorker = WorkerCall & { readonly id: number };

export type FromWorker =
  | { readonly kind: "reply"; readonly id: number; readonly answer?: Answer }
  /** The engine threw, as when memory runs out, and nothing in this worker can be trusted. */
  | { readonly kind: "crash"; readonly reason: string }
  /** The worker holds this Web Lock for as long as it lives. */
  | { readonly kind: "alive"; readonly lock: string };
