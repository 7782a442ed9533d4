import type { ReactElement, ReactNode } from "react";
import { LazyMarkdown } from "../prose/lazy-markdown";

/** Markdown takes seconds to lay out a block much longer than this, and the page would freeze. */
export const MAX_DRAWN_LENGTH = 200_000;

/** `children`, if any, is the text already drawn. */
export function NotebookProse({
  markdown,
  children,
}: {
  markdown: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="w-full max-w-3xl min-w-0 [&_pre]:max-h-80">
      {children ?? <LazyMarkdown>{markdown.slice(0, MAX_DRAWN_LENGTH)}</LazyMarkdown>}
      {markdown.length > MAX_DRAWN_LENGTH && (
        <p className="mt-2 text-sm text-muted">
          The rest of this text is too long to show. It is kept in the notebook.
        </p>
      )}
    </div>
  );
}
