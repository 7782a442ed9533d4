"use client";

import type { MouseEvent, ReactElement } from "react";
import { DIALECT_NAMES, DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { chooseDialect } from "@/lib/dialects/choice";
import { Button } from "../ui/button";
import { useBrowserValue } from "../ui/use-browser-value";

/** The button goes with its callout, so the keyboard's place is left on the text around it. */
function choose(dialect: DialectName, { currentTarget }: MouseEvent): void {
  const text = currentTarget.closest<HTMLElement>(".prose");
  text?.setAttribute("tabindex", "-1");
  text?.focus({ preventScroll: true });
  chooseDialect(dialect);
}

/** A button for each dialect but those that `from` names. */
export function SwitchOffer({ from }: { from: readonly string[] }): ReactElement {
  const isHydrated = useBrowserValue(() => true, false);
  return (
    <div className="flex flex-wrap gap-2 noscript:hidden print:hidden">
      {DIALECT_NAMES.filter((name) => !from.includes(name)).map((name) => (
        <Button
          key={name}
          size="sm"
          disabled={!isHydrated}
          onClick={(event) => choose(name, event)}
        >
          Switch to {DIALECT_TITLES[name]}
        </Button>
      ))}
    </div>
  );
}
