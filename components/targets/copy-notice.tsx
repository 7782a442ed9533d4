import { type ReactElement, useState } from "react";
import { Button } from "../ui/button";
import { FloatingNotice } from "../ui/floating-notice";
import { Progress } from "../ui/progress";
import { useLatestCopy } from "./data-copy";

/** Follows a copy that was under way when it appeared, or began since, to its end. */
export function CopyNotice(): ReactElement | null {
  const { kind, setups, copy } = useLatestCopy();
  const { state } = copy;
  const [seen, setSeen] = useState(state.step === "copying" ? undefined : state);
  if (state === seen || state.step === "idle") return null;
  const what = `${setups.map(({ name }) => name).join(", ")} to the ${kind}`;
  if (state.step === "copying") {
    return (
      <FloatingNotice role="status" tone="accent" title={`Copying ${what}`}>
        <div className="flex items-center gap-3">
          <Progress label="Copied so far" value={state.done} className="flex-1" />
          <Button size="sm" onClick={copy.cancel}>
            Cancel
          </Button>
        </div>
      </FloatingNotice>
    );
  }
  const isDone = state.step === "done";
  return (
    <FloatingNotice
      role="status"
      tone={isDone ? "good" : "warn"}
      title={isDone ? `Copied ${what}` : `Did not copy ${what}`}
      onDismiss={() => setSeen(state)}
    >
      {state.step === "failed" && state.reason}
      {state.step === "cancelled" && "It was cancelled, and nothing of the copy was kept."}
    </FloatingNotice>
  );
}
