import { clsx } from "clsx";
import { ArrowRight } from "lucide-react";
import type { ReactElement } from "react";
import type { Fix, WhyNotReport } from "@/engine/insight/misses/evidence/report";
import { counted } from "@/lib/text/wording";
import { Badge } from "../ui/badge";
import { Reason } from "../ui/reason";

/** Absent while no fix can be applied. */
type Apply = ((fix: Fix) => void) | undefined;

export function CauseList({ report, apply }: { report: WhyNotReport; apply: Apply }): ReactElement {
  const { causes = [], combined_fix: combined } = report;
  return (
    <div className="space-y-2">
      {combined && (
        <FixButton fix={combined} apply={apply} className="rounded-lg border bg-surface" />
      )}
      {causes.map(({ type, reason, fixes }, position) => (
        <div key={position} data-cause={type} className="rounded-lg border bg-surface shadow-card">
          <p className="px-3 py-2.5 text-sm/5.5">
            <Reason text={reason} />
          </p>
          {fixes.map((fix, key) => (
            <FixButton key={key} fix={fix} apply={apply} className="border-t last:rounded-b-lg" />
          ))}
        </div>
      ))}
    </div>
  );
}

function FixButton({
  fix,
  apply,
  className,
}: {
  fix: Fix;
  apply: Apply;
  className: string;
}): ReactElement {
  return (
    <button
      type="button"
      disabled={!apply}
      onClick={() => apply?.(fix)}
      className={clsx(
        "flex min-h-9 w-full items-center gap-2 px-3 py-1.5 text-left -outline-offset-2 not-disabled:hover:bg-accent-soft",
        className,
      )}
    >
      <ArrowRight aria-hidden className="size-3.5 shrink-0 text-accent" />
      <span className="min-w-0 flex-1">
        <span className="font-medium text-accent">
          <Reason text={fix.label} />
        </span>{" "}
        {!fix.finds_document && (
          <span className="block text-xs text-muted">Not enough by itself</span>
        )}
      </span>{" "}
      <Badge tone={fix.finds_document ? "good" : "neutral"}>{counted(fix.hits, "hit")}</Badge>
    </button>
  );
}
