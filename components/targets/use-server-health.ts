import { useQuery } from "@tanstack/react-query";
import { fetchServerHealth, type ServerHealth } from "@/lib/targets/server-health";

interface Finding {
  readonly health?: ServerHealth;
  /** Why the site's server cannot be used just now. */
  readonly failure?: string;
}

/** Asks when the component mounts, so use it only in what the reader has opened. */
export function useServerHealth(): Finding & { readonly isKnown: boolean } {
  const { data, isPending } = useQuery({
    queryKey: ["server-health"],
    queryFn: (): Promise<Finding> =>
      fetchServerHealth().then(
        (health) => ({ health }),
        ({ message }: Error) => ({ failure: message }),
      ),
    // A server on this machine answers with no network.
    networkMode: "always",
    refetchInterval: ({ state: { data: last } }) =>
      (last?.failure !== undefined || last?.health?.status === "starting") && 1000,
  });
  return { ...data, isKnown: !isPending };
}
