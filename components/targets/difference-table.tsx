import type { ReactElement, ReactNode } from "react";
import { readRefusal } from "@/lib/answers/refusal";
import { counted } from "@/lib/text/wording";
import { isRefusal } from "@/lib/notebook/run";
import { TARGET_NAMES } from "@/lib/targets/remote";
import { RefreshNote } from "../results/refresh-note";
import { Badge } from "../ui/badge";
import { Callout } from "../ui/callout";
import type { ComparedRequest, TargetPair } from "./use-comparison";

const MAX_ROWS = 100;

/** Lets a narrow column break a path after its dots. */
function breakable(path: string): ReactNode {
  return path.split(/(?<=\.)/).flatMap((part, at) => [part, <wbr key={at} />]);
}

interface DifferenceTableProps {
  readonly compared: ComparedRequest;
  readonly pair: TargetPair;
}

export function DifferenceTable({ compared, pair }: DifferenceTableProps): ReactElement {
  const { title, answers, differences } = compared;
  const refusals = answers.map((answer) => isRefusal(answer) && readRefusal(answer));
  // Beside a refusal, the other side's whole answer would be listed as a difference.
  const isOneRefused = refusals.filter(Boolean).length === 1;
  const shown = differences.slice(0, isOneRefused ? 1 : MAX_ROWS);
  const count = isOneRefused ? 1 : differences.length;
  return (
    <section className="flex flex-col gap-2 border-t pt-4">
      <h3 className="flex flex-wrap items-center gap-2 font-mono text-xs wrap-anywhere">
        {title}
        <Badge tone={count > 0 ? "warn" : "good"} className="font-sans">
          {count > 0 ? counted(count, "difference") : "The same answer"}
        </Badge>
      </h3>
      {count > 0 && (
        <table className="w-full table-fixed text-left text-xs">
          <thead className="text-muted [&_th]:py-1.5 [&_th]:font-medium">
            <tr>
              <th>Where</th>
              <th>{TARGET_NAMES[pair[0]]}</th>
              <th>{TARGET_NAMES[pair[1]]}</th>
            </tr>
          </thead>
          <tbody className="font-mono wrap-anywhere [&_td]:py-1.5 [&_td]:pr-3 [&_td]:align-top">
            {shown.map(({ where, sides }, row) => (
              <tr key={row} className="border-t">
                <td className="text-muted">{breakable(where)}</td>
                {sides.map((side, column) => (
                  <td key={column}>{side ?? <i className="font-sans text-faint">absent</i>}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {count > MAX_ROWS && <p className="text-xs text-muted">The first {MAX_ROWS} are shown.</p>}
      <RefreshNote refresh={compared.refresh} />
      {refusals.map(
        (refusal, side) =>
          refusal && (
            <Callout key={side} tone="bad" title={`The ${pair[side]} gave an error`}>
              {refusal.reason}
            </Callout>
          ),
      )}
    </section>
  );
}
