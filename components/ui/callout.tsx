import { clsx } from "clsx";
import type { ComponentProps, ReactElement } from "react";
import type { Tone } from "./badge";

const TONES: Record<Tone, { box: string; title: string }> = {
  neutral: { box: "border-line-strong bg-sunken", title: "text-muted" },
  accent: { box: "border-accent bg-accent-soft", title: "text-accent" },
  good: { box: "border-good bg-good-soft", title: "text-good" },
  warn: { box: "border-warn bg-warn-soft", title: "text-warn" },
  bad: { box: "border-bad bg-bad-soft", title: "text-bad" },
};

/** An aside. Give it `role="alert"` or `role="status"` when it appears in answer to an action. */
export function Callout(props: { tone?: Tone } & ComponentProps<"div">): ReactElement {
  const { tone = "neutral", title, className, children, ...rest } = props;
  return (
    <div
      role="note"
      className={clsx(
        "rounded-r-md border-l-2 px-4 py-3 font-sans text-sm leading-relaxed wrap-break-word text-ink",
        TONES[tone].box,
        className,
      )}
      {...rest}
    >
      {title && <p className={clsx("mb-0.5 font-semibold", TONES[tone].title)}>{title}</p>}
      <div>{children}</div>
    </div>
  );
}
