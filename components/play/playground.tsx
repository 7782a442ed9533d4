"use client";

import { type ReactElement, useCallback, useRef } from "react";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { NotebookEditor } from "./notebook-editor";
import { useOpenNotebook } from "./use-open-notebook";

const LEAVE_QUESTION = "This notebook could not be saved. Leave it, and lose its changes?";

export function Playground(): ReactElement {
  const atRiskRef = useRef(false);
  const library = useOpenNotebook(
    useCallback(() => !atRiskRef.current || confirm(LEAVE_QUESTION), []),
  );
  const { opened, problem, dismissProblem } = library;
  return (
    <div className="mx-auto flex min-h-dvh w-full max-w-6xl flex-col gap-4 px-4 pt-6 pb-24 sm:px-6">
      <h1 className="sr-only">Playground</h1>
      {problem && (
        <Callout role="alert" tone="bad" title="That did not open">
          <p className="mb-2">{problem}</p>
          <Button size="sm" onClick={dismissProblem}>
            Dismiss
          </Button>
        </Callout>
      )}
      {opened && <NotebookEditor key={opened.key} opening={opened} {...{ library, atRiskRef }} />}
      <noscript>
        <Callout title="The playground needs JavaScript">
          Its search engine runs in your browser. The lessons can be read without it.
        </Callout>
      </noscript>
    </div>
  );
}
