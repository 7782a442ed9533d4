import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { type Exchange, historyKey } from "@/lib/notebook/run";
import type { Target } from "@/lib/targets/target";
import { useNotebook, useTargetAt } from "../notebook/use-notebook";

/** Asks a further question about an exchange, in the state that gave its answer. */
export function useFollowUp<T>(
  exchange: Exchange,
  question: readonly unknown[],
  ask: (target: Target, signal: AbortSignal) => Promise<T>,
): UseQueryResult<T> {
  const { remote } = useNotebook();
  const { before, request, answer } = exchange;
  const target = useTargetAt(before);
  // A server's documents can change between two runs of the same request.
  const state = remote ? [remote.id, answer.body] : historyKey(before);
  return useQuery({
    queryKey: ["why", state, request.path, request.body, ...question],
    queryFn: ({ signal }) => ask(target, signal),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
}
