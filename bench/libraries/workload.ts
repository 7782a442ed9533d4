import { bulkBodies, drawQueries, readGlosses } from "../corpus";
import type { Workload } from "./sides";

const SEED = 11;
export const QUERY_COUNT = 500;
/** Enough to keep the quickest side busy for the whole warm-up. */
const WARM_UP_COUNT = 30_000;

/** `copies` repeats the glosses. No query of the warm-up is among those that are timed. */
export function makeWorkload(copies: number): Workload {
  const once = readGlosses();
  const documents = readGlosses(once.length * copies).map(({ id, gloss }) => ({ id, gloss }));
  const texts = drawQueries(once, QUERY_COUNT + WARM_UP_COUNT, SEED);
  const bulks = [...bulkBodies(documents)];
  return {
    documents,
    bulks,
    queries: texts.slice(0, QUERY_COUNT),
    warmUp: texts.slice(QUERY_COUNT),
  };
}
