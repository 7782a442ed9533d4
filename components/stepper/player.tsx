import { Pause, Play, SkipBack, SkipForward } from "lucide-react";
import type { ReactElement } from "react";
import type { StrategiesAnswer, StrategyRun } from "@/engine/insight/strategies";
import { describeRun, describeStep, momentAfter } from "@/lib/course/stepper/playback";
import { Button } from "../ui/button";
import { Track } from "./track";
import { usePlayback } from "./use-playback";

export function Player(props: { answer: StrategiesAnswer; run: StrategyRun }): ReactElement {
  const { answer, run } = props;
  const { steps } = run;
  const { position, isPlaying, goTo, toggle } = usePlayback(steps);
  const { cursors, visited, hits } = momentAfter(steps.slice(0, position));
  const docs = answer.documents.map(({ doc }) => doc);
  const both = answer.intersection.docs;
  return (
    <div className="space-y-3 p-4">
      <p className="text-[0.8125rem] text-muted">
        <span className="mr-2 font-mono font-semibold text-ink">{run.strategy}</span>
        {describeRun(run)}
      </p>
      <div className="grid grid-cols-1 items-end gap-x-3 gap-y-1 @lg:grid-cols-[auto_1fr] @lg:gap-y-2">
        {(["query", "filter"] as const).map((side) => (
          <Track
            key={side}
            label={side === "query" ? "Query" : "Filter"}
            tone={side}
            docs={docs}
            members={answer[side].docs}
            visited={visited[side]}
            cursor={cursors[side]}
          />
        ))}
        <Track label="Hits so far" tone="hits" docs={docs} members={[...hits]} visited={hits} />
        <Track label="Bitmap AND" tone="hits" docs={docs} members={both} visited={new Set(both)} />
      </div>
      <div className="flex flex-wrap items-center gap-1.5 pt-1">
        <Button size="sm" variant="primary" className="w-20" onClick={toggle}>
          {isPlaying ? <Pause aria-hidden /> : <Play aria-hidden />}
          {isPlaying ? "Pause" : "Play"}
        </Button>
        <Button size="sm" onClick={() => goTo(position - 1)}>
          Back
        </Button>
        <Button size="sm" onClick={() => goTo(position + 1)}>
          Step
        </Button>
        <Button size="sm" variant="ghost" square aria-label="To the start" onClick={() => goTo(0)}>
          <SkipBack aria-hidden />
        </Button>
        <Button
          size="sm"
          variant="ghost"
          square
          aria-label="To the end"
          onClick={() => goTo(steps.length)}
        >
          <SkipForward aria-hidden />
        </Button>
        <p
          role="status"
          aria-live={isPlaying ? "off" : "polite"}
          className="min-h-10 basis-full text-[0.8125rem] @2xl:ml-2 @2xl:min-h-0 @2xl:flex-1"
        >
          <span className="mr-2 text-faint tabular-nums">
            {position} of {steps.length}
          </span>
          {position > 0
            ? describeStep(steps[position - 1])
            : "Each column is a document, by its number in the index."}
        </p>
      </div>
    </div>
  );
}
