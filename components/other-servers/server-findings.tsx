import type { ReactElement } from "react";
import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import type { Finding } from "@/lib/dialects/compare";
import type { ServerOutcome } from "@/lib/dialects/other-servers";
import { formatNumber } from "@/lib/text/wording";
import { Reason } from "../ui/reason";
import { ShowMore, useShown } from "../ui/show-more";

const MAX_ROWS = 50;

/** How one server's answers differ from those of the cell's `own`. Nothing if they do not. */
export function ServerFindings(props: {
  outcome: ServerOutcome;
  own: DialectName;
}): ReactElement | null {
  const { dialect, differing, run } = props.outcome;
  const shown = useShown(differing.length, 5);
  if (differing.length === 0) return null;
  const titles = [DIALECT_TITLES[props.own], DIALECT_TITLES[dialect]];
  const namesRequests = run?.exchanges.length !== 1 || differing[0].isAbove;
  return (
    <section className="space-y-3 border-t pt-4 wrap-anywhere">
      <h3 className="font-serif text-base font-semibold">On {DIALECT_TITLES[dialect]}</h3>
      {differing.slice(0, shown.count).map(({ request, isAbove, findings }, at) => (
        <div key={at} className="space-y-3">
          {namesRequests && (
            <p className="text-xs text-muted">
              {isAbove && "In a cell above: "}
              <code className="font-mono">
                {request.method} {request.path}
              </code>
            </p>
          )}
          {findings.map((finding, key) => (
            <FindingView key={key} {...{ finding, titles }} />
          ))}
        </div>
      ))}
      <ShowMore shown={shown} noun="requests" />
    </section>
  );
}

function FindingView(props: { finding: Finding; titles: readonly string[] }): ReactElement {
  const { kind, summary, cause, details } = props.finding;
  // Of these, the sentence has both values.
  const hasTable = details.length > 0 && kind !== "status" && kind !== "total";
  return (
    <div className="space-y-1">
      <p>{summary}</p>
      {cause && (
        <p className="text-[0.8125rem] text-muted">
          <Reason text={cause} />
        </p>
      )}
      {hasTable && (
        <details className="text-xs">
          <summary className="w-fit py-1 font-medium text-accent">
            Side by side
            {details.length > MAX_ROWS && `: ${MAX_ROWS} of ${formatNumber(details.length)}`}
          </summary>
          <table className="w-full table-fixed text-left [&_td]:py-1.5 [&_td]:pr-3 [&_td]:align-top">
            <thead className="text-muted">
              <tr>
                {["Where", ...props.titles].map((title) => (
                  <th key={title} className="py-1.5 font-medium">
                    {title}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody className="font-mono">
              {details.slice(0, MAX_ROWS).map(({ where, sides }, row) => (
                <tr key={row} className="border-t">
                  <td className="text-muted">{where}</td>
                  {sides.map((side, column) => (
                    <td key={column}>{side ?? <i className="font-sans text-faint">absent</i>}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </details>
      )}
    </div>
  );
}
