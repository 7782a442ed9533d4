import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Answer } from "@/lib/targets/target";
import { CommandError } from "../command-error";
import { tooBusy } from "../http/refusal";
import { MAX_WAITING_REQUESTS, MEGABYTE } from "../limits";
import { PACKAGE_FOLDER } from "../package-folder";
import { enterInLedger } from "./memory-limit";
import type { EngineRequest, EngineSettings, FromWorker, WorkerData } from "./messages";
import { RUNNING, SAVING, STOP_ASKED } from "./messages";
import { engineFailed, outOfMemory, timedOut, unavailable } from "./refusals";

/** Twice the default, so that what a bulk request leaves behind is dropped rather than copied. */
const YOUNG_GENERATION_MB = 96;
/**
 * The heap may pass the memory limit by this much, so that the engine's own check refuses a
 * request first. When a thread's heap is full, Node may end the whole process.
 */
const HEAP_MARGIN_MB = 1024;
/** How long a request may go on after it was asked to stop, before its thread is replaced. */
const GRACE_MS = 5000;

export interface EngineEvents {
  onProgress(progress: number): void;
  onReady(documents: number): void;
  /** The data folder cannot be read, so the engine will never answer. */
  onFailure(error: Error): void;
}

export interface Job {
  readonly request: EngineRequest;
  /** Seconds, counted from when the engine takes it up. */
  readonly timeout: number;
  answer(answer: Answer): void;
}

/**
 * The HTTP thread's handle on the engine, which runs one request at a time in a worker. All that
 * was acknowledged is on disk, so a worker that dies or will not stop is simply replaced.
 */
export class EngineThread {
  isReady: boolean = false;
  progress: number = 0;
  private readonly state: Int32Array = new Int32Array(new SharedArrayBuffer(4));
  private readonly waiting: Set<Job> = new Set();
  private worker: Worker;
  private running: Job | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isClosing: boolean = false;

  constructor(
    private readonly settings: EngineSettings,
    private readonly events: EngineEvents,
  ) {
    this.worker = this.spawn();
  }

  submit(job: Job): void {
    if (this.waiting.size >= MAX_WAITING_REQUESTS) {
      return job.answer(tooBusy(`${MAX_WAITING_REQUESTS} requests are already waiting`).answer);
    }
    this.waiting.add(job);
    this.runNext();
  }

  /** For a job whose client has left. */
  cancel(job: Job): void {
    if (job === this.running) this.askToStop();
    else this.waiting.delete(job);
  }

  async close(): Promise<void> {
    this.isClosing = true;
    this.askToStop();
    this.refuseWaiting(unavailable("The server is stopping").answer);
    if (!this.isReady) return;
    this.worker.postMessage("close");
    await new Promise((resolve) => this.worker.once("exit", resolve));
  }

  /** For an engine that has failed to start. */
  abandon(answer: Answer): void {
    this.refuseWaiting(answer);
    void this.worker.terminate();
  }

  private refuseWaiting(answer: Answer): void {
    for (const job of this.waiting) job.answer(answer);
    this.waiting.clear();
  }

  private spawn(): Worker {
    const workerData: WorkerData = { ...this.settings, state: this.state };
    const worker = new Worker(join(PACKAGE_FOLDER, "dist/node/engine-worker.js"), {
      workerData,
      resourceLimits: {
        maxOldGenerationSizeMb: this.settings.memoryBytes / MEGABYTE + HEAP_MARGIN_MB,
        maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
      },
    });
    worker.on("message", (message: FromWorker) => this.receive(message));
    worker.on("error", (error) => this.recover(error));
    worker.on("exit", () => enterInLedger(this.settings.ledger, this.settings.dialect, 0));
    return worker;
  }

  private receive(message: FromWorker): void {
    switch (message.kind) {
      case "progress":
        this.progress = message.progress;
        return this.events.onProgress(message.progress);
      case "notice":
        return console.error(message.text);
      case "failed":
        return this.events.onFailure(new CommandError(message.text));
      case "ready":
        this.isReady = true;
        this.progress = 1;
        this.events.onReady(message.documents);
        return this.runNext();
      case "stopped":
        return this.finish(this.stoppedAnswer());
      case "answer":
        if (message.isSpoilt) this.replaceWorker("A write could not be saved");
        return this.finish(message.answer);
    }
  }

  private runNext(): void {
    if (this.running || !this.isReady || this.isClosing) return;
    const [job] = this.waiting;
    if (!job) return;
    this.waiting.delete(job);
    this.running = job;
    Atomics.store(this.state, 0, RUNNING);
    const { body } = job.request;
    const handedOver = typeof body === "string" ? [] : [body.buffer as ArrayBuffer];
    this.worker.postMessage(job.request, handedOver);
    this.timer = setTimeout(() => this.onTimeLimit(), job.timeout * 1000);
  }

  private finish(answer: Answer): void {
    clearTimeout(this.timer);
    const job = this.running;
    this.running = undefined;
    this.runNext();
    job?.answer(answer);
  }

  private stoppedAnswer(): Answer {
    if (this.isClosing) return unavailable("The server is stopping").answer;
    return timedOut(this.running?.timeout ?? 0).answer;
  }

  private askToStop(): void {
    Atomics.compareExchange(this.state, 0, RUNNING, STOP_ASKED);
  }

  private onTimeLimit(): void {
    this.askToStop();
    this.timer = setTimeout(() => {
      if (Atomics.load(this.state, 0) === SAVING) return;
      this.replaceWorker("A request would not stop");
      this.finish(this.stoppedAnswer());
    }, GRACE_MS);
  }

  private recover(error: NodeJS.ErrnoException): void {
    const isMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY";
    if (!this.isReady) {
      const tooMuch = "The data folder holds more than fits in memory. Raise --memory.";
      return this.events.onFailure(isMemory ? new CommandError(tooMuch) : error);
    }
    if (!isMemory) console.error(error);
    this.replaceWorker(isMemory ? "The engine ran out of memory" : "The engine failed");
    this.finish((isMemory ? outOfMemory(this.settings.memoryBytes) : engineFailed()).answer);
  }

  private replaceWorker(why: string): void {
    console.error(`${why}. Starting the engine again from the data folder.`);
    this.isReady = false;
    this.progress = 0;
    this.worker.removeAllListeners("message").removeAllListeners("error");
    this.worker.on("error", () => {});
    void this.worker.terminate().then(() => {
      if (!this.isClosing) this.worker = this.spawn();
    });
  }
}
