// What `_update_by_query`, `_delete_by_query` and `_reindex` share.
import { EngineError, illegalArgument, unsupported } from "../../errors";
import type { ResolvedIndex } from "../../indices/contracts";
import type { Written } from "../../indices/writes";
import { describeError, jsonFloat } from "../../json";
import { checkInterrupt, conventions } from "../../runtime";
import type { ApiReply, ApiRequest } from "../route";
import { invalidRequest } from "./write-options";

export const DEFAULT_BATCH_SIZE: number = 1000;

/** What becomes of one document. */
export interface Plan {
  readonly index: string;
  readonly id: string | undefined;
  /** Absent if the script chose to do nothing. */
  write?(): Written;
}

export interface Batching {
  readonly maxDocs: number;
  readonly batchSize: number;
  readonly proceeds: boolean;
  /** The counters that the answer has beside `deleted`. */
  readonly counted: readonly ("updated" | "created")[];
}

export function readBatching(
  { url }: ApiRequest,
  indices: readonly ResolvedIndex[],
  given: { readonly max_docs?: number; readonly conflicts?: string; readonly batchSize?: number },
  counted: Batching["counted"],
): Batching {
  const maxDocs = url.integer("max_docs") ?? given.max_docs ?? Infinity;
  const batchSize = url.integer("scroll_size") ?? given.batchSize ?? DEFAULT_BATCH_SIZE;
  if (maxDocs < 0 || batchSize < 0) throw illegalArgument("A count cannot be negative");
  if (maxDocs === 0 || batchSize === 0) throw invalidRequest("A count must be at least 1");
  const conflicts = url.string("conflicts") ?? given.conflicts ?? "abort";
  if (conflicts !== "abort" && conflicts !== "proceed") {
    throw illegalArgument("[conflicts] must be abort or proceed");
  }
  if (url.boolean("wait_for_completion") === false) throw unsupported("background tasks");
  const slices = url.string("slices") ?? "1";
  const isWhole = indices.some(({ index }) => index.shards.length === 1) || indices.length === 0;
  if (slices !== "1" && !(slices === "auto" && isWhole)) throw unsupported("several [slices]");
  if (Number(url.string("requests_per_second") ?? -1) !== -1)
    throw unsupported("[requests_per_second]");
  return { maxDocs, batchSize, proceeds: conflicts === "proceed", counted };
}

/** As on the real server, a script's failure stops its batch unwritten, and a write's ends it. */
export function runInBatches<Match>(
  request: ApiRequest,
  { maxDocs, batchSize, proceeds, counted }: Batching,
  matches: readonly Match[],
  plan: (match: Match) => Plan,
): ApiReply {
  const counts = {
    updated: 0,
    created: 0,
    deleted: 0,
    not_found: 0,
    noop: 0,
    conflicts: 0,
    batches: 0,
  };
  const failures: { status: number; [member: string]: unknown }[] = [];
  let next = 0;
  const room = (): number =>
    maxDocs - next + (conventions().countsConflictsAsDone ? 0 : counts.conflicts);
  while (next < matches.length && room() > 0 && failures.length === 0) {
    checkInterrupt();
    const batch = matches.slice(next, next + Math.min(batchSize, room())).map(plan);
    next += batch.length;
    counts.batches++;
    for (const { index, id, write } of batch) {
      try {
        const result = write?.().result;
        // A document that a pipeline dropped counts as updated.
        counts[result === "noop" ? "updated" : (result ?? "noop")]++;
      } catch (error) {
        if (!(error instanceof EngineError) || error.status === 501) throw error;
        if (error.status === 409) counts.conflicts++;
        if (error.status === 409 && proceeds) continue;
        failures.push({ index, id, cause: describeError(error), status: error.status });
      }
    }
  }
  return {
    status: failures.reduce((worst, { status }) => Math.max(worst, status), 200),
    body: {
      took: request.took(),
      timed_out: false,
      total: Math.min(matches.length, maxDocs),
      ...Object.fromEntries(counted.map((name) => [name, counts[name]])),
      deleted: counts.deleted + counts.not_found,
      batches: counts.batches,
      version_conflicts: counts.conflicts,
      noops: counts.noop,
      retries: { bulk: 0, search: 0 },
      throttled_millis: 0,
      requests_per_second: jsonFloat(-1),
      throttled_until_millis: 0,
      failures,
    },
  };
}
