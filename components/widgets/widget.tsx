"use client";

import { type ReactElement, Suspense, useRef } from "react";
import type { WidgetProps } from "../notebook/use-notebook";
import { useIsNear } from "../ui/use-is-near";
import { WIDGETS } from "./registry";

/** A lesson's interactive figure. Its code loads when the reader comes near it. */
export function Widget({ name, index }: WidgetProps & { name: string }): ReactElement {
  const figure = useRef<HTMLElement>(null);
  const isNear = useIsNear(figure);

  const entry = WIDGETS.get(name);
  if (!entry) throw new Error(`There is no widget named "${name}" in components/widgets/registry.`);
  return (
    <figure
      ref={figure}
      data-widget={name}
      className="@container min-w-0 rounded-lg border bg-surface font-sans text-sm shadow-card"
    >
      <figcaption className="border-b px-4 py-3 eyebrow">{entry.title}</figcaption>
      <div
        className="grid grid-cols-1 noscript:min-h-0!"
        style={{ minHeight: `${entry.height}rem` }}
      >
        <Suspense>{isNear && <entry.View index={index} />}</Suspense>
        <p className="hidden p-4 text-muted noscript:block">This figure needs JavaScript.</p>
      </div>
    </figure>
  );
}
