// The libraries under test. This file is bundled, and runs alike in Node and in a Web Worker.
import { Index } from "flexsearch";
import MiniSearch from "minisearch";
import { createEngine } from "@/engine";
import { timed } from "../report";

export interface Workload {
  readonly documents: readonly { readonly id: number; readonly gloss: string }[];
  /** The same documents as `_bulk` bodies. */
  readonly bulks: readonly string[];
  readonly warmUp: readonly string[];
  readonly queries: readonly string[];
}

export interface Timings {
  readonly buildMillis: number;
  readonly queryMillis: number;
  /** Of all queries, which shows that each side did find things. */
  readonly hits: number;
}

/** Finds the top ten documents that have any of the words, and says how many it returned. */
type Search = (text: string) => number | Promise<number>;

const TOP = 10;
const WARM_UP_MILLIS = 3000;

export const SIDES = {
  async Scorebook({ bulks }: Workload): Promise<Search> {
    const engine = await createEngine();
    await engine.request(
      "PUT",
      "/glosses",
      '{"mappings":{"properties":{"gloss":{"type":"text"}}}}',
    );
    for (const bulk of bulks) await engine.request("POST", "/glosses/_bulk", bulk);
    return async (gloss) => {
      const body = JSON.stringify({ size: TOP, query: { match: { gloss } } });
      const answer = await engine.request("POST", "/glosses/_search", body);
      return JSON.parse(answer.body).hits.hits.length;
    };
  },

  FlexSearch({ documents }: Workload): Search {
    const index = new Index();
    for (const { id, gloss } of documents) index.add(id, gloss);
    // Without `suggest` it wants every word, which `match` does not.
    return (text) => index.search(text, { limit: TOP, suggest: true }).length;
  },

  MiniSearch({ documents }: Workload): Search {
    const index = new MiniSearch({ fields: ["gloss"] });
    index.addAll(documents);
    return (text) => index.search(text).slice(0, TOP).length;
  },
};

export type SideName = keyof typeof SIDES;

/** `whileAlive` is called last, with the index still held. */
export async function measure(
  side: SideName,
  workload: Workload,
  whileAlive?: () => void,
): Promise<Timings> {
  const started = performance.now();
  const search = await SIDES[side](workload);
  await search(workload.warmUp[0]);
  const buildMillis = performance.now() - started;

  const warmUntil = performance.now() + WARM_UP_MILLIS;
  for (const text of workload.warmUp) if (performance.now() < warmUntil) await search(text);
  let hits = 0;
  // Timed as a whole, since a browser's clock is too coarse for one query.
  const millis = await timed(async () => {
    for (const text of workload.queries) hits += await search(text);
  });
  whileAlive?.();
  await search(workload.warmUp[0]);
  return { buildMillis, queryMillis: millis / workload.queries.length, hits };
}
