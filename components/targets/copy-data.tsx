import { useQueryClient } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { dialectOf } from "@/lib/notebook/file";
import type { Setup } from "@/lib/notebook/run";
import type { RemoteKind } from "@/lib/targets/remote";
import { useNotebookState } from "../notebook/notebook-provider";
import { CopyControl } from "./copy-control";
import { useLatestCopy } from "./data-copy";
import type { Copy } from "./use-copy";

interface CopyDataProps {
  readonly kind: RemoteKind;
  readonly setups: readonly Setup[];
  readonly onCopied?: () => void;
}

/** Copies datasets and imported data to a server or a cluster. */
export function CopyData({ kind, setups, onCopied }: CopyDataProps): ReactElement {
  const latest = useLatestCopy();
  const dialect = dialectOf(useNotebookState().notebook);
  const client = useQueryClient();

  async function start(): Promise<void> {
    const isCopied = await latest.start(kind, setups);
    void client.invalidateQueries({ queryKey: ["indices"] });
    if (isCopied) onCopied?.();
  }

  // One copy runs at a time, and any that is under way is shown.
  const keysOf = (list: readonly Setup[]): string => list.map(({ key }) => key).join();
  const isShown =
    latest.copy.state.step === "copying" ||
    (latest.kind === kind &&
      latest.dialect === dialect &&
      keysOf(latest.setups) === keysOf(setups));
  const copy: Copy = isShown ? latest.copy : { ...latest.copy, state: { step: "idle" } };
  return <CopyControl label={`Copy to the ${kind}`} copy={copy} onStart={start} />;
}
