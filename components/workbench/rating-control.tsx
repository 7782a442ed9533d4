import { clsx } from "clsx";
import { type KeyboardEvent, type MouseEvent, type ReactElement, useId } from "react";
import type { RatingChange, Ratings } from "@/lib/relevance/judgments/collection";

/** What it takes to show documents and rate them. */
export interface Judging {
  /** By document id. */
  readonly sources: ReadonlyMap<string, string>;
  readonly ratings: Ratings;
  readonly top: number;
  readonly rate: (change: RatingChange) => void;
}

const HIGHEST_OFFERED = 10;

export function ratingScale(top: number): number[] {
  return Array.from({ length: Math.min(top, HIGHEST_OFFERED) + 1 }, (_, rating) => rating);
}

/** The rating that a digit key stands for. */
export function ratingOfKey(event: KeyboardEvent, top: number): number | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return undefined;
  return ratingScale(top).find((rating) => String(rating) === event.key);
}

/** The second click of a double click, which would act on whatever the first had brought up. */
export function isRepeat({ detail }: MouseEvent): boolean {
  return detail > 1;
}

interface RatingControlProps {
  readonly topic: string;
  readonly document: string;
  readonly title: string;
  readonly judging: Judging;
}

/** A digit or a click rates. Delete, or a later click, takes the rating back. */
export function RatingControl(props: RatingControlProps): ReactElement {
  const { topic, document, title, judging } = props;
  const group = useId();
  const given = judging.ratings.get(topic)?.get(document);
  const rate = (rating: number | null): void => judging.rate({ topic, document, rating });
  // An imported rating may lie off the scale, as TREC's -1 does.
  const choices = [...new Set([...ratingScale(judging.top), given ?? 0])].sort((a, b) => a - b);
  const onKeyDown = (event: KeyboardEvent): void => {
    const rating = /^(Delete|Backspace)$/.test(event.key) ? null : ratingOfKey(event, judging.top);
    if (rating !== undefined) rate(rating);
  };
  return (
    <div
      role="radiogroup"
      aria-label={`Rating of ${title}`}
      onKeyDown={onKeyDown}
      className={clsx(
        "flex max-w-36 shrink-0 flex-wrap rounded-md outline-offset-1 outline-accent has-focus-visible:outline-2",
        given === undefined ? "bg-warn-soft" : "bg-sunken",
      )}
    >
      {choices.map((rating) => (
        <label
          key={rating}
          className={clsx(
            "relative grid size-6 place-items-center rounded-md text-xs tabular-nums",
            rating !== given && "text-faint hover:bg-hover",
            rating === given && "font-semibold",
            rating === given && (rating > 0 ? "bg-accent text-on-accent" : "bg-muted text-surface"),
          )}
        >
          <input
            type="radio"
            name={group}
            checked={rating === given}
            onChange={() => rate(rating)}
            onClick={(event) => !isRepeat(event) && rating === given && rate(null)}
            className="absolute inset-0 cursor-pointer opacity-0"
          />
          {rating}
        </label>
      ))}
    </div>
  );
}
