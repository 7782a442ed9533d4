import {
  type Collection,
  type Rankings,
  ratedTopics,
  type ScoredHit,
  topRating,
} from "../judgments/collection";
import { measure } from "./metrics";
import { type Figures, METRIC_NAMES, type MetricName, type Scoring } from "./scoring";

export interface Scores {
  /** Over the topics that have ratings. One that found nothing counts as 0. */
  readonly means: Figures;
  /** By the id of each of those topics. */
  readonly topics: ReadonlyMap<string, Figures>;
}

/** The hits that count. trec_eval sorts them again, and puts the greater id first in a tie. */
export function topHits(hits: readonly ScoredHit[] = [], { convention, k }: Scoring): ScoredHit[] {
  if (convention === "rank_eval") return hits.slice(0, k);
  return hits.toSorted((a, b) => b.score - a.score || (a.id < b.id ? 1 : -1)).slice(0, k);
}

function figuresOf(figure: (name: MetricName) => number): Figures {
  return Object.fromEntries(METRIC_NAMES.map((name) => [name, figure(name)])) as Figures;
}

export function scoreRankings(
  rankings: Rankings,
  collection: Pick<Collection, "topics" | "ratings" | "top">,
  scoring: Scoring,
): Scores {
  const scale = { ...scoring, top: topRating(collection) };
  const topics = new Map<string, Figures>();
  for (const { id } of ratedTopics(collection)) {
    const own = collection.ratings.get(id);
    const hits = topHits(rankings.get(id), scoring).map((hit) => own?.get(hit.id));
    const ranking = { hits, ratings: [...(own?.values() ?? [])] };
    topics.set(
      id,
      figuresOf((name) => measure(name, ranking, scale)),
    );
  }
  const all = [...topics.values()];
  const sum = (name: MetricName): number => all.reduce((total, each) => total + each[name], 0);
  return { means: figuresOf((name) => sum(name) / (all.length || 1)), topics };
}
