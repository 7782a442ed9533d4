import type { ReactElement } from "react";
import type { Json } from "@/engine/json/value";
import { compareHits } from "@/notebook/answers/changes";
import { type HitContext, readHit } from "@/notebook/answers/hits";
import { totalHitsText } from "@/notebook/answers/kind";
import { plainText } from "@/notebook/answers/marked-text";
import { listAt, numberAt, textAt } from "@/notebook/answers/members";
import { clip, formatNumber } from "@/notebook/answers/wording";
import { Badge } from "../ui/badge";
import { HitPanelsContext } from "./hit-panels";
import { HitRow } from "./hit-row";
import { ShowMore, useShown } from "./show-more";

const MAX_NAMED_GONE = 5;

interface HitListProps {
  readonly hits: readonly Json[];
  readonly context: HitContext;
  /** The hits before the last edit. */
  readonly earlier?: readonly Json[];
  readonly firstRank?: number;
  /** Within a hit or a bucket. */
  readonly isInner?: boolean;
}

export function HitList(props: HitListProps): ReactElement {
  const { hits, context, earlier, firstRank = 1, isInner = false } = props;
  const shown = useShown(hits.length, isInner ? 3 : 20);
  const changes = earlier && compareHits(earlier, hits);
  const listed = hits.slice(0, shown.count).map((json) => readHit(json, context));
  const scale = {
    best: hits.reduce<number>((most, hit) => Math.max(most, numberAt(hit, "_score") ?? 0), 0),
    width: Math.max(0, ...listed.map(({ scoreText = "" }) => scoreText.length)),
  };
  const showsIndex = hits.some((hit) => textAt(hit, "_index") !== textAt(hits[0], "_index"));
  return (
    <>
      {changes && changes.gone.length > 0 && <Gone hits={changes.gone} context={context} />}
      {hits.length > 0 && (
        <ol aria-label={isInner ? undefined : "Hits"} className="relative divide-y">
          {listed.map((hit, position) => (
            <li key={`${position} ${hit.key}`} data-hit={isInner ? undefined : hit.id}>
              <HitRow
                {...{ hit, scale, showsIndex, isInner }}
                rank={firstRank + position}
                move={changes?.moves.get(hit.key)}
              >
                {hit.innerHits.map(([name, answer]) => (
                  <InnerHits key={name} name={name} answer={answer} context={context} />
                ))}
              </HitRow>
            </li>
          ))}
        </ol>
      )}
      <ShowMore shown={shown} noun="hits" />
    </>
  );
}

/** `answer` is shaped like a search's. */
export function InnerHits(props: {
  name?: string;
  answer: Json;
  context: HitContext;
}): ReactElement {
  const { name, answer, context } = props;
  return (
    <HitPanelsContext value={undefined}>
      <div className="mt-1.5 rounded-md border bg-page">
        {name !== undefined && (
          <p className="px-2.5 py-1 text-xs text-faint not-last:border-b">
            <span className="font-mono text-muted">{name}</span> · {totalHitsText(answer)}
          </p>
        )}
        <HitList hits={listAt(answer, "hits", "hits")} context={context} isInner />
      </div>
    </HitPanelsContext>
  );
}

function Gone({ hits, context }: { hits: readonly Json[]; context: HitContext }): ReactElement {
  const names = hits.slice(0, MAX_NAMED_GONE).map((json) => {
    const { title, id } = readHit(json, context);
    return clip(title ? plainText(title.parts) : `_id ${id}`, 40);
  });
  const others = hits.length - names.length;
  return (
    <p data-gone className="flex gap-2 bg-page px-4 py-1.5 text-xs/5 text-muted not-last:border-b">
      <Badge tone="bad">{formatNumber(hits.length)} gone</Badge>
      <span className="min-w-0 truncate" title={names.join(", ")}>
        {names.join(" · ")}
        {others > 0 && ` and ${formatNumber(others)} more`}
      </span>
    </p>
  );
}
