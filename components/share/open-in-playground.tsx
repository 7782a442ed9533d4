import { ArrowUpRight } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { linkTo, notebookForCell } from "@/lib/notebook/links";
import { useNotebook } from "../notebook/use-notebook";
import { siteAddress } from "./site-address";

/** A link to the enclosing notebook, or to one `cell` of it, with the reader's edits. */
export function OpenInPlayground({ label, cell }: { label: string; cell?: number }): ReactElement {
  const { notebook } = useNotebook();
  const href = useMemo(
    () =>
      linkTo(
        siteAddress(),
        "play",
        cell === undefined ? notebook : notebookForCell(notebook, cell),
      ),
    [notebook, cell],
  );
  return (
    <a
      href={href}
      target="_blank"
      rel="noreferrer"
      className="inline-flex min-h-6 items-center gap-0.5 rounded-sm text-xs font-medium whitespace-nowrap text-accent hover:underline"
    >
      {label}
      <ArrowUpRight aria-hidden className="size-3.5" />
    </a>
  );
}
