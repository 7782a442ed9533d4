import { Download } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import { writeConsoleScript, writeRankEvalBody } from "@/lib/relevance/evaluation/requests";
import { scoreRankings } from "@/lib/relevance/evaluation/score";
import { METRIC_LABELS, METRIC_NAMES } from "@/lib/relevance/evaluation/scoring";
import { tunedDefinition } from "@/lib/relevance/evaluation/tuning";
import { needsWordVectors, withWordVectors } from "@/lib/relevance/evaluation/word-vectors";
import type { Side, Workspace } from "@/lib/relevance/evaluation/workspace";
import type { Collection, Rankings } from "@/lib/relevance/judgments/collection";
import { useChosenDialect } from "../dialect/use-chosen-dialect";
import { StaticCode } from "../editor/static-code";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { TextField } from "../ui/field";
import { saveExport } from "../ui/save-file";
import { Select } from "../ui/select";
import { useClipboard } from "../ui/use-clipboard";
import { formatScore } from "./wording";

const API_METRICS = METRIC_NAMES.filter((name) => name !== "map");
const PREVIEW_LINES = 60;
const PREVIEW_CHARACTERS = 6000;
const INDEX_NAME = /^(?![-_+])[^\sA-Z\\/*?"<>|,#:]+$/;

interface RequestExportProps {
  readonly workspace: Workspace;
  readonly side: Side;
  /** Absent until the side's query has run. */
  readonly rankings: Rankings | undefined;
  /** The choice of side. */
  readonly children: ReactNode;
}

/** The collection with any word vectors that the template needs, or why it has none so far. */
function useSearched(collection: Collection, template: string): Collection | string {
  const dialect = useChosenDialect();
  const [made, setMade] = useState<Collection | string>("Making the word vectors…");
  const isNeeded = needsWordVectors(collection, template);
  useEffect(() => {
    if (!isNeeded) return;
    withWordVectors(collection, template, dialect).then(setMade, ({ message }: Error) =>
      setMade(message),
    );
  }, [isNeeded, collection, template, dialect]);
  return isNeeded ? made : collection;
}

export function RequestExport(props: RequestExportProps): ReactElement {
  const { workspace, side, rankings, children } = props;
  const { setup } = workspace;
  const searched = useSearched(workspace.collection, side.template);
  const collection = typeof searched === "string" ? workspace.collection : searched;
  const dialect = useChosenDialect();
  const [index, setIndex] = useState(collection.index);
  const [chosen, setChosen] = useState<string>(setup.metric);
  const { isCopied, copy } = useClipboard();
  const [isRefused, setIsRefused] = useState(false);
  const metric = API_METRICS.find((name) => name === chosen) ?? "ndcg";
  const plan = useMemo(() => {
    const scoring = { ...setup.scoring, convention: "rank_eval" as const };
    return { collection, variant: side, scoring, metric, index };
  }, [collection, side, setup.scoring, metric, index]);
  const body = useMemo(() => writeRankEvalBody(plan), [plan]);
  const score = rankings && scoreRankings(rankings, collection, plan.scoring).means[metric];
  const isTuned = tunedDefinition(collection.definition, side) !== workspace.collection.definition;
  const isNamed = INDEX_NAME.test(index);
  const request = `POST /${encodeURIComponent(index)}/_rank_eval\n${body}`;
  const preview = request.slice(0, PREVIEW_CHARACTERS).split("\n", PREVIEW_LINES).join("\n");

  return (
    <div className="mt-3 space-y-3">
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-3">
        {children}
        <Select label="Metric" value={metric} onChange={({ target }) => setChosen(target.value)}>
          {API_METRICS.map((name) => (
            <option key={name} value={name}>
              {METRIC_LABELS[name]}
            </option>
          ))}
        </Select>
        <TextField
          label="Index, and not an alias"
          mono
          className="max-sm:col-span-2"
          value={index}
          error={isNamed ? undefined : "Give one index's name, in lower case."}
          onChange={({ target }) => setIndex(target.value.trim())}
        />
      </div>
      {side.run ? (
        <Callout>This side is an imported run, so it has no request.</Callout>
      ) : typeof searched === "string" ? (
        <Callout role="status">{searched}</Callout>
      ) : (
        <>
          <div
            role="group"
            aria-label="The start of the request"
            tabIndex={0}
            className="max-h-52 overflow-y-auto rounded-lg border bg-sunken"
          >
            <StaticCode text={preview.length + 1 < request.length ? `${preview}\n…` : preview} />
          </div>
          {score !== undefined && (
            <p className="text-muted">
              On these documents, in one shard of {DIALECT_TITLES[dialect]}, its{" "}
              <code>metric_score</code> is{" "}
              <strong className="font-semibold text-ink">{formatScore(score)}</strong>.
              {setup.scoring.convention === "trec_eval" && " The API follows its own conventions."}
            </p>
          )}
          {isTuned && (
            <Callout tone="warn">
              {searched === workspace.collection
                ? "You tuned k1, b or the analyzer. Those are index settings"
                : "The documents' word vectors are part of the index"}
              , which no request can carry, so take the version that creates the index.
            </Callout>
          )}
          <div className="flex flex-wrap gap-2">
            <Button
              variant={isTuned ? "primary" : "secondary"}
              disabled={!isNamed}
              onClick={() => saveExport("rank-eval.console", writeConsoleScript(plan))}
            >
              <Download aria-hidden /> Index, documents and request
            </Button>
            <Button
              variant={isTuned ? "secondary" : "primary"}
              disabled={!isNamed}
              onClick={() => saveExport("rank-eval.json", body)}
            >
              <Download aria-hidden /> Request body
            </Button>
            <Button
              disabled={!isNamed}
              onClick={async () =>
                setIsRefused(!(await copy(isTuned ? writeConsoleScript(plan) : request)))
              }
            >
              <span aria-live="polite">{isCopied ? "Copied" : "Copy for Console"}</span>
            </Button>
          </div>
          {isRefused && (
            <Callout tone="bad" role="alert">
              The browser would not copy it. Download it instead.
            </Callout>
          )}
        </>
      )}
    </div>
  );
}
