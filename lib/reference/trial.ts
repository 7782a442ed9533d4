import type { DialectName } from "@/engine/dialects/names";
import { EMPTY_NOTEBOOK, type Notebook } from "../notebook/file/notebook";

/** The cells that show what one parameter does. */
export interface Trial {
  readonly parameter: string;
  readonly note: string;
  readonly change?: string;
  readonly dialects: readonly DialectName[];
  readonly datasets: readonly string[];
  readonly sources: readonly string[];
  /** The cells before this one only prepare it. */
  readonly firstShown: number;
}

export function trialNotebook({ datasets, sources }: Trial): Notebook {
  return {
    ...EMPTY_NOTEBOOK,
    datasets,
    blocks: sources.map((source) => ({ kind: "cell", source })),
  };
}
