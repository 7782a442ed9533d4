import { type Context, createContext, useContext, useState } from "react";
import type { DialectName } from "@/engine/dialects/names";
import type { Setup } from "@/lib/notebook/run";
import { shipmentOf } from "@/lib/targets/copy";
import { type ConfirmDelete, remoteAt, type RemoteKind } from "@/lib/targets/remote";
import { type Copy, useCopy } from "./use-copy";

/** The latest copy of a notebook's data. The notebook holds it, so it outlasts any dialog. */
export interface DataCopy {
  readonly kind: RemoteKind;
  readonly dialect: DialectName;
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

export function useDataCopy(
  dialect: DialectName,
  confirmOn: (kind: RemoteKind) => ConfirmDelete,
): DataCopy {
  const [latest, setLatest] = useState<Pick<DataCopy, "kind" | "dialect" | "setups">>({
    kind: "server",
    dialect,
    setups: [],
  });
  const copies = {
    server: useCopy(remoteAt("server", dialect), confirmOn("server")),
    cluster: useCopy(remoteAt("cluster", dialect), confirmOn("cluster")),
  };
  function start(kind: RemoteKind, setups: readonly Setup[]): Promise<boolean> {
    setLatest({ kind, dialect, setups });
    return copies[kind].start(async () => {
      const requests = await Promise.all(setups.map((setup) => setup.load()));
      return shipmentOf(requests.flat());
    });
  }
  return { ...latest, copy: copies[latest.kind], start };
}
