"use client";

import { type ReactElement, useMemo, useState } from "react";
import { dialectOf } from "@/lib/notebook/file";
import { IS_STATIC_SITE } from "@/lib/targets/server-health";
import { type CellExtensions, CellExtensionsProvider } from "../cell/extensions";
import { NotebookProvider, type NotebookProviderProps } from "../notebook/notebook-provider";
import { CompareButton } from "./compare-button";
import { DataCopyContext, useDataCopy } from "./data-copy";
import { remoteTarget, type TargetChoice, TargetChoiceContext } from "./target-choice";
import { useDeleteConfirmation } from "./use-delete-confirmation";

const EXTENSIONS: CellExtensions = { barActions: IS_STATIC_SITE ? [] : [CompareButton] };

/**
 * A `NotebookProvider` whose reader may choose where it runs. The choice is held here and nowhere
 * else, so no link, file or earlier visit can make it: a notebook always opens in the browser.
 */
export function TargetedNotebook(props: Omit<NotebookProviderProps, "remote">): ReactElement {
  const [{ kind, cluster }, setChosen] = useState<Pick<TargetChoice, "kind" | "cluster">>({
    kind: "browser",
  });
  const dialect = props.dialect ?? dialectOf(props.notebook);
  const { confirmOn, dialog } = useDeleteConfirmation();
  const copy = useDataCopy(dialect, confirmOn);
  const choice = useMemo<TargetChoice>(
    () => ({
      kind,
      cluster,
      confirmOn,
      choose: (next, found) => setChosen({ kind: next, cluster: found }),
    }),
    [kind, cluster, confirmOn],
  );
  const remote = useMemo(
    () => (kind === "browser" ? undefined : remoteTarget(kind, dialect, confirmOn(kind), cluster)),
    [kind, dialect, cluster, confirmOn],
  );

  return (
    <TargetChoiceContext value={choice}>
      <CellExtensionsProvider value={EXTENSIONS}>
        <DataCopyContext value={copy}>
          <NotebookProvider {...props} remote={remote} />
        </DataCopyContext>
      </CellExtensionsProvider>
      {dialog}
    </TargetChoiceContext>
  );
}
