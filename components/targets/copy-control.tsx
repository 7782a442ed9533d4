import type { ReactElement } from "react";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Progress } from "../ui/progress";
import type { Copy } from "./use-copy";

const OUTCOMES: Readonly<Record<string, string>> = {
  done: "Copied.",
  cancelled: "Cancelled. Nothing of the copy was kept.",
};

interface CopyControlProps {
  readonly label: string;
  readonly copy: Copy;
  readonly onStart: () => void;
}

/** One button that starts a copy and then cancels it, so that the focus stays. */
export function CopyControl({ label, copy, onStart }: CopyControlProps): ReactElement {
  const { state } = copy;
  const isCopying = state.step === "copying";
  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <Button
          variant={isCopying ? "secondary" : "primary"}
          onClick={isCopying ? copy.cancel : onStart}
        >
          {isCopying ? "Cancel" : label}
        </Button>
        {isCopying && (
          <>
            <Progress label={label} value={state.done} className="min-w-24 flex-1" />
            <span className="text-xs text-muted tabular-nums">{Math.floor(state.done * 100)}%</span>
          </>
        )}
        <span role="status" className="text-xs text-muted">
          {OUTCOMES[state.step]}
        </span>
      </div>
      {state.step === "failed" && (
        <Callout tone="bad" role="alert">
          {state.reason}
        </Callout>
      )}
    </div>
  );
}
