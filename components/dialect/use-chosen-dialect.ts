import { useSyncExternalStore } from "react";
import type { DialectName } from "@/engine/dialects/names";
import { chosenDialect, FIRST_DIALECT, watchDialect } from "@/lib/dialects/choice";

/** The reader's choice. While a static page hydrates, it is the dialect that the page was built in. */
export function useChosenDialect(): DialectName {
  return useSyncExternalStore(watchDialect, chosenDialect, () => FIRST_DIALECT);
}
