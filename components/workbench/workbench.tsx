"use client";

import type { ReactElement } from "react";
import { Callout } from "../ui/callout";
import { Progress } from "../ui/progress";
import { Bench } from "./bench";
import { useWorkspace } from "./use-workspace";

/** Compares two queries over a rated collection. Its headings start at the third level. */
export function Workbench(): ReactElement {
  const { workspace, imported, warning, actions } = useWorkspace();
  return (
    <div data-workbench className="@container space-y-3 font-sans text-sm text-ink">
      {warning && (
        <Callout tone="warn" role="alert">
          {warning}
        </Callout>
      )}
      {workspace ? (
        <Bench workspace={workspace} imported={imported} actions={actions} />
      ) : (
        !warning && <Progress label="Opening the workbench" />
      )}
    </div>
  );
}
