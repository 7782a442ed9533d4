import { EngineError, Fault } from "../errors";
import { describeError } from "../json";
import { type SearchShard, ShardFailure } from "./search-shard";

/** The id that answers give for the one node there is. */
export const NODE_ID = "scorebook";

const PHASE_FAILURE = Fault.searchFailed;

/** What a real shard raises for options that do not go together. Its status really is 500. */
export function searchException(
  reason: string,
  fault: Fault = Fault.conflictingOptions,
): EngineError {
  return new EngineError(500, fault, reason);
}

/** For results that are sound in each shard, but cannot be merged. */
export function mergeFailure(status: number, reason: string): EngineError {
  return new EngineError(status, PHASE_FAILURE, reason, {
    hint: "Search the indices one at a time, or reindex them under one mapping.",
  });
}

/** As the real server reports a search in which no shard succeeded. */
export function phaseFailure(
  error: EngineError,
  failures: readonly ShardFailure[] = [],
): EngineError {
  const isAsItStands =
    error.status > 500 || error.fault === PHASE_FAILURE || error.fault === Fault.missingIndex;
  if (isAsItStands) return error;
  return new EngineError(error.status, PHASE_FAILURE, error.message, {
    rootCause: error.details.rootCause ?? error,
    place: error.details.place,
    hint: error.details.hint,
    members: { phase: "query", grouped: true, failed_shards: describeFailures(failures) },
  });
}

/** One entry for each index and reason. */
function describeFailures(failures: readonly ShardFailure[]): unknown[] {
  const distinct = new Map<string, unknown>();
  for (const { shard, error } of failures) {
    const { name: index } = shard.index;
    const key = `${index} ${error.message}`;
    if (distinct.has(key)) continue;
    distinct.set(key, { shard: shard.number, index, node: NODE_ID, reason: describeError(error) });
  }
  return [...distinct.values()];
}

/** The shards of one search that have failed. The rest still answer, if any are left. */
export class ShardFailures {
  private readonly failures: Map<SearchShard, ShardFailure> = new Map();

  constructor(
    private readonly shards: readonly SearchShard[],
    private readonly allowsPartial: boolean,
  ) {}

  /** Throws if the search cannot go on. */
  add(failure: ShardFailure): void {
    this.failures.set(failure.shard, failure);
    if (this.allowsPartial && this.failures.size < this.shards.length) return;
    const all = [...this.failures.values()];
    throw phaseFailure(all[0].error, all);
  }

  /**
   * Runs `work` over the shards, and again without any that fails. `check` is tried on each shard
   * first, which spares starting over for the commonest failures.
   */
  onSurvivors<T>(
    check: (shard: SearchShard) => void,
    work: (shards: readonly SearchShard[]) => T,
  ): T {
    for (const shard of this.shards) this.attempt(() => shard.guard(() => check(shard)));
    for (;;) {
      const survivors = this.shards.filter((shard) => !this.failures.has(shard));
      const done = this.attempt(() => ({ result: work(survivors) }));
      if (done) return done.result;
    }
  }

  /** The `_shards` member of an answer. */
  answer(): Record<string, unknown> {
    const [total, failed] = [this.shards.length, this.failures.size];
    const counts = { total, successful: total - failed, skipped: 0, failed };
    return failed === 0
      ? counts
      : { ...counts, failures: describeFailures([...this.failures.values()]) };
  }

  private attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (error instanceof EngineError) {
        // If merging fails too, the real server still names the shards' failures as the cause.
        const all = error.status === 501 ? [] : [...this.failures.values()];
        throw phaseFailure(all[0]?.error ?? error, all);
      }
      if (!(error instanceof ShardFailure)) throw error;
      this.add(error);
      return undefined;
    }
  }
}
