import { clsx } from "clsx";
import { type ReactElement, useId } from "react";
import { ratingClass } from "../results/rating-mark";

const CHOICES = [
  { rating: undefined, label: "Unrated" },
  { rating: 0, label: "0, no use" },
  { rating: 1, label: "1, related" },
  { rating: 2, label: "2, helpful" },
  { rating: 3, label: "3, the answer" },
] as const;

interface RatingPickerProps {
  readonly title: string;
  readonly value: number | undefined;
  readonly onChange: (rating: number | undefined) => void;
}

export function RatingPicker({ title, value, onChange }: RatingPickerProps): ReactElement {
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={`Rating of ${title}`}
      className="flex shrink-0 rounded-md border bg-surface p-px"
    >
      {CHOICES.map(({ rating, label }) => (
        <span
          key={label}
          className={clsx(
            "relative flex size-6 items-center justify-center rounded-sm text-xs tabular-nums",
            rating === value ? `font-semibold ${ratingClass(rating)}` : "text-faint hover:bg-hover",
          )}
        >
          <input
            type="radio"
            name={name}
            aria-label={label}
            title={label}
            checked={rating === value}
            onChange={() => onChange(rating)}
            className="absolute size-6 cursor-pointer appearance-none rounded-sm"
          />
          <span aria-hidden>{rating ?? "?"}</span>
        </span>
      ))}
    </div>
  );
}
