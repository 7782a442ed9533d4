import { describeError, EngineError } from "../errors";
import { type SearchShard, ShardFailure } from "./search-shard";

/** The id that answers give for the one node there is. */
export const NODE_ID = "scorebook";

/** What a real shard raises for options that do not go together. Its status really is 500. */
export function searchException(reason: string): EngineError {
  return new EngineError(500, "search_exception", reason);
}

/** As the real server reports a search in which no shard succeeded. */
export function phaseFailure(
  error: EngineError,
  failures: readonly ShardFailure[] = [],
): EngineError {
  const isAsItStands = error.status > 500 || error.type === "index_not_found_exception";
  if (isAsItStands) return error;
  return new EngineError(error.status, "search_phase_execution_exception", error.message, {
    rootCause: error.details.rootCause ?? error,
    place: error.details.place,
    hint: error.details.hint,
    members: { phase: "query", grouped: true, failed_shards: describeFailures(failures) },
  });
}

/** The `_shards` member of an answer. */
export function shardsAnswer(
  total: number,
  failures: readonly ShardFailure[],
): Record<string, unknown> {
  const failed = failures.length;
  const counts = { total, successful: total - failed, skipped: 0, failed };
  return failed === 0 ? counts : { ...counts, failures: describeFailures(failures) };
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

/**
 * Runs `work` over the shards, and again without any that fails, so that the rest still answer.
 * `check` is tried on each shard first, which spares starting over for the commonest failures.
 */
export function onSurvivors<T>(
  shards: readonly SearchShard[],
  allowsPartial: boolean,
  check: (shard: SearchShard) => void,
  work: (shards: readonly SearchShard[]) => T,
): { result: T; failures: ShardFailure[] } {
  const failures: ShardFailure[] = [];
  const attempt = <Result>(step: () => Result): Result | undefined => {
    try {
      return step();
    } catch (error) {
      if (error instanceof EngineError) throw phaseFailure(error);
      if (!(error instanceof ShardFailure)) throw error;
      failures.push(error);
      return undefined;
    }
  };
  for (const shard of shards) attempt(() => shard.guard(() => check(shard)));
  for (;;) {
    const failed = new Set(failures.map(({ shard }) => shard));
    if (failed.size > 0 && (failed.size === shards.length || !allowsPartial)) {
      throw phaseFailure(failures[0].error, failures);
    }
    const done = attempt(() => ({ result: work(shards.filter((shard) => !failed.has(shard))) }));
    if (done) return { result: done.result, failures };
  }
}
