import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { measure, type Measurement, type MetricName } from "@/lib/course/rank-lesson/measure";
import type { Ranking } from "@/lib/course/rank-lesson/ranking";
import { usePlace } from "../notebook/use-notebook";

interface Measurements {
  /** In the order asked for. They all change at once. */
  readonly now?: readonly Measurement[];
  /** As they were before the last change. */
  readonly before?: readonly Measurement[];
  readonly error: Error | null;
}

export function useMeasurements(
  index: number,
  metrics: readonly MetricName[],
  ranking: Ranking,
): Measurements {
  const { target, key } = usePlace(index);
  const { data, error } = useQuery({
    queryKey: ["measurements", key, metrics, ranking],
    queryFn: () => Promise.all(metrics.map((metric) => measure(target, metric, ranking))),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Infinity,
  });
  const [seen, setSeen] = useState<Omit<Measurements, "error">>({ now: data });
  if (data && data !== seen.now) setSeen({ now: data, before: seen.now });
  return { ...seen, error };
}
