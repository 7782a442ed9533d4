import { Fragment, type ReactElement } from "react";
import type { Outline } from "@/lib/notebook/pages/outline";

export function encodePagePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

function folderOf(path: string = ""): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** A page's address follows its path in the folder, so relative links between pages work. */
export function FolderOutline({
  outline,
  current,
}: {
  outline: Outline;
  current: string;
}): ReactElement {
  const { name, pages } = outline;
  return (
    <nav
      aria-label="Outline"
      className="max-h-56 shrink-0 overflow-y-auto rounded-lg border p-3 text-sm lg:sticky lg:top-22 lg:max-h-[calc(100dvh-7rem)] lg:w-60 lg:self-start lg:border-0 lg:p-0"
    >
      <p className="mb-1.5 truncate px-2 eyebrow">{name}</p>
      {pages.map(({ path, title }, at) => (
        <Fragment key={path}>
          {folderOf(path) !== folderOf(pages[at - 1]?.path) && (
            <p className="mt-4 mb-1.5 truncate px-2 eyebrow">{folderOf(path)}</p>
          )}
          <a
            href={`/docs/${encodePagePath(path)}`}
            aria-current={encodePagePath(path) === current ? "page" : undefined}
            className="block rounded-md px-2 py-1.5 wrap-break-word text-muted -outline-offset-2 hover:bg-hover aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent"
          >
            {title}
          </a>
        </Fragment>
      ))}
    </nav>
  );
}
