import { clsx } from "clsx";
import type { ReactElement } from "react";
import type { ClausePlan } from "@/engine/insight/plan";
import type { Span } from "@/engine/json";
import { cacheText, matchesText, timeText } from "@/lib/insight/inspect/plan";
import { Badge } from "../ui/badge";

/** Deeper clauses are indented no further, so that they keep their room. */
const MAX_INDENTS = 6;
/** With more documents than this, a box is too narrow for its id. */
const MAX_LABELLED_BOXES = 16;
const CACHE_TONES = {
  hit: "good",
  stored: "accent",
  counted: "neutral",
  never: "neutral",
} as const;

export type ShowSpan = (span: Span) => void;

interface Shared {
  readonly documents: number;
  readonly ids?: readonly string[];
  /** Absent if the editor does not hold the text that was planned. */
  readonly onShow?: ShowSpan;
  readonly depth?: number;
}

/** Only the words are indented: the strips line up, so that a column is one document. */
export function ClauseRows(props: Shared & { clauses: readonly ClausePlan[] }): ReactElement {
  const { clauses, depth = 0, ...shared } = props;
  return (
    <ul className="space-y-3">
      {clauses.map((clause, position) => (
        <li key={position} className="space-y-3">
          <div data-clause={clause.type}>
            <Heading clause={clause} depth={depth} onShow={shared.onShow} />
            <Strip clause={clause} {...shared} />
          </div>
          {clause.children.length > 0 && (
            <ClauseRows clauses={clause.children} depth={depth + 1} {...shared} />
          )}
        </li>
      ))}
    </ul>
  );
}

function Heading(props: { clause: ClausePlan; depth: number; onShow?: ShowSpan }): ReactElement {
  const { clause, depth, onShow } = props;
  const { role, type, field, context, span, cache } = clause;
  const name = (
    <>
      <span className="font-semibold">{type}</span> {field}
    </>
  );
  return (
    <div
      className={clsx("mb-1 text-xs wrap-anywhere", depth > 0 && "border-l-2 pl-2")}
      style={{ marginLeft: `${Math.min(Math.max(0, depth - 1), MAX_INDENTS) * 0.75}rem` }}
    >
      <div className="flex flex-wrap items-center gap-x-2">
        <span className="font-mono text-faint">{role}</span>
        {span && onShow ? (
          <button
            type="button"
            title="Select this clause in the editor"
            className="min-h-6 text-left font-mono text-accent underline-offset-2 hover:underline"
            onClick={() => onShow(span)}
          >
            {name}
          </button>
        ) : (
          <span className="font-mono leading-6">{name}</span>
        )}
        {cache && <Badge tone={CACHE_TONES[cache.state]}>{cacheText(cache)}</Badge>}
        <span className="ml-auto font-medium tabular-nums">{matchesText(clause)}</span>
      </div>
      <div className="flex flex-wrap items-baseline gap-x-3 text-faint">
        <p className="min-w-0 font-mono text-muted">
          <span className="sr-only">Rewritten as </span>
          {clause.rewritten}
        </p>
        <p className="ml-auto tabular-nums">
          {context} context · {timeText(clause.time_in_nanos)}
        </p>
      </div>
      {clause.error && <p className="text-warn">{clause.error}</p>}
    </div>
  );
}

/** A box for each document of a small index; for a large one, the share that matches. */
function Strip({ clause, ids, documents }: Shared & { clause: ClausePlan }): ReactElement | null {
  const { role, context, positions, matches } = clause;
  const fill = role === "must_not" ? "bg-bad" : context === "filter" ? "bg-good" : "bg-accent";
  if (matches === undefined || documents === 0) return null;
  if (!ids || !positions) {
    if (clause.nested_path) return null;
    return (
      <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-hover">
        <div
          className={clsx("h-full", fill)}
          style={{ width: `${(100 * matches) / documents}%` }}
        />
      </div>
    );
  }
  const matching = new Set(positions);
  const isLabelled = ids.length <= MAX_LABELLED_BOXES && ids.every((id) => id.length <= 2);
  return (
    <div
      role="img"
      aria-label={`Matching documents: ${positions.map((at) => ids[at]).join(", ") || "none"}`}
      className={clsx("flex", ids.length > 64 ? "gap-px" : "gap-0.5")}
    >
      {ids.map((id, position) => (
        <span
          key={position}
          title={id}
          className={clsx(
            "h-4 max-w-10 min-w-0 flex-1 rounded-xs text-center font-mono text-[0.625rem]/4",
            matching.has(position) ? [fill, "text-on-accent"] : "bg-hover text-muted",
          )}
        >
          {isLabelled && id}
        </span>
      ))}
    </div>
  );
}
