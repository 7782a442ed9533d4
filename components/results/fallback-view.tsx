import type { ReactElement } from "react";
import { at, listAt, type MaybeJson, numberAt } from "@/notebook/answers/members";
import { jsonOrNothing } from "@/notebook/answers/read";
import { Badge } from "../ui/badge";
import { HitPanelsContext } from "./hit-panels";
import { SearchView } from "./search-view";

/** With more searches than this, only the last that ran is named. */
const MAX_LISTED_SEARCHES = 8;

/** A fallback chain: what became of each search, and the hits of the one that answered. */
export function FallbackView({ json, body }: { json: MaybeJson; body: string }): ReactElement {
  const which = numberAt(json, "which") ?? 0;
  const response = at(json, "response");
  const hasHits = listAt(response, "hits", "hits").length > 0;
  const lines = body.trimEnd().split("\n");
  const count = Math.max(which + 1, Math.floor(lines.length / 2));
  const listed = count > MAX_LISTED_SEARCHES ? [which] : [...Array(count).keys()];
  return (
    // A hit's panels would be given the whole request, and not the search that found it.
    <HitPanelsContext value={undefined}>
      <ol
        aria-label="The searches, in turn"
        className="flex flex-wrap gap-1.5 border-b px-4 py-2.5"
      >
        {listed.map((position) => {
          const hasAnswered = position === which && hasHits;
          const fate = position > which ? "not run" : hasAnswered ? "answered" : "no hits";
          return (
            <li key={position} className="flex">
              <Badge tone={hasAnswered ? "good" : position > which ? "neutral" : "warn"}>
                Search {position + 1}: {fate}
              </Badge>
            </li>
          );
        })}
      </ol>
      <SearchView json={response} search={jsonOrNothing(lines[2 * which + 1] ?? "")} />
    </HitPanelsContext>
  );
}
