"use client";

import type { ReactNode } from "react";
import type { DialectName } from "@/engine/dialects/names";
import { dialectOf } from "@/lib/notebook/file/notebook";
import { useNotebookState } from "../notebook/notebook-provider";

interface OwnPartProps {
  readonly dialects: readonly DialectName[];
  readonly children: ReactNode;
}

/** A cell for some servers' readers. Styles hide it from the others, until it can be removed. */
export function OwnPart({ dialects, children }: OwnPartProps): ReactNode {
  const { notebook, prebuilt } = useNotebookState();
  if (!prebuilt && !dialects.includes(dialectOf(notebook))) return null;
  return <div data-only={dialects.join(" ")}>{children}</div>;
}
