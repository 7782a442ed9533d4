import type { ReactElement } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import { dialectOf } from "@/lib/notebook/file";
import { acceptsWrites, clusterTitle, commandNeededFor, TARGET_NAMES } from "@/lib/targets/remote";
import type { TargetKind } from "@/lib/targets/remote";
import type { ServerHealth } from "@/lib/targets/server-health";
import { useNotebookState } from "../notebook/notebook-provider";
import { Badge } from "../ui/badge";
import { useTargetChoice } from "./target-choice";

const DESCRIPTIONS: Readonly<Record<TargetKind, string>> = {
  browser: "In this tab, for up to about 100,000 documents. Answers follow your edits.",
  server:
    "The same engine, on disk, for a million documents or so. Each dialect has its own indices.",
  cluster: "A real OpenSearch or Elasticsearch, reached through the server.",
};

interface TargetOptionProps {
  readonly kind: TargetKind;
  readonly health?: ServerHealth;
  readonly isKnown: boolean;
}

export function TargetOption({ kind, health, isKnown }: TargetOptionProps): ReactElement {
  const choice = useTargetChoice();
  const dialect = dialectOf(useNotebookState().notebook);
  const engine = health?.dialects?.[dialect];
  const command = commandNeededFor(kind, health);
  const isThere = kind !== "browser" && !command;
  return (
    <label className="flex cursor-pointer gap-3 rounded-lg border p-3 has-checked:border-accent has-checked:bg-accent-soft has-disabled:cursor-default">
      <input
        type="radio"
        name="target"
        className="mt-0.5 size-4 shrink-0"
        checked={choice.kind === kind}
        disabled={command !== undefined}
        onChange={() => choice.choose(kind, health?.cluster)}
      />
      <span className="flex min-w-0 flex-col gap-1">
        <span className="flex flex-wrap items-center gap-2 font-medium">
          {TARGET_NAMES[kind]}
          {kind !== "cluster" && !command && <Badge>{DIALECT_TITLES[dialect]}</Badge>}
          {kind === "cluster" && health?.cluster && <Badge>{clusterTitle(health.cluster)}</Badge>}
          {kind === "cluster" && health?.cluster && <Badge>{health.cluster.host}</Badge>}
          {isThere && !acceptsWrites(kind, health) && <Badge tone="warn">read-only</Badge>}
          {kind === "server" && engine?.status === "starting" && (
            <Badge tone="warn">reading its data: {Math.floor(engine.progress * 100)}%</Badge>
          )}
        </span>
        <span className="text-xs leading-relaxed text-muted">
          {DESCRIPTIONS[kind]}
          {isKnown && command && (
            <>
              {" "}
              There is none here. To have one, run:
              <code className="mt-1 block font-mono text-ink">{command}</code>
            </>
          )}
        </span>
      </span>
    </label>
  );
}
