import { type ReactElement, useState } from "react";
import { commandNeededFor, TARGET_KINDS, TARGET_NAMES } from "@/lib/targets/remote";
import type { TargetKind } from "@/lib/targets/remote";
import { useCell } from "../notebook/use-cell";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Select } from "../ui/select";
import { DifferenceTable } from "./difference-table";
import { NoServer } from "./no-server";
import { type TargetPair, useComparison } from "./use-comparison";
import { useServerHealth } from "./use-server-health";

export default function ComparePanel(): ReactElement {
  const { health, failure, isKnown } = useServerHealth();
  const { writes, requests, problems } = useCell();
  const comparison = useComparison();
  const [chosen, setChosen] = useState<TargetPair>();
  if (!isKnown) return <p className="text-muted">Looking for the server…</p>;
  if (!health) return <NoServer failure={failure} />;
  if (requests.length === 0 || problems.length > 0) {
    return <Callout tone="warn">This cell has no request that can run. Mend it first.</Callout>;
  }

  const pair = chosen ?? ["browser", health.cluster ? "cluster" : "server"];
  const kinds = TARGET_KINDS.filter((kind) => !commandNeededFor(kind, health));
  /** Choosing the other side's target swaps the two. */
  function choose(side: number, kind: TargetKind): void {
    const other = pair[1 - side] === kind ? pair[side] : pair[1 - side];
    setChosen(side === 0 ? [kind, other] : [other, kind]);
  }

  return (
    <div className="flex flex-col gap-4">
      <div className="flex flex-wrap items-end gap-3">
        {["First target", "Second target"].map((label, side) => (
          <Select
            key={label}
            label={label}
            className="w-32"
            value={pair[side]}
            onChange={(event) => choose(side, event.target.value as TargetKind)}
          >
            {kinds.map((kind) => (
              <option key={kind} value={kind}>
                {TARGET_NAMES[kind]}
              </option>
            ))}
          </Select>
        ))}
        <Button variant="primary" onClick={() => comparison.isPending || comparison.mutate(pair)}>
          {comparison.isPending ? "Running…" : "Run on both"}
        </Button>
      </div>
      {writes.length > 0 && (
        <Callout tone="warn">This cell writes. On a server or a cluster, the change stays.</Callout>
      )}
      <div aria-live="polite" className="flex flex-col gap-5 empty:hidden">
        {comparison.error && <Callout tone="bad">{comparison.error.message}</Callout>}
        {comparison.isSuccess &&
          comparison.data.map((compared, index) => (
            <DifferenceTable key={index} compared={compared} pair={comparison.variables} />
          ))}
      </div>
    </div>
  );
}
