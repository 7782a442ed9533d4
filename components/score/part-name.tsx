import type { ReactElement } from "react";
import { clip } from "@/lib/text/wording";
import type { ScorePart } from "@/lib/insight/score-parts";

/** A part's swatch, term and field. One that adds nothing has an empty swatch. */
export function PartName({ part, color }: { part: ScorePart; color?: string }): ReactElement {
  return (
    <span className="flex min-w-0 flex-1 items-baseline gap-2">
      <span
        aria-hidden
        className="size-2.5 shrink-0 rounded-xs border"
        style={{ background: color, borderColor: color ?? "var(--color-line-strong)" }}
      />
      <span className="min-w-0">
        <span className="font-mono text-xs font-semibold">{clip(part.label, 80)}</span>
        {part.field && <span className="text-xs text-muted"> in {part.field}</span>}
        {part.account?.side && <span className="text-xs text-muted"> in {part.account.side}</span>}
      </span>
    </span>
  );
}
