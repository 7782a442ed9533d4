import { useQuery } from "@tanstack/react-query";
import { fetchServerHealth, type ServerHealth } from "@/notebook/targets/server-health";

/** Asks when the component mounts, so use it only in what the reader has opened. */
export function useServerHealth(): { health?: ServerHealth; isKnown: boolean } {
  const { data, isPending } = useQuery({
    queryKey: ["server-health"],
    queryFn: async () => (await fetchServerHealth()) ?? null,
    refetchInterval: ({ state }) => state.data?.status === "starting" && 1000,
  });
  return { health: data ?? undefined, isKnown: !isPending };
}
