import { clsx } from "clsx";
import Link from "next/link";
import type { ReactElement } from "react";
import { DialectSwitch } from "../dialect/dialect-switch";
import { SearchButton } from "../lesson-search/search-button";
import { ThemeSwitch } from "./theme-switch";

export type Section = "learn" | "play" | "reference" | "workbench";

interface SectionLink {
  readonly id: Section;
  readonly title: string;
  readonly href: string;
}

const SECTIONS: readonly SectionLink[] = [
  { id: "learn", title: "Learn", href: "/learn" },
  { id: "reference", title: "Reference", href: "/features" },
  { id: "play", title: "Playground", href: "/play" },
  { id: "workbench", title: "Workbench", href: "/workbench" },
];

export function SiteHeader({ section }: { section?: Section }): ReactElement {
  return (
    <header className="z-30 border-b bg-page md:sticky md:top-0 md:h-header print:hidden">
      <div className="mx-auto flex h-full max-w-site flex-wrap items-center px-4 sm:px-6 md:gap-x-5 lg:gap-x-10">
        <Link href="/" prefetch={false} className="flex h-12 items-center gap-2.5">
          <svg viewBox="0 0 24 24" className="size-6" aria-hidden>
            <rect width="24" height="24" rx="5" className="fill-accent" />
            <path
              d="M6.5 7.5h11M6.5 12H14m-7.5 4.5H10"
              strokeWidth="2.4"
              strokeLinecap="round"
              className="stroke-on-accent"
            />
          </svg>
          <span className="font-serif text-xl font-semibold tracking-tight">Scorebook</span>
        </Link>
        <nav
          aria-label="Site"
          className="order-last flex h-10 w-full justify-between gap-x-3 sm:justify-start sm:gap-x-7 md:order-none md:h-full md:w-auto md:max-lg:gap-x-4"
        >
          {SECTIONS.map(({ id, title, href }) => (
            <Link
              key={id}
              href={href}
              prefetch={false}
              aria-current={id === section ? "true" : undefined}
              className={clsx(
                "-mb-px flex items-center border-b-2 pt-0.5 text-sm font-medium whitespace-nowrap -outline-offset-2",
                id === section ? "border-accent" : "border-transparent text-muted hover:text-ink",
              )}
            >
              {title}
            </Link>
          ))}
        </nav>
        <div className="ml-auto flex items-center max-lg:-mr-2 lg:gap-1">
          <DialectSwitch />
          <SearchButton />
          <ThemeSwitch />
        </div>
      </div>
    </header>
  );
}
