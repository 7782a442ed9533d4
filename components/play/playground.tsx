"use client";

import type { ReactElement } from "react";
import { Callout } from "../ui/callout";
import { FloatingNotice } from "../ui/floating-notice";
import { NotebookEditor } from "./notebook-editor";
import { useOpenNotebook } from "./use-open-notebook";

export function Playground(): ReactElement {
  const library = useOpenNotebook();
  const { opened, problem, dismissProblem } = library;
  return (
    <div className="mx-auto flex min-h-dvh w-full max-w-6xl flex-col gap-4 px-4 pt-6 pb-24 sm:px-6">
      <h1 className="sr-only">Playground</h1>
      {problem && (
        <FloatingNotice
          role="alert"
          tone="bad"
          title="That did not open"
          onDismiss={dismissProblem}
        >
          {problem}
        </FloatingNotice>
      )}
      {opened && <NotebookEditor key={opened.key} opening={opened} library={library} />}
      <noscript>
        <Callout title="The playground needs JavaScript">
          Its search engine runs in your browser. The lessons can be read without it.
        </Callout>
      </noscript>
    </div>
  );
}
