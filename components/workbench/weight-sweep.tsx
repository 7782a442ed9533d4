import { clsx } from "clsx";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { findBlend, SWEPT_WEIGHTS } from "@/lib/relevance/evaluation/blends";
import { Ranker } from "@/lib/relevance/evaluation/ranker";
import { scoreRankings } from "@/lib/relevance/evaluation/score";
import { METRIC_LABELS } from "@/lib/relevance/evaluation/scoring";
import { withWordVectors } from "@/lib/relevance/evaluation/word-vectors";
import type { Side, Workspace } from "@/lib/relevance/evaluation/workspace";
import type { Rankings } from "@/lib/relevance/judgments/collection";
import { openBrowserSandbox } from "@/lib/targets/browser";
import { useChosenDialect } from "../dialect/use-chosen-dialect";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Slider } from "../ui/slider";
import { formatScore } from "./wording";

interface WeightSweepProps {
  readonly workspace: Workspace;
  readonly side: Side;
  readonly onChange: (side: Side) => void;
}

interface Sweep {
  readonly job: object;
  /** For each of the weights so far. */
  readonly found: readonly Rankings[];
  readonly error?: string;
}

/** A sweep runs once it is asked for, and is dropped when anything but the weight or ratings changes. */
function useSweep({ collection, setup }: Workspace, side: Side): [Sweep | undefined, () => void] {
  const { index, definition, documents, topics } = collection;
  const { k1, b, analyzer } = side;
  const { k } = setup.scoring;
  const template = findBlend(side.template)?.rewrite(0) ?? "";
  const dialect = useChosenDialect();
  const job = useMemo(
    () => ({ index, definition, documents, topics, template, k1, b, analyzer, k, dialect }),
    [index, definition, documents, topics, template, k1, b, analyzer, k, dialect],
  );
  const [asked, setAsked] = useState<{ job: object }>();
  const [sweep, setSweep] = useState<Sweep>();
  useEffect(() => {
    if (asked?.job !== job) return;
    const ranker = new Ranker(() => openBrowserSandbox({ dialect: job.dialect, strict: false }));
    const outdated = new AbortController();
    const { signal } = outdated;
    async function run(): Promise<void> {
      const searched = await withWordVectors(job, job.template, job.dialect);
      let found: Rankings[] = [];
      for (const weight of SWEPT_WEIGHTS) {
        const variant = { ...job, template: findBlend(job.template)!.rewrite(weight) };
        found = [...found, await ranker.rank(searched, variant, job.k, { signal })];
        signal.throwIfAborted();
        setSweep({ job, found });
      }
    }
    run()
      .catch(({ message: error }: Error) => signal.aborted || setSweep({ job, found: [], error }))
      .finally(() => ranker.close());
    return () => outdated.abort();
  }, [asked, job]);
  function start(): void {
    setAsked({ job });
    setSweep({ job, found: [] });
  }
  return [sweep?.job === job ? sweep : undefined, start];
}

/** For a template that weighs two searches: a slider, and the metric at every weight. */
export function WeightSweep({ workspace, side, onChange }: WeightSweepProps): ReactElement | null {
  const { collection, setup } = workspace;
  const { scoring, metric } = setup;
  const [sweep, start] = useSweep(workspace, side);
  const means = useMemo(
    () => sweep?.found.map((each) => scoreRankings(each, collection, scoring).means[metric]) ?? [],
    [sweep, collection, scoring, metric],
  );
  const blend = findBlend(side.template);
  if (!blend) return null;
  const choose = (weight: number): void => onChange({ ...side, template: blend.rewrite(weight) });
  const best = Math.max(...means);
  const name = `${METRIC_LABELS[metric]}@${scoring.k}`;
  const outcome =
    means.length < SWEPT_WEIGHTS.length
      ? "Sweeping…"
      : `${name} is highest at ${SWEPT_WEIGHTS[means.indexOf(best)]}, with ${formatScore(best)}. Check it on other topics.`;
  return (
    <div className="flex flex-col gap-2 px-4 pt-3.5">
      <div className="flex items-end gap-4">
        <Slider
          label="Weight of the second search"
          className="grow"
          value={blend.value}
          min={0}
          max={1}
          step={0.05}
          onValueChange={choose}
        />
        <Button size="sm" onClick={start}>
          Sweep
        </Button>
      </div>
      <p role="status" className="text-xs text-muted">
        {sweep && !sweep.error && outcome}
      </p>
      {sweep?.error && (
        <Callout tone="bad" role="alert">
          {sweep.error}
        </Callout>
      )}
      <ul aria-label={`${name} by weight`} className="empty:hidden">
        {means.map((mean, at) => (
          <li key={at}>
            <button
              type="button"
              aria-label={`Weight ${SWEPT_WEIGHTS[at]}: ${formatScore(mean)}`}
              aria-pressed={SWEPT_WEIGHTS[at] === blend.value}
              className="flex h-6 w-full items-center gap-3 rounded px-1 font-mono text-xs hover:bg-hover aria-pressed:bg-accent-soft"
              onClick={() => choose(SWEPT_WEIGHTS[at])}
            >
              {SWEPT_WEIGHTS[at].toFixed(1)}
              <span className="grow">
                <span
                  className={clsx(
                    "block h-2 rounded-r",
                    mean === best ? "bg-chart-2" : "bg-chart-1",
                  )}
                  style={{ width: `${(100 * mean) / (best || 1)}%` }}
                />
              </span>
              {formatScore(mean)}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
