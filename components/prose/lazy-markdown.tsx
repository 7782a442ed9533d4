"use client";

import { clsx } from "clsx";
import { lazy, memo, type NamedExoticComponent, Suspense } from "react";
import type { MarkdownProps } from "./markdown";

const Markdown = lazy(async () => ({ default: (await import("./markdown")).Markdown }));

/** `Markdown` for client components. It shows the plain text until the parser has loaded. */
export const LazyMarkdown: NamedExoticComponent<MarkdownProps> = memo(function LazyMarkdown(props) {
  const look = clsx("prose whitespace-pre-wrap", props.compact && "prose-compact", props.className);
  return (
    <Suspense fallback={<div className={look}>{props.children}</div>}>
      <Markdown {...props} />
    </Suspense>
  );
});
