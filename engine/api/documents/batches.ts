// What `_update_by_query`, `_delete_by_query` and `_reindex` share.
import { EngineError, illegalArgument, unsupported } from "../../errors";
import type { ResolvedIndex } from "../../indices/contracts";
import type { Written } from "../../indices/writes";
import { describeError, jsonFloat } from "../../json";
import { checkInterrupt, conventions } from "../../runtime";
import { slicing } from "../../search/paging-options";
import type { ApiReply, ApiRequest } from "../route";
import { invalidRequest } from "./write-options";

export const DEFAULT_BATCH_SIZE: number = 1000;
export const MAX_SLICES: number = 1024;
const MAX_AUTO_SLICES = 20;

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
  readonly slices: number;
  /** `requests_per_second`. It is reported, but nothing waits. */
  readonly rate: number;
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
  const slices = sliceCount(url, indices);
  if (maxDocs < slices) throw illegalArgument("[max_docs] must be at least [slices]");
  const rate = Number(url.string("requests_per_second") ?? -1);
  if (rate !== -1 && !(rate > 0 && Number.isFinite(rate)))
    throw illegalArgument("[requests_per_second] must be a number above 0, or -1 for no limit");
  return { maxDocs, batchSize, proceeds: conflicts === "proceed", slices, rate, counted };
}

function sliceCount(url: ApiRequest["url"], indices: readonly ResolvedIndex[]): number {
  const given = url.string("slices") ?? "1";
  if (given === "auto") {
    const counts = indices.map(({ index }) => index.shards.length);
    return counts.length > 0 ? Math.min(MAX_AUTO_SLICES, ...counts) : 1;
  }
  if (!/^\d+$/.test(given) || Number(given) < 1 || Number(given) > MAX_SLICES)
    throw illegalArgument(`[slices] must be auto, or a whole number from 1 to ${MAX_SLICES}`);
  return Number(given);
}

/** Where a document is, which decides its slice. */
export interface Placed {
  readonly id: string;
  readonly shardNumber: number;
  readonly shardCount: number;
}

type Counts = Record<
  "total" | "updated" | "created" | "deleted" | "not_found" | "noop" | "conflicts" | "batches",
  number
>;

interface Outcome {
  readonly counts: Counts;
  readonly failures: readonly { readonly status: number }[];
}

/** Slices run one after another, each with its share of `max_docs`, rounded down. */
export function runInBatches<Match extends Placed>(
  request: ApiRequest,
  batching: Batching,
  matches: readonly Match[],
  plan: (match: Match) => Plan,
): ApiReply {
  const { slices, maxDocs, rate, counted } = batching;
  const outcomes = inSlices(matches, slices).map((part) =>
    runSlice({ ...batching, maxDocs: Math.floor(maxDocs / slices) }, part, plan),
  );
  const progress = (of: readonly Outcome[]): Record<string, unknown> => {
    const sum = (name: keyof Counts): number =>
      of.reduce((all, { counts }) => all + counts[name], 0);
    return {
      total: sum("total"),
      ...Object.fromEntries(counted.map((name) => [name, sum(name)])),
      deleted: sum("deleted") + sum("not_found"),
      batches: sum("batches"),
      version_conflicts: sum("conflicts"),
      noops: sum("noop"),
      retries: { bulk: 0, search: 0 },
      throttled_millis: 0,
      requests_per_second: jsonFloat(rate < 0 ? rate : (rate * of.length) / slices),
      throttled_until_millis: 0,
    };
  };
  const failures = outcomes.flatMap((each) => each.failures);
  return {
    status: failures.reduce((worst, { status }) => Math.max(worst, status), 200),
    body: {
      took: request.took(),
      timed_out: false,
      ...progress(outcomes),
      slices:
        slices > 1
          ? outcomes.map((each, slice_id) => ({ slice_id, ...progress([each]) }))
          : undefined,
      failures,
    },
  };
}

function inSlices<Match extends Placed>(
  matches: readonly Match[],
  slices: number,
): (readonly Match[])[] {
  if (slices === 1) return [matches];
  const { sliceNumber } = slicing();
  const parts = Array.from({ length: slices }, (): Match[] => []);
  for (const match of matches)
    parts[sliceNumber(slices, match.id, match.shardNumber, match.shardCount)].push(match);
  return parts;
}

/** As on the real server, a script's failure stops its batch unwritten, and a write's ends it. */
function runSlice<Match>(
  { maxDocs, batchSize, proceeds }: Batching,
  matches: readonly Match[],
  plan: (match: Match) => Plan,
): Outcome {
  const counts: Counts = {
    total: Math.min(matches.length, maxDocs),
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
  return { counts, failures };
}
