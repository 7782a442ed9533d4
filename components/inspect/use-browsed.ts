import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { type Answer, expectSuccess } from "@/lib/targets/target";
import type { NotebookPlace } from "../notebook/use-notebook";

export interface BrowsedIndex {
  readonly place: NotebookPlace;
  readonly index: string;
}

/** A successful answer. The one before it stays until it comes, so that paging does not flicker. */
export function useBrowsed(
  place: NotebookPlace,
  path: string,
  body?: string,
): UseQueryResult<Answer> {
  return useQuery({
    queryKey: ["browse", place.key, path, body],
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    async queryFn() {
      const answer = await place.target.request(body ? "POST" : "GET", path, body);
      expectSuccess(answer);
      return answer;
    },
  });
}
