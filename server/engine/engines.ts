import type { DialectName } from "@/engine/dialects/names";
import type { EngineHealth } from "@/lib/targets/server-health";
import { CommandError } from "../command-error";
import { type EngineEvents, EngineThread } from "./engine-thread";
import { type MemoryLedger, newLedger } from "./memory-limit";
import type { SharedSettings } from "./messages";
import { notOpened } from "./refusals";

/** An engine for each dialect. The chosen one starts at once, and each other on its first use. */
export class Engines {
  private readonly threads: Map<DialectName, EngineThread> = new Map();
  private readonly failed: Set<DialectName> = new Set();
  private readonly ledger: MemoryLedger = newLedger();

  /** `events` are those of the chosen dialect, without which there is no server. */
  constructor(
    readonly chosen: DialectName,
    private readonly settings: SharedSettings,
    events: EngineEvents,
  ) {
    this.start(chosen, events);
  }

  threadOf(dialect: DialectName): EngineThread {
    const thread = this.threads.get(dialect);
    if (thread) return thread;
    this.failed.delete(dialect);
    return this.start(dialect, {
      onProgress: () => undefined,
      onReady: () => undefined,
      onFailure: (error) => this.giveUp(dialect, error),
    });
  }

  /** Starts nothing. */
  healthOf(dialect: DialectName): EngineHealth {
    const thread = this.threads.get(dialect);
    if (!thread) return { status: this.failed.has(dialect) ? "failed" : "idle", progress: 0 };
    return { status: thread.isReady ? "ready" : "starting", progress: thread.progress };
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.threads.values(), (thread) => thread.close()));
  }

  private start(dialect: DialectName, events: EngineEvents): EngineThread {
    const mustFit = dialect !== this.chosen;
    const settings = { ...this.settings, dialect, ledger: this.ledger, mustFit };
    const thread = new EngineThread(settings, events);
    this.threads.set(dialect, thread);
    return thread;
  }

  /** The other dialects go on, and the next request to this one tries again. */
  private giveUp(dialect: DialectName, error: Error): void {
    console.error(error instanceof CommandError ? `error: ${error.message}` : error);
    this.threads.get(dialect)?.abandon(notOpened(dialect).answer);
    this.threads.delete(dialect);
    this.failed.add(dialect);
  }
}
