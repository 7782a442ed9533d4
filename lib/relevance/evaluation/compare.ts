import type { Collection, Rankings, Topic } from "../judgments/collection";
import { NO_DIFFERENCE, randomizationTest } from "./randomization";
import { type Scores, topHits } from "./score";
import type { MetricName, Scoring } from "./scoring";

export interface TopicChange {
  readonly topic: Topic;
  /** The candidate's score less the baseline's; `undefined` for a topic with no ratings. */
  readonly difference: number | undefined;
}

export interface Comparison {
  /** From the greatest win to the greatest loss, and then the topics with no ratings. */
  readonly changes: readonly TopicChange[];
  readonly wins: number;
  readonly losses: number;
  readonly ties: number;
  readonly p: number;
}

export function compareScores(
  topics: readonly Topic[],
  [baseline, candidate]: readonly Scores[],
  metric: MetricName,
): Comparison {
  const changes = topics.map((topic) => {
    const [before, after] = [baseline, candidate].map((scores) => scores.topics.get(topic.id));
    const difference = before && after ? after[metric] - before[metric] : undefined;
    return { topic, difference: Math.abs(difference ?? 1) > NO_DIFFERENCE ? difference : 0 };
  });
  const differences = changes.flatMap(({ difference }) => difference ?? []);
  const count = (sign: number): number => differences.filter((d) => Math.sign(d) === sign).length;
  const order = ({ difference }: TopicChange): number => difference ?? -Number.MAX_VALUE;
  return {
    changes: changes.toSorted((a, b) => order(b) - order(a)),
    wins: count(1),
    losses: count(-1),
    ties: count(0),
    p: randomizationTest(differences),
  };
}

export interface UnratedHit {
  readonly topic: Topic;
  readonly document: string;
  /** Its best rank in any of the rankings, from 1. */
  readonly rank: number;
}

/** The highest ranks come first, since their ratings move the scores most. */
export function unratedHits(
  { topics, ratings }: Collection,
  rankings: readonly Rankings[],
  scoring: Scoring,
): UnratedHit[] {
  const unrated = topics.flatMap((topic) => {
    const ranks = new Map<string, number>();
    for (const each of rankings) {
      topHits(each.get(topic.id), scoring).forEach(({ id }, at) => {
        if (!ratings.get(topic.id)?.has(id))
          ranks.set(id, Math.min(at + 1, ranks.get(id) ?? Infinity));
      });
    }
    return Array.from(ranks, ([document, rank]) => ({ topic, document, rank }));
  });
  return unrated.sort((a, b) => a.rank - b.rank);
}
