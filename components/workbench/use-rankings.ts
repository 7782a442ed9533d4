import { useEffect, useMemo, useRef, useState } from "react";
import { Ranker, type Searchable } from "@/lib/relevance/evaluation/ranker";
import type { Progress } from "@/lib/relevance/evaluation/search";
import { withWordVectors } from "@/lib/relevance/evaluation/word-vectors";
import type { Side } from "@/lib/relevance/evaluation/workspace";
import type { Collection, Rankings } from "@/lib/relevance/judgments/collection";
import { openBrowserSandbox } from "@/lib/targets/browser";
import { useChosenDialect } from "../dialect/use-chosen-dialect";

/** Lets a slider or the typing settle first. */
const DELAY_MILLISECONDS = 180;

export interface Ranked {
  /** The last that were found, which may be for an earlier query. */
  readonly rankings: Rankings | undefined;
  readonly state: "running" | "done" | "failed" | "stopped";
  readonly progress: Progress | undefined;
  readonly error: string | undefined;
  stop(): void;
  retry(): void;
}

interface Outcome extends Pick<Ranked, "state" | "rankings"> {
  readonly job: Searchable;
  readonly progress?: Progress;
  readonly error?: string;
}

/** Another query's hits can stand in for a moment, but not another collection's. */
function rankingsFor(job: Searchable, last: Outcome | undefined): Rankings | undefined {
  const isSame =
    last?.job.documents === job.documents && last.job.topics[0]?.query === job.topics[0]?.query;
  return isSame ? last.rankings : undefined;
}

/** One side's hits for every topic, kept up with its query. Ratings play no part in them. */
export function useRankings(collection: Collection, side: Side, k: number): Ranked {
  const { index, definition, documents, topics } = collection;
  const { template, k1, b, analyzer } = side;
  const run = collection.runs.find(({ name }) => name === side.run);
  const dialect = useChosenDialect();
  const ranker = useMemo(
    () => new Ranker(() => openBrowserSandbox({ dialect, strict: false })),
    [dialect],
  );
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<Outcome>();
  const stopper = useRef<AbortController>(undefined);
  const job = useMemo(
    () => ({
      index,
      definition,
      documents,
      topics,
      template,
      k1,
      b,
      analyzer,
      k,
      dialect,
      attempt,
    }),
    [index, definition, documents, topics, template, k1, b, analyzer, k, dialect, attempt],
  );

  useEffect(() => () => ranker.close(), [ranker]);
  useEffect(() => {
    if (run) return;
    const outdated = new AbortController();
    const stop = new AbortController();
    stopper.current = stop;
    const report = (news: Omit<Outcome, "job" | "rankings">, found?: Rankings): void => {
      if (outdated.signal.aborted) return;
      setOutcome((last) => ({ ...news, job, rankings: found ?? rankingsFor(job, last) }));
    };
    const onProgress = (progress: Progress): void => report({ state: "running", progress });
    const timer = setTimeout(() => {
      withWordVectors(job, job.template, job.dialect)
        .then((searched) => {
          outdated.signal.throwIfAborted();
          return ranker.rank(searched, job, job.k, {
            signal: outdated.signal,
            stop: stop.signal,
            onProgress,
          });
        })
        .then(
          (rankings) => report({ state: "done" }, rankings),
          ({ message: error }: Error) =>
            report(stop.signal.aborted ? { state: "stopped" } : { state: "failed", error }),
        );
    }, DELAY_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [ranker, job, run]);

  const current = !run && outcome?.job === job ? outcome : undefined;
  return {
    rankings: run?.rankings ?? rankingsFor(job, outcome),
    state: run ? "done" : (current?.state ?? "running"),
    progress: current?.progress,
    error: current?.error,
    stop: () => stopper.current?.abort(),
    retry: () => setAttempt((count) => count + 1),
  };
}
