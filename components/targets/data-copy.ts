import { type Context, createContext, useContext, useState } from "react";
import type { Setup } from "@/lib/notebook/run";
import { shipmentOf } from "@/lib/targets/copy";
import type { ConfirmDelete, RemoteKind } from "@/lib/targets/remote";
import { type Copy, useCopy } from "./use-copy";

/** The latest copy of a notebook's data. The notebook holds it, so it outlasts any dialog. */
export interface DataCopy {
  readonly kind: RemoteKind;
  readonly setups: readonly Setup[];
  readonly copy: Copy;
  /** Resolves with whether all of it arrived. */
  start(kind: RemoteKind, setups: readonly Setup[]): Promise<boolean>;
}

export const DataCopyContext: Context<DataCopy | undefined> = createContext<DataCopy | undefined>(
  undefined,
);

export function useLatestCopy(): DataCopy {
  const latest = useContext(DataCopyContext);
  if (!latest) throw new Error("This must be inside a TargetedNotebook");
  return latest;
}

export function useDataCopy(confirmOn: (kind: RemoteKind) => ConfirmDelete): DataCopy {
  const [latest, setLatest] = useState<Pick<DataCopy, "kind" | "setups">>({
    kind: "server",
    setups: [],
  });
  const copies = {
    server: useCopy("server", confirmOn("server")),
    cluster: useCopy("cluster", confirmOn("cluster")),
  };
  function start(kind: RemoteKind, setups: readonly Setup[]): Promise<boolean> {
    setLatest({ kind, setups });
    return copies[kind].start(async () => {
      const requests = await Promise.all(setups.map((setup) => setup.load()));
      return shipmentOf(requests.flat());
    });
  }
  return { ...latest, copy: copies[latest.kind], start };
}
