import type { PlainRequest } from "../../console";
import type { OpenSandbox, Sandbox } from "../../targets/target";
import { isWrite } from "./effects";
import { failedWrite } from "./failed-writes";
import { continues, type History, historyAfter, type Step } from "./plan";
import { type FailedWrite, type SendOptions, sendTimed } from "./session";
import type { Session, TimedAnswer } from "./session";
import { loadSetup } from "./setup";

/** Engines kept at different places in a notebook, so that moving among cells replays nothing. */
const MAX_REPLICAS = 4;
/** Characters of written bodies that the spare engines may hold between them. */
const MAX_SPARE_SIZE = 16_000_000;
/** Characters of written bodies that replay in about the time of a keystroke's pause. */
const LIGHT_SIZE = 1_000_000;

/** An engine, and the steps that it has taken. */
interface Replica extends History {
  readonly sandbox: Sandbox;
  readonly steps: Step[];
  /** By step; a set-up has none. */
  readonly answers: (TimedAnswer | undefined)[];
  /** The writes among its steps that did not take effect. */
  failed: readonly FailedWrite[];
  size: number;
}

/**
 * Gives each request the answer of a new engine that has taken exactly the steps before it. An
 * engine only moves forward, so a changed write, or a place that all have passed, opens another.
 */
export class ReplaySession implements Session {
  /** The most recently used comes first. */
  private replicas: Replica[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private readonly closing: AbortController = new AbortController();

  constructor(private readonly open: OpenSandbox) {}

  get isLight(): boolean {
    return this.replicas.every(({ size }) => size < LIGHT_SIZE);
  }

  send(history: History, request: PlainRequest, options: SendOptions = {}): Promise<TimedAnswer> {
    const signal = AbortSignal.any([this.closing.signal, options.signal ?? []].flat());
    const attempt = (isRetry: boolean): Promise<TimedAnswer> =>
      this.answer(history, request, { ...options, signal }, isRetry ? undefined : attempt);
    const result = this.queue.then(() => attempt(false));
    this.queue = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.closing.abort();
    this.keep(() => false);
  }

  private async answer(
    history: History,
    request: PlainRequest,
    options: SendOptions,
    retry?: (isRetry: boolean) => Promise<TimedAnswer>,
  ): Promise<TimedAnswer> {
    options.signal?.throwIfAborted();
    const wanted = historyAfter(history, [request]);
    const last = wanted.steps.length - 1;
    const recorded = this.replicas.find((replica) => continues(replica, wanted))?.answers[last];
    if (recorded && isWrite(request)) return recorded;

    const replica = this.replicaFor(wanted);
    try {
      await this.advance(replica, wanted, options);
      const written = isWrite(request) ? replica.answers[last] : undefined;
      if (written) return written;
      const sent = await sendTimed(replica.sandbox, request, options.signal);
      return { ...sent, failedBefore: replica.failed };
    } catch (error) {
      // Another notebook's Stop, or a crash, takes this engine with it. One more try tells which.
      if (retry && replica.sandbox.isLost) return retry(true);
      throw error;
    }
  }

  private replicaFor(wanted: History): Replica {
    // One that has gone another way holds a write that has since been edited.
    this.keep(
      (replica) =>
        !replica.sandbox.isLost && (continues(wanted, replica) || continues(replica, wanted)),
    );
    const [nearest] = this.replicas
      .filter((replica) => continues(wanted, replica))
      .sort((a, b) => b.steps.length - a.steps.length);
    const { dialect, strict } = wanted;
    const chosen = nearest ?? {
      dialect,
      strict,
      sandbox: this.open({ dialect, strict }),
      steps: [],
      answers: [],
      failed: [],
      size: 0,
    };
    this.replicas = [chosen, ...this.replicas.filter((replica) => replica !== chosen)];
    let spareSize = 0;
    this.keep(
      ({ size }, index) =>
        index === 0 || (index < MAX_REPLICAS && (spareSize += size) <= MAX_SPARE_SIZE),
    );
    return chosen;
  }

  private async advance(replica: Replica, wanted: History, options: SendOptions): Promise<void> {
    const { signal, onProgress } = options;
    const total = wanted.steps.length;
    await replica.sandbox.ready(signal);
    while (replica.steps.length < total) {
      signal?.throwIfAborted();
      const done = replica.steps.length;
      const step = wanted.steps[done];
      try {
        if ("request" in step) {
          onProgress?.({ label: "Writing", done, total });
          const sent = await sendTimed(replica.sandbox, step.request, signal);
          replica.answers[done] = { ...sent, failedBefore: replica.failed };
          const failed = failedWrite(step, sent.answer);
          if (failed) replica.failed = [...replica.failed, failed];
          replica.size += step.key.length;
        } else {
          replica.size += await loadSetup(replica.sandbox, step, options);
        }
      } catch (error) {
        // The step may be half made.
        this.keep((other) => other !== replica);
        throw error;
      }
      replica.steps.push(step);
    }
  }

  private keep(isKept: (replica: Replica, index: number) => boolean): void {
    const kept = this.replicas.filter(isKept);
    for (const replica of this.replicas) if (!kept.includes(replica)) replica.sandbox.close();
    this.replicas = kept;
  }
}
