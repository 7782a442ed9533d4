import type { ReactElement } from "react";
import { at, listAt, type MaybeJson, numberAt } from "@/lib/answers/members";
import { jsonOrNothing } from "@/lib/answers/read";
import { readError } from "@/lib/answers/refusal";
import { Badge } from "../ui/badge";
import { HitPanelsContext } from "./hit-panels";
import { RefusalView } from "./refusal-view";
import { SearchView } from "./search-view";

/** With more searches than this, only the last that ran is named. */
const MAX_LISTED_SEARCHES = 8;
const TONES = { answered: "good", failed: "bad", "no hits": "warn", "not run": "neutral" } as const;

/** A fallback chain: what became of each search, and the hits of the one that answered. */
export function FallbackView({ json, body }: { json: MaybeJson; body: string }): ReactElement {
  const which = numberAt(json, "which") ?? 0;
  const response = at(json, "response");
  const hasHits = listAt(response, "hits", "hits").length > 0;
  const error = at(json, "error");
  const outcome = error ? "failed" : hasHits ? "answered" : "no hits";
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
          const fate = position === which ? outcome : position < which ? "no hits" : "not run";
          return (
            <li key={position} className="flex">
              <Badge tone={TONES[fate]}>
                Search {position + 1}: {fate}
              </Badge>
            </li>
          );
        })}
      </ol>
      {error ? (
        <RefusalView refusal={readError(error, numberAt(json, "status"))} />
      ) : (
        <SearchView json={response} search={jsonOrNothing(lines[2 * which + 1] ?? "")} />
      )}
    </HitPanelsContext>
  );
}
