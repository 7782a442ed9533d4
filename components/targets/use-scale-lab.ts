import { useState } from "react";
import type { DialectName } from "@/engine/dialects/names";
import { generateOrders } from "@/lib/course/scale/orders";
import { hasOrders, type Lap, race } from "@/lib/course/scale/race";
import { acceptsWrites, type ConfirmDelete, remoteAt } from "@/lib/targets/remote";
import { fetchServerHealth } from "@/lib/targets/server-health";
import { type Copy, useCopy } from "./use-copy";

/** The race needs bitmap filters, so it does not follow the reader's choice. */
export const LAB_DIALECT: DialectName = "opensearch-2";
const SERVER = remoteAt("server", LAB_DIALECT);

export interface ScaleLab {
  readonly stage: "unasked" | "no-server" | "read-only" | "loaded";
  readonly copy: Copy;
  readonly isRacing: boolean;
  /** The last timing, and the number of customers that it was for. */
  readonly timing?: { readonly customers: number; readonly laps: readonly Lap[] };
  readonly failure?: string;
  /** Finds the server, and generates the orders unless they are there. */
  prepare(): Promise<void>;
  race(customers: number): Promise<void>;
}

export function useScaleLab(confirmDelete: ConfirmDelete): ScaleLab {
  const [stage, setStage] = useState<ScaleLab["stage"]>("unasked");
  const [isRacing, setIsRacing] = useState(false);
  const [timing, setTiming] = useState<ScaleLab["timing"]>();
  const [failure, setFailure] = useState<string>();
  const copy = useCopy(SERVER, confirmDelete);
  const fail = (error: Error): void => setFailure(error.message);

  async function prepare(): Promise<void> {
    setFailure(undefined);
    const health = await fetchServerHealth();
    if (!health) return setStage("no-server");
    if (await hasOrders(SERVER)) return setStage("loaded");
    if (!acceptsWrites("server", health)) return setStage("read-only");
    setStage("unasked");
    if (await copy.start(async () => generateOrders())) setStage("loaded");
  }

  async function runRace(customers: number): Promise<void> {
    if (isRacing) return;
    setFailure(undefined);
    setTiming(undefined);
    setIsRacing(true);
    await race(SERVER, customers).then((laps) => setTiming({ customers, laps }), fail);
    setIsRacing(false);
  }

  return {
    stage,
    copy,
    isRacing,
    timing,
    failure,
    prepare: () => prepare().catch(fail),
    race: runRace,
  };
}
