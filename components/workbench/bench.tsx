import { clsx } from "clsx";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { replaceSide, type Side, type Workspace } from "@/lib/relevance/evaluation/workspace";
import type { SavedName } from "@/lib/relevance/evaluation/workspace-store";
import { topRating } from "@/lib/relevance/judgments/collection";
import { Callout } from "../ui/callout";
import { CollectionBar } from "./collection-bar";
import { Results } from "./results";
import { ScoringBar } from "./scoring-bar";
import { SidePanel } from "./side-panel";
import { useRankings } from "./use-rankings";
import type { WorkspaceActions } from "./use-workspace";

const CollectionImport = lazy(() => import("./collection-import"));
const ExportDialog = lazy(() => import("./export-dialog"));

interface BenchProps {
  readonly workspace: Workspace;
  readonly imported: readonly SavedName[];
  readonly actions: WorkspaceActions;
}

export function Bench({ workspace, imported, actions }: BenchProps): ReactElement {
  const { collection, setup } = workspace;
  const { sides, scoring } = setup;
  const [dialog, setDialog] = useState<"import" | "export">();
  const ranked = [
    useRankings(collection, sides[0], scoring.k),
    useRankings(collection, sides[1], scoring.k),
  ];
  const [before, after] = ranked.map(({ rankings }) => rankings);
  const states = ranked.map(({ state }) => state);
  const state = states.includes("running")
    ? "running"
    : (states.find((s) => s !== "done") ?? "done");
  const isOutdated = states.some((each) => each === "failed" || each === "stopped");
  const setSide = (at: number, side: Side): void =>
    actions.setSetup({ ...setup, sides: sides.with(at, side) });
  const lacksDocuments = collection.documents.length === 0 && sides.some(({ run }) => !run);

  return (
    <div data-state={state} className="rounded-xl border bg-surface shadow-card">
      <CollectionBar {...{ workspace, imported, actions }} onDialog={setDialog} />
      {(lacksDocuments || collection.topics.length === 0) && (
        <Callout tone="accent" className="m-4">
          This collection has no {lacksDocuments ? "documents" : "topics"} yet. Import them to go
          on.
        </Callout>
      )}
      <div className="grid divide-y border-t @2xl:grid-cols-2 @2xl:divide-x @2xl:divide-y-0">
        {sides.map((side, at) => (
          <SidePanel
            key={at}
            {...{ at, side, workspace }}
            other={sides[1 - at]}
            ranked={ranked[at]}
            onChange={(next) => setSide(at, next)}
            onCopy={() => setSide(1 - at, replaceSide(sides[1 - at], side))}
          />
        ))}
      </div>
      <ScoringBar
        scoring={scoring}
        top={topRating(collection)}
        onChange={(next) => actions.setSetup({ ...setup, scoring: next })}
      />
      {before && after && collection.topics.length > 0 && (
        <div
          aria-busy={state === "running"}
          className={clsx("transition-[filter] delay-300", state !== "done" && "grayscale")}
        >
          <Results key={workspace.id} {...{ workspace, before, after, isOutdated, actions }} />
        </div>
      )}
      <Suspense>
        {dialog === "import" && (
          <CollectionImport
            collection={collection}
            onImport={(pairing) => actions.adopt(pairing)}
            onClose={() => setDialog(undefined)}
          />
        )}
        {dialog === "export" && (
          <ExportDialog {...{ workspace, ranked }} onClose={() => setDialog(undefined)} />
        )}
      </Suspense>
    </div>
  );
}
