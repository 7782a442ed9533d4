import type { Answer } from "./target";
import type { FromWorker, ToWorker, WorkerCall } from "./worker-messages";

/** A stopped request has this long to finish by itself, which spares the engines beside it. */
const STOP_GRACE_MILLISECONDS = 250;

interface Waiting {
  resolve(answer: Answer | undefined): void;
  reject(error: Error): void;
}

/** Calls to one worker, for as long as it lives. */
export class WorkerConnection {
  private readonly waiting: Map<number, Waiting> = new Map();
  private nextId: number = 0;
  private death: Error | undefined;

  constructor(private readonly worker: Worker) {
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => this.receive(data));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(event.message || "its script could not be loaded");
    });
  }

  get isDead(): boolean {
    return this.death !== undefined;
  }

  /** A running request cannot be told anything, so stopping one that goes on ends the worker. */
  call(call: WorkerCall, signal?: AbortSignal): Promise<Answer | undefined> {
    if (this.death) return Promise.reject(this.death);
    const id = this.nextId++;
    const reply = new Promise<Answer | undefined>((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      this.worker.postMessage({ ...call, id } satisfies ToWorker);
    });
    return untilAborted(reply, signal, () => {
      setTimeout(() => {
        if (this.waiting.has(id)) this.end("a run was stopped");
      }, STOP_GRACE_MILLISECONDS);
    });
  }

  private receive(message: FromWorker): void {
    if (message.kind === "reply") {
      this.waiting.get(message.id)?.resolve(message.answer);
      this.waiting.delete(message.id);
    } else if (message.kind === "crash") {
      this.end(message.reason);
    } else {
      void navigator.locks.request(message.lock, () => this.end("the browser ended it"));
    }
  }

  private end(reason: string): void {
    this.death ??= new Error(`The engine stopped: ${reason}`);
    this.worker.terminate();
    for (const { reject } of this.waiting.values()) reject(this.death);
    this.waiting.clear();
  }
}

/** The promise, unless the signal comes first. */
export function untilAborted<T>(
  promise: Promise<T>,
  signal: AbortSignal | undefined,
  onAbort?: () => void,
): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      onAbort?.();
      reject(signal.reason);
    };
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort);
  });
}
