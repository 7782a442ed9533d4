import { clsx } from "clsx";
import { GripVertical } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useId } from "react";
import { type Ranking, withMove, withRating } from "@/lib/course/rank-lesson/ranking";
import { RatingPicker } from "./rating-picker";
import { useRowDrag } from "./use-row-drag";

const RATING_KEYS: ReadonlyMap<string, number | undefined> = new Map([
  ["0", 0],
  ["1", 1],
  ["2", 2],
  ["3", 3],
  ["?", undefined],
  ["Backspace", undefined],
  ["Delete", undefined],
]);

const MOVE_KEYS: ReadonlyMap<string, number> = new Map([
  ["ArrowUp", -1],
  ["ArrowDown", 1],
  ["Home", -Infinity],
  ["End", Infinity],
]);

interface RankingListProps {
  readonly ranking: Ranking;
  readonly showsBodies: boolean;
  /** `said` tells the change to someone who cannot see it. */
  readonly onChange: (ranking: Ranking, said: string) => void;
}

/** Hits that the reader rates and reorders, by pointer or by keyboard. */
export function RankingList({ ranking, showsBodies, onChange }: RankingListProps): ReactElement {
  const { articles, k } = ranking;
  const helpId = useId();
  const ids = articles.map(({ id }) => id);
  const { list, listEvents, draggedId, startDrag } = useRowDrag(ids, move);

  function move(id: string, position: number): void {
    const moved = withMove(ranking, id, position);
    onChange(moved, `Moved to rank ${moved.articles.findIndex((one) => one.id === id) + 1}.`);
  }

  function rate(id: string, rating: number | undefined): void {
    onChange(
      withRating(ranking, id, rating),
      rating === undefined ? "Unrated." : `Rated ${rating}.`,
    );
  }

  function rateByKey(event: KeyboardEvent, id: string): void {
    if (event.ctrlKey || event.metaKey || event.altKey || !RATING_KEYS.has(event.key)) return;
    event.preventDefault();
    rate(id, RATING_KEYS.get(event.key));
  }

  function moveByKey(event: KeyboardEvent, id: string): void {
    const step = MOVE_KEYS.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    move(id, ids.indexOf(id) + step);
  }

  return (
    <div>
      <ol
        ref={list}
        aria-label="The ranking"
        className={clsx("relative border-b select-none", draggedId && "cursor-grabbing")}
        {...listEvents}
      >
        {articles.map(({ id, title, body, rating }, position) => (
          <li
            key={id}
            data-article={id}
            onKeyDown={(event) => rateByKey(event, id)}
            className={clsx(
              "relative flex items-center gap-1.5 pr-3 not-first:border-t",
              position === k && "border-dashed border-line-strong",
              id === draggedId ? "z-1 bg-accent-soft" : position < k ? "bg-surface" : "bg-sunken",
            )}
          >
            {position === k && (
              <span className="pointer-events-none absolute -top-2 left-11 z-2 rounded-full border border-line-strong bg-surface px-1.5 text-[0.625rem]/3.5 font-medium text-muted">
                k = {k}
              </span>
            )}
            <button
              type="button"
              aria-label={`Rank ${position + 1}: ${title}`}
              aria-describedby={helpId}
              onPointerDown={(event) => startDrag(event, id)}
              onKeyDown={(event) => moveByKey(event, id)}
              className="flex w-10 shrink-0 cursor-grab! touch-none items-center justify-center gap-0.5 self-stretch rounded-md text-xs text-faint tabular-nums -outline-offset-2 hover:text-ink"
            >
              <GripVertical aria-hidden className="size-3.5" />
              {position + 1}
            </button>
            <div
              // A finger on the text scrolls the page.
              onPointerDown={(event) => event.pointerType === "mouse" && startDrag(event, id)}
              className="min-w-0 flex-1 cursor-grab py-2.5"
            >
              <p
                className={clsx("text-[0.8125rem]/4.5 font-medium", position >= k && "text-muted")}
              >
                {title}
              </p>
              {showsBodies && (
                <p title={body} className="mt-0.5 line-clamp-2 text-xs/4 text-faint">
                  {body}
                </p>
              )}
            </div>
            <RatingPicker title={title} value={rating} onChange={(next) => rate(id, next)} />
          </li>
        ))}
      </ol>
      <p id={helpId} className="px-4 py-2.5 text-xs text-faint">
        Drag a hit, or focus its handle and press ↑ or ↓. Keys 0 to 3 rate it, and ? clears.
      </p>
    </div>
  );
}
