import { useQueryClient } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { Setup } from "@/notebook/run";
import { shipmentOf } from "@/notebook/targets/copy";
import type { RemoteKind } from "@/notebook/targets/remote";
import { CopyControl } from "./copy-control";
import { useTargetChoice } from "./target-choice";
import { useCopy } from "./use-copy";

interface CopyDataProps {
  readonly kind: RemoteKind;
  readonly setups: readonly Setup[];
  readonly onCopied?: () => void;
}

/** Copies datasets and imported data to a server or a cluster. */
export function CopyData({ kind, setups, onCopied }: CopyDataProps): ReactElement {
  const copy = useCopy(kind, useTargetChoice().confirmOn(kind));
  const client = useQueryClient();

  async function start(): Promise<void> {
    const isCopied = await copy.start(async () => {
      const requests = await Promise.all(setups.map((setup) => setup.load()));
      return shipmentOf(requests.flat());
    });
    void client.invalidateQueries({ queryKey: ["indices"] });
    if (isCopied) onCopied?.();
  }

  return <CopyControl label={`Copy to the ${kind}`} copy={copy} onStart={start} />;
}
