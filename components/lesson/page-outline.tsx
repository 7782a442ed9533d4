import type { ReactElement } from "react";
import { headingId } from "../prose/markdown-tree";
import { SideColumn } from "../site/side-column";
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
    <SideColumn label="On this page" summary="On this page">
      <p className="mb-1.5 px-2 eyebrow max-lg:hidden">On this page</p>
      {links}
    </SideColumn>
  );
}
