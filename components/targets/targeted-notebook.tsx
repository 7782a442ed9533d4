"use client";

import { type ReactElement, useMemo, useState } from "react";
import { confirmingDeletes, REMOTE_TARGETS, type TargetKind } from "@/notebook/targets/remote";
import { IS_STATIC_SITE } from "@/notebook/targets/server-health";
import { type CellExtensions, CellExtensionsProvider, NotebookProvider } from "../cell";
import type { RemoteTarget } from "../cell";
import type { NotebookProviderProps } from "../cell/notebook-provider";
import { CompareButton } from "./compare-button";
import { TargetChoiceContext } from "./target-choice";
import { useDeleteConfirmation } from "./use-delete-confirmation";

const EXTENSIONS: CellExtensions = { barActions: IS_STATIC_SITE ? [] : [CompareButton] };

/**
 * A `NotebookProvider` whose reader may choose where it runs. The choice is held here and nowhere
 * else, so no link, file or earlier visit can make it: a notebook always opens in the browser.
 */
export function TargetedNotebook(props: Omit<NotebookProviderProps, "remote">): ReactElement {
  const [kind, choose] = useState<TargetKind>("browser");
  const { confirmOn, dialog } = useDeleteConfirmation();
  const choice = useMemo(() => ({ kind, choose, confirmOn }), [kind, confirmOn]);
  const remote = useMemo((): RemoteTarget | undefined => {
    if (kind === "browser") return undefined;
    const target = confirmingDeletes(REMOTE_TARGETS[kind], confirmOn(kind));
    const isCluster = kind === "cluster";
    return { id: kind, label: `on the ${kind}`, target, marksWords: !isCluster, isCluster };
  }, [kind, confirmOn]);

  return (
    <TargetChoiceContext value={choice}>
      <CellExtensionsProvider value={EXTENSIONS}>
        <NotebookProvider {...props} remote={remote} />
      </CellExtensionsProvider>
      {dialog}
    </TargetChoiceContext>
  );
}
