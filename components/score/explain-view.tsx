import { type ReactElement, useMemo } from "react";
import { at, type MaybeJson, textAt } from "@/lib/answers/members";
import { readExplanation } from "@/lib/insight/explanation";
import { Notice } from "../ui/notice";
import { StepList } from "./explanation-steps";
import { ScoreBreakdown } from "./score-breakdown";

/** The answer of `_explain`. */
export default function ExplainView({ json }: { json: MaybeJson }): ReactElement {
  const explanation = useMemo(() => readExplanation(at(json, "explanation")), [json]);
  const document = `Document ${textAt(json, "_id") ?? ""}`;
  if (at(json, "matched") !== true) {
    return (
      <Notice tone="neutral" title={`${document} does not match`}>
        <StepList steps={[explanation]} />
      </Notice>
    );
  }
  return (
    <div className="space-y-2 px-4 py-3 text-[0.8125rem]/5 wrap-anywhere">
      <p className="text-muted">
        {document} scores{" "}
        <span className="ml-1 font-serif text-2xl font-semibold text-ink">
          {textAt(json, "explanation", "value")}
        </span>
      </p>
      <ScoreBreakdown explanation={explanation} />
    </div>
  );
}
