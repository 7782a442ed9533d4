"use client";

import { type ReactElement, useEffect, useMemo } from "react";
import type { Outline } from "@/lib/notebook/pages/outline";
import { Callout } from "../ui/callout";
import { useBrowserValue } from "../ui/use-browser-value";
import { DocsPage } from "./docs-page";
import { encodePagePath, FolderOutline } from "./folder-outline";
import { useServed } from "./use-served";

/** The folder given to `scorebook serve`: its outline, and the page that the address names. */
export function DocsFolder(): ReactElement | null {
  const named = useBrowserValue(() => location.pathname.replace(/^.*?\/docs\/?/, ""), "");
  const listing = useServed("");
  const outline = useMemo(
    () => (listing?.status === 200 ? (JSON.parse(listing.text) as Outline) : undefined),
    [listing],
  );
  const pages = useMemo(
    () => outline?.pages.map((page) => encodePagePath(page.path)) ?? [],
    [outline],
  );
  const path = named || pages.at(0);
  useEffect(() => {
    // The first page's relative links need its own address.
    if (!named && path) history.replaceState(null, "", `/docs/${path}${location.hash}`);
  }, [named, path]);

  if (!listing) return null;
  if (!outline || !path) {
    return (
      <div className="mx-auto w-full max-w-measure px-4 py-16">
        <h1 className="mb-4 font-serif text-4xl font-semibold tracking-tight">Your own pages</h1>
        {listing.status === 0 ? (
          <Callout tone="bad" role="status">
            {listing.text}
          </Callout>
        ) : (
          <Callout>
            {outline
              ? "The folder has no Markdown or AsciiDoc page yet."
              : "No folder is being served."}{" "}
            Start the server with <code className="font-mono">scorebook serve DOCS_FOLDER</code>,
            and the examples on that folder&apos;s pages run here.
          </Callout>
        )}
      </div>
    );
  }
  return (
    <div className="mx-auto flex w-full max-w-site flex-col gap-x-10 gap-y-6 px-4 py-8 sm:px-6 lg:flex-row">
      <FolderOutline outline={outline} current={path} />
      <article className="flex min-w-0 flex-1 flex-col gap-6 pb-16">
        <DocsPage key={path} path={path} pages={pages} />
      </article>
    </div>
  );
}
