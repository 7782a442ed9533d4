import type { ReactElement } from "react";
import { formatNumber } from "@/lib/text/wording";
import type { Lap } from "@/lib/course/scale/race";
import { formatBytes } from "@/lib/targets/index-list";

const FORMS = ["List", "Bitmap"];

function BarCell({ text, share }: { text: string; share: number }): ReactElement {
  return (
    <td className="py-2 pr-4">
      {text}
      <div className="mt-1 h-1.5 rounded-full bg-line">
        <div className="h-full rounded-full bg-accent" style={{ width: `${share * 100}%` }} />
      </div>
    </td>
  );
}

/** The list's lap and the bitmap's, or their empty places. */
export function LapTable({ laps = [] }: { readonly laps?: readonly Lap[] }): ReactElement {
  function measure(
    row: number,
    of: "bytes" | "milliseconds",
    print: (value: number) => string,
  ): ReactElement {
    if (!laps[row]) return <BarCell text="–" share={0} />;
    const most = Math.max(...laps.map((lap) => lap[of]));
    return <BarCell text={print(laps[row][of])} share={laps[row][of] / most} />;
  }
  return (
    <table aria-live="polite" className="w-full table-fixed text-left tabular-nums">
      <thead className="text-xs text-muted [&_th]:pb-1.5 [&_th]:font-medium">
        <tr>
          <th className="w-18">Ids as a</th>
          <th>Request</th>
          <th>Time</th>
          <th className="w-18 text-right">Orders</th>
        </tr>
      </thead>
      <tbody>
        {FORMS.map((form, row) => (
          <tr key={form} className="border-t">
            <th scope="row" className="font-medium">
              {form}
            </th>
            {measure(row, "bytes", formatBytes)}
            {measure(row, "milliseconds", (time) => `${time.toFixed(1)} ms`)}
            <td className="text-right">{laps[row] ? formatNumber(laps[row].orders) : "–"}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
