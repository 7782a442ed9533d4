import type { ReactElement } from "react";
import type { Refusal } from "@/lib/answers/refusal";
import { Notice } from "../ui/notice";

const UNSUPPORTED = "unsupported_feature_exception";

export function RefusalView({ refusal }: { refusal: Refusal }): ReactElement {
  const { status, type, reason, causes, hint } = refusal;
  const isUnsupported = type === UNSUPPORTED;
  return (
    <Notice
      tone={isUnsupported ? "warn" : "bad"}
      title={isUnsupported ? "Scorebook cannot answer this" : <Reason text={reason} />}
    >
      {(isUnsupported ? [reason, ...causes] : causes).map((cause) => (
        <p key={cause} className="text-muted">
          <Reason text={cause} />
        </p>
      ))}
      {hint && (
        <p className="rounded-md bg-accent-soft px-3 py-2">
          <Reason text={hint} />
        </p>
      )}
      <p className="font-mono text-xs text-faint">{[status, type].filter(Boolean).join(" ")}</p>
    </Notice>
  );
}

/** Servers quote names in square brackets, and hints in backticks; both are shown as code. */
export function Reason({ text }: { text: string }): ReactElement {
  const parts = text.split(/((?<!\S)\[[^[\]\n]{1,120}\]|`[^`\n]{1,120}`)/);
  return (
    <>
      {parts.map((part, position) =>
        position % 2 === 0 ? (
          part
        ) : (
          <code key={position} className="rounded-sm bg-ink/7 px-1 font-mono text-[0.92em]">
            {part.slice(1, -1)}
          </code>
        ),
      )}
    </>
  );
}
