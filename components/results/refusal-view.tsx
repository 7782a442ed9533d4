import type { ReactElement } from "react";
import type { Refusal } from "@/lib/answers/refusal";
import { Notice } from "../ui/notice";
import { Reason } from "../ui/reason";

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
