import { clsx } from "clsx";
import type { ComponentProps, ReactElement } from "react";

const VARIANTS = {
  primary: "bg-accent text-on-accent not-disabled:hover:bg-accent-strong",
  secondary: "border border-ink/18 bg-surface text-ink not-disabled:hover:bg-hover",
  ghost: "text-muted not-disabled:hover:bg-hover not-disabled:hover:text-ink",
  danger: "border border-bad/40 bg-surface text-bad not-disabled:hover:bg-bad-soft",
} as const;

export interface ButtonLook {
  readonly variant?: keyof typeof VARIANTS;
  readonly size?: "sm" | "md";
  /** For an icon alone, which then needs an `aria-label`. */
  readonly square?: boolean;
  readonly className?: string;
}

/** A button's classes, for a link or a label that should look like one. */
export function buttonClass(look: ButtonLook = {}): string {
  const { variant = "secondary", size = "md", square = false, className } = look;
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-sans font-medium whitespace-nowrap transition-colors select-none disabled:opacity-50 [&_svg]:shrink-0",
    size === "sm" ? "h-7 text-xs [&_svg]:size-3.5" : "h-9 text-sm [&_svg]:size-4",
    size === "sm" ? (square ? "w-7" : "px-2.5") : square ? "w-9" : "px-3.5",
    VARIANTS[variant],
    className,
  );
}

export function Button(props: ButtonLook & ComponentProps<"button">): ReactElement {
  const { variant, size, square, className, ...rest } = props;
  return (
    <button type="button" className={buttonClass({ variant, size, square, className })} {...rest} />
  );
}
