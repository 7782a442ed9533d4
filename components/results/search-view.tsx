import type { ReactElement } from "react";
import { readAggregations } from "@/lib/answers/aggregations";
import { hitContext } from "@/lib/answers/hits";
import { asksAboutPlaces, totalHitsText } from "@/lib/answers/kind";
import type { MatchedWords } from "@/lib/answers/matched-words";
import { at, listAt, type MaybeJson, numberAt } from "@/lib/answers/members";
import { readError } from "@/lib/answers/refusal";
import { counted } from "@/lib/text/wording";
import { Notice } from "../ui/notice";
import { Reason } from "../ui/reason";
import { AggregationList } from "./aggregation-view";
import { HitList } from "./hit-list";
import { JsonText } from "./json-view";
import { LazyMapView, LazySuggestionsView } from "./lazy-views";

interface SearchViewProps {
  readonly json: MaybeJson;
  /** The request's body. */
  readonly search: MaybeJson;
  /** The answer before the last edit. */
  readonly earlier?: MaybeJson;
  readonly matchedWords?: readonly MatchedWords[];
}

export function SearchView({ json, search, earlier, matchedWords }: SearchViewProps): ReactElement {
  const aggregations = readAggregations(at(json, "aggregations"), search);
  const hits = listAt(json, "hits", "hits");
  const total = totalHitsText(json);
  const isEmpty = hits.length === 0 && (total === undefined || total === "0 hits");
  const suggestions = at(json, "suggest");
  const wantsHits =
    numberAt(search, "size") !== 0 && (!suggestions || at(search, "query") !== undefined);
  const facets = at(json, "facets");
  const hasSummaries = aggregations.length > 0 || facets !== undefined || suggestions !== undefined;
  return (
    <>
      <PartialNotice json={json} />
      {suggestions && <LazySuggestionsView json={suggestions} asked={at(search, "suggest")} />}
      {asksAboutPlaces(search) && <LazyMapView {...{ json, search }} />}
      {aggregations.length > 0 && (
        <div className="px-4 py-3">
          <AggregationList aggregations={aggregations} />
        </div>
      )}
      {facets && (
        <>
          <p className="px-4 pt-3 eyebrow">Facets</p>
          <JsonText json={facets} />
        </>
      )}
      {hasSummaries && hits.length > 0 && <p className="border-t px-4 pt-3 eyebrow">Hits</p>}
      {hits.length === 0 && (!hasSummaries || (isEmpty && wantsHits)) && (
        <Notice
          tone="neutral"
          title={
            isEmpty && (total || wantsHits)
              ? "No document matches"
              : `${total ?? "Hits"}, none listed`
          }
        >
          {!isEmpty && (
            <p className="text-muted">
              <Reason text="Check `size`, `from` and `search_after` to see them." />
            </p>
          )}
        </Notice>
      )}
      <HitList
        hits={hits}
        earlier={at(earlier, "hits") && wantsHits ? listAt(earlier, "hits", "hits") : undefined}
        firstRank={(numberAt(search, "from") ?? 0) + 1}
        context={hitContext(search, matchedWords)}
      />
    </>
  );
}

/** Says so if the search did not look at everything. */
function PartialNotice({ json }: { json: MaybeJson }): ReactElement | null {
  const failed = numberAt(json, "_shards", "failed") ?? 0;
  if (failed > 0) {
    const { reason } = readError(at(listAt(json, "_shards", "failures")[0], "reason"));
    return (
      <Notice tone="warn" title={`${counted(failed, "shard")} failed, so this answer is partial`}>
        <p className="text-muted">
          <Reason text={reason} />
        </p>
      </Notice>
    );
  }
  if (at(json, "timed_out") === true) {
    return <Notice tone="warn" title="The search timed out, so this answer is partial" />;
  }
  if (at(json, "terminated_early") !== true) return null;
  return <Notice tone="warn" title="The search stopped early, so more documents may match" />;
}
