import type { ReactElement } from "react";
import { counted, formatNumber } from "@/lib/text/wording";
import type { Packed } from "@/lib/importing/pack-file";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { ShowMore, useShown } from "../ui/show-more";

const FIRST_ROWS = 10;

interface LeftOutRowsProps {
  readonly packed: Packed;
  readonly onBack: () => void;
  readonly onAccept: () => void;
}

/** The bad rows by line, shown before the rest goes into the notebook. */
export function LeftOutRows({
  packed: { data, leftOut, badRows },
  onBack,
  onAccept,
}: LeftOutRowsProps): ReactElement {
  const shown = useShown(badRows.length, FIRST_ROWS);
  return (
    <div className="flex flex-col gap-4">
      <Callout role="alert" tone="warn" title={`${counted(leftOut, "row")} cannot be imported`}>
        The file has {counted(data.count + leftOut, "row")}, which leaves {formatNumber(data.count)}{" "}
        to import.
        {badRows.length < leftOut &&
          ` The first ${formatNumber(badRows.length)} of the others are listed.`}
      </Callout>
      <ul aria-label="Rows left out" className="text-xs">
        {badRows.slice(0, shown.count).map(({ line, problem }, at) => (
          <li key={at} className="flex gap-3 border-b py-1.5">
            <span className="w-20 shrink-0 text-muted tabular-nums">Line {line}</span>
            <span className="min-w-0 wrap-anywhere">{problem}.</span>
          </li>
        ))}
      </ul>
      <ShowMore shown={shown} noun="rows" />
      <div className="flex flex-wrap justify-end gap-2">
        <Button autoFocus onClick={onBack}>
          Back
        </Button>
        <Button variant="primary" onClick={onAccept}>
          Import {counted(data.count, "row")}
        </Button>
      </div>
    </div>
  );
}
