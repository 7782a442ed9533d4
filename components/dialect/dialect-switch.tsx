"use client";

import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import { type ReactElement, useSyncExternalStore } from "react";
import { DIALECT_NAMES, DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { chooseDialect, openDialect, watchDialect } from "@/lib/dialects/choice";
import { useBrowserValue } from "../ui/use-browser-value";
import { useChosenDialect } from "./use-chosen-dialect";

/** Styles show the reader's choice, so that it is right before any script has loaded. */
const WHEN_CHOSEN: Readonly<Record<DialectName, string>> = {
  "elasticsearch-9": "in-data-[dialect=elasticsearch-9]:visible",
  "opensearch-3": "in-data-[dialect=opensearch-3]:visible",
  "opensearch-2": "in-data-[dialect=opensearch-2]:visible",
};

/** The one control for the dialect: the reader's choice, or that of the notebook that is open. */
export function DialectSwitch(): ReactElement {
  const chosen = useChosenDialect();
  const open = useSyncExternalStore(watchDialect, openDialect, () => undefined);
  const isHydrated = useBrowserValue(() => true, false);
  const label = open ? "This notebook answers as" : "Answer as";

  function choose(dialect: DialectName): void {
    open?.change(dialect);
    chooseDialect(dialect);
  }

  return (
    <div className="relative flex h-8 items-center gap-1 rounded-md border border-ink/18 bg-surface pr-1.5 pl-2 text-xs font-medium whitespace-nowrap outline-offset-2 outline-accent hover:bg-hover has-focus-visible:outline-2">
      <span aria-hidden className="font-normal text-faint max-lg:hidden">
        {label}
      </span>
      <span aria-hidden className="grid">
        {DIALECT_NAMES.map((name) => (
          <span
            key={name}
            className={clsx(
              "col-start-1 row-start-1",
              open?.dialect !== name && "invisible",
              !open && WHEN_CHOSEN[name],
            )}
          >
            {DIALECT_TITLES[name]}
          </span>
        ))}
      </span>
      <ChevronDown aria-hidden className="size-3.5 text-faint" />
      <select
        aria-label={label}
        autoComplete="off"
        disabled={!isHydrated}
        value={open?.dialect ?? chosen}
        onChange={({ target }) => choose(target.value as DialectName)}
        className="absolute inset-0 w-full cursor-pointer bg-surface text-base opacity-0"
      >
        {DIALECT_NAMES.map((name) => (
          <option key={name} value={name}>
            {DIALECT_TITLES[name]}
          </option>
        ))}
      </select>
    </div>
  );
}
