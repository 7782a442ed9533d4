import type { ReactElement } from "react";
import type { Aggregation } from "@/lib/answers/aggregations";
import { hitContext } from "@/lib/answers/hits";
import { counted } from "@/lib/text/wording";
import { ShowMore, useShown } from "../ui/show-more";
import { BarChart } from "./bar-chart";
import { ColumnChart } from "./column-chart";
import { DistributionChart } from "./distribution-chart";
import { FiguresChart } from "./figures-chart";
import { InnerHits } from "./hit-list";
import { JsonText } from "./json-view";

interface AggregationListProps {
  readonly aggregations: readonly Aggregation[];
  /** How many buckets lie above these. */
  readonly depth?: number;
}

/** Single values sit side by side; each chart has a row of its own. */
export function AggregationList({ aggregations, depth = 0 }: AggregationListProps): ReactElement {
  const shown = useShown(aggregations.length, 12);
  return (
    <>
      <div className={depth ? "flex flex-wrap gap-x-6 gap-y-2" : "flex flex-wrap gap-x-8 gap-y-4"}>
        {aggregations.slice(0, shown.count).map((aggregation) => (
          <figure
            key={aggregation.name}
            data-aggregation={aggregation.name}
            className={aggregation.kind === "value" ? "min-w-0" : "w-full min-w-0"}
          >
            <figcaption className="mb-1 text-xs wrap-anywhere text-faint">
              <span className="mr-1 font-mono font-semibold text-ink">{aggregation.name}</span>{" "}
              {aggregation.caption}
            </figcaption>
            <Chart aggregation={aggregation} depth={depth} />
          </figure>
        ))}
      </div>
      <ShowMore shown={shown} noun="aggregations" />
    </>
  );
}

function Chart({ aggregation, depth }: { aggregation: Aggregation; depth: number }): ReactElement {
  const nested = (aggregations: readonly Aggregation[]): ReactElement => (
    <div className="my-1 ml-1 border-l pl-3">
      <AggregationList aggregations={aggregations} depth={depth + 1} />
    </div>
  );
  switch (aggregation.kind) {
    case "bars":
      return <BarChart {...aggregation} depth={depth} nested={nested} />;
    case "columns":
      return <ColumnChart {...aggregation} depth={depth} nested={nested} />;
    case "single": {
      const children = aggregation.bucket.children();
      return (
        <>
          <p className="text-[0.8125rem] text-muted">
            {counted(aggregation.bucket.count, "document")}
          </p>
          {children.length > 0 && nested(children)}
        </>
      );
    }
    case "value":
      return (
        <p className={depth ? "font-semibold" : "font-serif text-2xl font-semibold wrap-anywhere"}>
          {aggregation.figure.text}
        </p>
      );
    case "figures":
      return (
        <>
          {aggregation.quantiles && <DistributionChart quantiles={aggregation.quantiles} />}
          <FiguresChart figures={aggregation.figures} />
        </>
      );
    case "hits":
      return <InnerHits answer={aggregation.json} context={hitContext(undefined)} />;
    case "json":
      return <JsonText json={aggregation.json} />;
  }
}
