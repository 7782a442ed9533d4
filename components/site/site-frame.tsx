import type { ReactElement, ReactNode } from "react";
import { OfflineCopy } from "../offline/offline-copy";
import { type Section, SiteHeader } from "./site-header";

/** No heading's id can hold a colon, so none can be the same as this. */
const MAIN_ID = "site:content";

interface SiteFrameProps {
  /** The header link to mark as current. */
  readonly section?: Section;
  /** Navigation at the left of the page's content, or above it on a narrow screen. */
  readonly sidebar?: ReactNode;
  readonly children: ReactNode;
}

/** The skip link, header, `<main>` and footer. A page sets its own width and padding. */
export function SiteFrame({ section, sidebar, children }: SiteFrameProps): ReactElement {
  const main = (
    <main id={MAIN_ID} tabIndex={-1} className="flex min-w-0 flex-1 flex-col outline-none">
      {children}
    </main>
  );
  return (
    <div className="flex min-h-dvh flex-col">
      <a
        href={`#${MAIN_ID}`}
        className="fixed top-2 left-2 z-50 rounded-md bg-accent px-3 py-2 text-sm font-medium text-on-accent not-focus:sr-only"
      >
        Skip to content
      </a>
      <SiteHeader section={section} />
      {sidebar ? (
        <div className="mx-auto flex w-full max-w-site flex-1 flex-col lg:flex-row">
          {sidebar}
          {main}
        </div>
      ) : (
        main
      )}
      <footer className="border-t print:hidden">
        <div className="mx-auto flex max-w-site flex-wrap justify-between gap-x-10 gap-y-2 px-4 py-6 text-xs leading-relaxed text-faint sm:px-6">
          <p>
            Scorebook is free software under the MIT licence.{" "}
            <a
              href={`${process.env.NEXT_PUBLIC_BASE_PATH}/licences.txt`}
              className="underline underline-offset-2 hover:text-ink"
            >
              Third-party licences
            </a>
          </p>
          <p>Elasticsearch and OpenSearch are trademarks of their owners, who do not endorse it.</p>
        </div>
      </footer>
      <OfflineCopy />
    </div>
  );
}
