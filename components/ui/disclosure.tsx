import { ChevronRight } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";

/** Text that the reader opens, with or without scripts. */
export function Disclosure(props: { label: string } & ComponentProps<"details">): ReactElement {
  const { label, children, ...rest } = props;
  return (
    <details {...rest}>
      <summary className="flex w-fit list-none items-center gap-1 py-1.5 font-sans text-[0.8125rem] font-medium text-muted hover:text-ink [&::-webkit-details-marker]:hidden">
        <ChevronRight aria-hidden className="size-3.5 transition-transform in-open:rotate-90" />
        {label}
      </summary>
      {children}
    </details>
  );
}
