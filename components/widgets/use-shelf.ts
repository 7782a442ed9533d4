import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { PlainRequest } from "@/lib/console";
import { readShelf, type Shelf } from "@/lib/course/lessons/facets";
import { usePlace } from "../notebook/use-notebook";

/** The shop's answer to a request, as of a place in the lesson. */
export function useShelf(
  index: number,
  { method, path, body }: PlainRequest,
): UseQueryResult<Shelf> {
  const { target, key } = usePlace(index);
  return useQuery({
    queryKey: ["shelf", key, body],
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    async queryFn() {
      const answer = await target.request(method, path, body);
      if (answer.status !== 200) throw new Error(`The search got status ${answer.status}.`);
      return readShelf(answer.body);
    },
  });
}
