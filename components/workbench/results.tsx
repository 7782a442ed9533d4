import { memo, type ReactElement, useMemo } from "react";
import { formatNumber } from "@/lib/text/wording";
import { compareScores, unratedHits } from "@/lib/relevance/evaluation/compare";
import { scoreRankings } from "@/lib/relevance/evaluation/score";
import type { Workspace } from "@/lib/relevance/evaluation/workspace";
import { type Rankings, topRating } from "@/lib/relevance/judgments/collection";
import { Badge } from "../ui/badge";
import { Callout } from "../ui/callout";
import { Tab, TabList, TabPanel, Tabs } from "../ui/tabs";
import { ByTopic } from "./by-topic";
import { JudgingQueue } from "./judging-queue";
import { MeanTable } from "./mean-table";
import type { Judging } from "./rating-control";
import type { WorkspaceActions } from "./use-workspace";
import { Verdict } from "./verdict";

interface ResultsProps {
  readonly workspace: Workspace;
  readonly before: Rankings;
  readonly after: Rankings;
  /** A side did not run to its end, so its rankings are those of an earlier query. */
  readonly isOutdated: boolean;
  readonly actions: WorkspaceActions;
}

/** Memoized, since its parent renders again at each step of progress. */
export const Results = memo(function Results(props: ResultsProps): ReactElement {
  const { workspace, before, after, isOutdated, actions } = props;
  const { collection, setup } = workspace;
  const { documents, topics, ratings } = collection;
  const { scoring, metric } = setup;
  const rankings = useMemo(() => [before, after], [before, after]);
  const scores = useMemo(
    () => rankings.map((each) => scoreRankings(each, collection, scoring)),
    [rankings, collection, scoring],
  );
  const comparison = useMemo(() => compareScores(topics, scores, metric), [topics, scores, metric]);
  const unrated = useMemo(
    () => unratedHits(collection, rankings, scoring),
    [collection, rankings, scoring],
  );
  const sources = useMemo(() => new Map(documents.map((d) => [d.id, d.source])), [documents]);
  const judging: Judging = {
    sources,
    ratings,
    top: topRating(collection),
    rate: (change) => actions.rate(change),
  };

  return (
    <>
      <div className="grid gap-x-8 gap-y-4 border-t p-4 @2xl:grid-cols-2">
        <MeanTable
          {...{ scores, metric }}
          k={scoring.k}
          onChoose={(next) => actions.setSetup({ ...setup, metric: next })}
        />
        {isOutdated ? (
          <Callout tone="warn" title="No verdict" className="self-start">
            A query did not run to the end. These figures are from the last ones that did.
          </Callout>
        ) : (
          <Verdict {...{ scores, comparison, metric }} k={scoring.k} unrated={unrated.length} />
        )}
      </div>
      <Tabs defaultValue="topics">
        <TabList aria-label="Details" className="border-y px-4">
          <Tab value="topics">By topic</Tab>
          <Tab value="queue">
            To judge
            <Badge tone={unrated.length > 0 ? "warn" : "neutral"}>
              {formatNumber(unrated.length)}
            </Badge>
          </Tab>
        </TabList>
        <TabPanel value="topics">
          <ByTopic {...{ comparison, rankings, scores, setup, judging }} />
        </TabPanel>
        <TabPanel value="queue">
          <JudgingQueue {...{ unrated, judging }} />
        </TabPanel>
      </Tabs>
    </>
  );
});
