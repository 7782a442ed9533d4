import { clsx } from "clsx";
import type { ReactElement } from "react";
import type { Excerpt } from "@/lib/relevance/judgments/excerpt";

interface DocumentFieldsProps {
  readonly id: string;
  readonly fields: Excerpt["fields"];
  readonly className?: string;
}

/** The main text, and then the lesser fields by name. */
export function DocumentFields({ id, fields, className }: DocumentFieldsProps): ReactElement {
  const [main, ...others] = fields;
  return (
    <div className={clsx("wrap-anywhere text-muted", className)}>
      {main && <p>{main[1]}</p>}
      <p className="mt-1 text-xs text-faint">
        {[["id", id], ...others].map(([name, text]) => `${name}: ${text}`).join(" · ")}
      </p>
    </div>
  );
}
