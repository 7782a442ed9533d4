"use client";

import type { ReactElement } from "react";
import type { Setup } from "@/lib/notebook/run";
import { acceptsWrites } from "@/lib/targets/remote";
import { Callout } from "../ui/callout";
import { CopyData } from "./copy-data";
import { NoServer } from "./no-server";
import { useTargetChoice } from "./target-choice";
import { useServerHealth } from "./use-server-health";

interface ServerOfferProps {
  readonly setup: Setup;
  /** Called once the data is on the server, and the notebook runs there. */
  readonly onCopied?: () => void;
}

/** For data that is too large for the browser. Place it inside a `TargetedNotebook`. */
export function ServerOffer({ setup, onCopied }: ServerOfferProps): ReactElement {
  const { health, failure, isKnown } = useServerHealth();
  const { choose } = useTargetChoice();
  function moveOver(): void {
    choose("server");
    onCopied?.();
  }
  return (
    <div className="flex flex-col gap-3">
      <Callout tone="accent" title={`${setup.name} is large for a browser tab`}>
        The server holds a million documents or so, on disk, and the cells stay the same.
      </Callout>
      {acceptsWrites("server", health) ? (
        <CopyData kind="server" setups={[setup]} onCopied={moveOver} />
      ) : (
        isKnown && <NoServer failure={failure} isReadOnly={health !== undefined} />
      )}
    </div>
  );
}
