import type { ReactElement } from "react";
import { excerptOf } from "@/lib/relevance/judgments/excerpt";
import { Badge } from "../ui/badge";
import { DocumentFields } from "./document-fields";
import { type Judging, RatingControl } from "./rating-control";

interface TopicRankingProps {
  readonly name: string;
  readonly topic: string;
  readonly score: string;
  /** Document ids, best first. */
  readonly hits: readonly string[];
  /** Those of the other side. */
  readonly others: readonly string[];
  readonly isCandidate: boolean;
  readonly judging: Judging;
}

export function TopicRanking(props: TopicRankingProps): ReactElement {
  const { name, topic, score, hits, others, isCandidate, judging } = props;
  return (
    <div className="min-w-0 pb-2">
      <div className="flex items-baseline justify-between px-4 pt-3 pb-1">
        <h4 className="font-semibold">{name}</h4>
        <p className="text-xs text-muted tabular-nums">{score}</p>
      </div>
      {hits.length === 0 && <p className="px-4 py-2 text-muted">It found nothing.</p>}
      <ol aria-label={`${name} ranking`}>
        {hits.map((document, rank) => {
          const { title, fields } = excerptOf(document, judging.sources.get(document));
          return (
            <li key={document} className="flex items-start gap-2 py-1.5 pr-4 pl-2">
              <span className="w-6 shrink-0 text-right text-xs/6 text-faint tabular-nums">
                {rank + 1}
              </span>
              <details className="min-w-0 flex-1">
                <summary className="flex list-none items-start gap-2 rounded-sm py-0.5 hover:text-accent">
                  <span className="min-w-0 grow text-[0.8125rem]/5 wrap-anywhere">{title}</span>
                  <Move rank={rank} other={others.indexOf(document)} isCandidate={isCandidate} />
                </summary>
                <DocumentFields id={document} fields={fields} className="py-1 text-xs/relaxed" />
              </details>
              <RatingControl {...{ topic, document, title, judging }} />
            </li>
          );
        })}
      </ol>
    </div>
  );
}

/** The baseline marks what went; the candidate, what came and what moved. */
function Move(props: { rank: number; other: number; isCandidate: boolean }): ReactElement | null {
  const { rank, other, isCandidate } = props;
  if (other < 0) return isCandidate ? <Badge tone="accent">new</Badge> : <Badge>gone</Badge>;
  if (!isCandidate || other === rank) return null;
  return (
    <Badge>
      <span aria-hidden>{rank < other ? "↑" : "↓"}</span>
      <span className="sr-only">{rank < other ? "up" : "down"}</span>
      {Math.abs(other - rank)}
    </Badge>
  );
}
