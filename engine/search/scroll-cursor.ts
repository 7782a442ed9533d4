import type { Listing } from "../hits/listing";
import type { Matches } from "../shards/matches";
import { compareHits, type Hit, type Ranking } from "../hits/ranking";

interface Run {
  readonly ranking: Ranking;
  readonly rows: Uint32Array;
}

/** Walks once through all the matches of a search, in the order and with the scores they had. */
export class Cursor {
  private readonly runs: readonly Run[];
  /** How many rows of each run have been given out. */
  private taken: readonly number[];

  constructor(
    private readonly listing: Listing,
    selection: readonly Matches[],
  ) {
    this.runs = selection.map((matches) =>
      matches.shard.guard(() => {
        // Scores are computed on first use, which must be in this request.
        if (listing.isScored && matches.docs.length > 0) matches.scoreOf(matches.docs[0]);
        const ranking = listing.rank(matches);
        return { ranking, rows: ranking.first(matches.docs.length) };
      }),
    );
    this.taken = selection.map(() => 0);
  }

  /** Gives `use` the next page, and moves on only if it succeeds. */
  next<T>(use: (hits: readonly Hit[]) => T): T {
    const { options, rules, isScored } = this.listing;
    const taken = [...this.taken];
    const headOf = (run: number): Hit | undefined => {
      const { ranking, rows } = this.runs[run];
      return taken[run] < rows.length ? ranking.hit(rows[taken[run]], isScored) : undefined;
    };
    const heads = this.runs.map((_, run) => headOf(run));
    const hits: Hit[] = [];
    while (hits.length < options.size) {
      let best = -1;
      heads.forEach((head, run) => {
        if (head && (best < 0 || compareHits(rules, head, heads[best]!) < 0)) best = run;
      });
      if (best < 0) break;
      hits.push(heads[best]!);
      taken[best]++;
      heads[best] = headOf(best);
    }
    const result = use(hits);
    this.taken = taken;
    return result;
  }
}
