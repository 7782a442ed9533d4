import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { headingId } from "../prose/markdown-tree";
import { SolvedMark } from "./reader-progress";

interface PageOutlineProps {
  readonly slug: string;
  readonly headings: readonly string[];
}

/** One page's sections, at the left of a wide screen and folded above a narrow one. */
export function PageOutline({ slug, headings }: PageOutlineProps): ReactElement {
  const links = (
    <ol>
      {headings.map((heading) => (
        <li key={heading}>
          <a
            href={`#${headingId(heading)}`}
            className="flex items-center justify-between rounded-md p-2 text-[0.8125rem]/4.5 text-muted hover:bg-hover hover:text-ink lg:py-1.25"
          >
            {heading}
            {heading === "Exercise" && <SolvedMark slug={slug} />}
          </a>
        </li>
      ))}
    </ol>
  );
  return (
    <nav aria-label="On this page" className="shrink-0 lg:w-60 lg:border-r print:hidden">
      <details className="border-b lg:hidden">
        <summary className="flex list-none justify-between px-4 py-2.5 text-sm font-medium text-muted -outline-offset-2 sm:px-6 [&::-webkit-details-marker]:hidden">
          On this page
          <ChevronDown aria-hidden className="size-4 self-center in-open:rotate-180" />
        </summary>
        <div className="px-2 pb-4 sm:px-4">{links}</div>
      </details>
      <div className="sticky top-header px-4 py-8 max-lg:hidden">
        <p className="mb-1.5 px-2 eyebrow">On this page</p>
        {links}
      </div>
    </nav>
  );
}
