"use client";

import { clsx } from "clsx";
import { Tabs as Radix } from "radix-ui";
import type { ComponentProps, ReactElement } from "react";

/** Takes `defaultValue`, or `value` and `onValueChange`. */
export function Tabs(props: ComponentProps<typeof Radix.Root>): ReactElement {
  return <Radix.Root {...props} />;
}

export function TabList({ className, ...rest }: ComponentProps<typeof Radix.List>): ReactElement {
  return <Radix.List className={clsx("flex gap-4 overflow-x-auto", className)} {...rest} />;
}

export function Tab({ className, ...rest }: ComponentProps<typeof Radix.Trigger>): ReactElement {
  return (
    <Radix.Trigger
      className={clsx(
        "flex h-9 shrink-0 items-center gap-1.5 border-b-2 border-transparent pt-0.5 font-sans text-[0.8125rem] font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink disabled:opacity-50 aria-selected:border-accent aria-selected:text-ink [&_svg]:size-3.5",
        className,
      )}
      {...rest}
    />
  );
}

export function TabPanel({
  className,
  ...rest
}: ComponentProps<typeof Radix.Content>): ReactElement {
  return <Radix.Content className={clsx("-outline-offset-2", className)} {...rest} />;
}
