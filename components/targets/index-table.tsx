import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { formatNumber } from "@/lib/text/wording";
import { cellsOf } from "@/lib/notebook/run";
import { formatBytes, listIndices } from "@/lib/targets/index-list";
import { useNotebook, usePlace } from "../notebook/use-notebook";
import { Callout } from "../ui/callout";

/** The indices of the chosen target. In the browser, those that there are after the last cell. */
export function IndexTable(): ReactElement {
  const { target, key } = usePlace(cellsOf(useNotebook().notebook).length);
  const { data, error } = useQuery({
    queryKey: ["indices", key],
    queryFn: ({ signal }) => listIndices(target, signal),
    refetchOnWindowFocus: false,
  });
  if (error) {
    return (
      <Callout tone="bad" role="alert">
        {error.message}
      </Callout>
    );
  }
  if (!data?.length) return <p className="text-muted">{data ? "No indices yet." : "Looking…"}</p>;
  return (
    <table className="w-full text-right tabular-nums">
      <thead className="text-xs text-muted [&_th]:pb-1.5 [&_th]:font-medium">
        <tr>
          <th className="text-left">Index</th>
          <th>Documents</th>
          <th className="w-20">Size</th>
        </tr>
      </thead>
      <tbody>
        {data.map(({ name, documents, bytes }) => (
          <tr key={name} className="border-t">
            <td className="py-1.5 text-left font-mono text-xs wrap-anywhere">{name}</td>
            <td>{documents === undefined ? "–" : formatNumber(documents)}</td>
            <td>{bytes === undefined ? "–" : formatBytes(bytes)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
