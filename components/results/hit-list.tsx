import { memo, type ReactElement, useMemo } from "react";
import type { Json } from "@/engine/json/value";
import { compareHits } from "@/lib/answers/changes";
import { type HitContext, hitKey, readHit } from "@/lib/answers/hits";
import { totalHitsText } from "@/lib/answers/kind";
import { plainText } from "@/lib/answers/marked-text";
import { at, listAt, numberAt, textAt } from "@/lib/answers/members";
import { clip, formatNumber } from "@/lib/text/wording";
import { Badge } from "../ui/badge";
import { ShowMore, useShown } from "../ui/show-more";
import { HitPanelsContext } from "./hit-panels";
import { HitRow, type HitRowProps, type ScoreScale } from "./hit-row";

const FIRST_HITS = 20;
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
  const shown = useShown(hits.length, isInner ? 3 : FIRST_HITS);
  const changes = useMemo(() => earlier && compareHits(earlier, hits), [earlier, hits]);
  const { scale, showsIndex } = useMemo(() => layoutOf(hits), [hits]);
  return (
    <>
      {changes && changes.gone.length > 0 && <RemovedHits hits={changes.gone} context={context} />}
      {hits.length > 0 && (
        <ol aria-label={isInner ? undefined : "Hits"} className="relative divide-y">
          {hits.slice(0, shown.count).map((json, position) => (
            <ListedHit
              key={`${position} ${hitKey(json)}`}
              {...{ json, context, scale, showsIndex, isInner }}
              rank={firstRank + position}
              move={changes?.moves.get(hitKey(json))}
              isFar={position >= FIRST_HITS}
            />
          ))}
        </ol>
      )}
      <ShowMore shown={shown} noun="hits" />
    </>
  );
}

function layoutOf(hits: readonly Json[]): { scale: ScoreScale; showsIndex: boolean } {
  const scale = { best: 0, width: 0 };
  for (const hit of hits) {
    scale.best = Math.max(scale.best, numberAt(hit, "_score") ?? 0);
    scale.width = Math.max(scale.width, textAt(hit, "_score")?.length ?? 0);
  }
  return { scale, showsIndex: hits.some((hit) => at(hit, "_index") !== at(hits[0], "_index")) };
}

interface ListedHitProps extends Omit<HitRowProps, "hit"> {
  readonly json: Json;
  readonly context: HitContext;
  /** Far down the list, and so laid out only when it is near the screen. */
  readonly isFar: boolean;
}

const ListedHit = memo(function ListedHit({ json, context, isFar, ...row }: ListedHitProps) {
  const hit = readHit(json, context);
  return (
    <li
      data-hit={row.isInner ? undefined : hit.id}
      style={isFar ? { contentVisibility: "auto", containIntrinsicHeight: "auto 4rem" } : undefined}
    >
      <HitRow hit={hit} {...row}>
        {hit.innerHits.map(([name, answer]) => (
          <InnerHits key={name} name={name} answer={answer} context={context} />
        ))}
      </HitRow>
    </li>
  );
});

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

function RemovedHits({
  hits,
  context,
}: {
  hits: readonly Json[];
  context: HitContext;
}): ReactElement {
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
