import { clsx } from "clsx";
import type { ComponentProps, ReactElement } from "react";

const TONES = {
  neutral: "bg-hover text-muted",
  accent: "bg-accent-soft text-accent",
  good: "bg-good-soft text-good",
  warn: "bg-warn-soft text-warn",
  bad: "bg-bad-soft text-bad",
} as const;

export type Tone = keyof typeof TONES;

export function Badge(props: { tone?: Tone } & ComponentProps<"span">): ReactElement {
  const { tone = "neutral", className, ...rest } = props;
  return (
    <span
      className={clsx(
        "inline-flex h-5 shrink-0 items-center gap-1 rounded-sm px-1.5 text-[0.6875rem] font-medium whitespace-nowrap tabular-nums [&_svg]:size-3",
        TONES[tone],
        className,
      )}
      {...rest}
    />
  );
}
