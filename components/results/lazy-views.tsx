// The drawings that few answers need, each a download of its own.
import { type ComponentType, lazy, Suspense, useState } from "react";
import { useBrowserValue } from "../ui/use-browser-value";
import type { EvaluationViewProps } from "./evaluation-view";
import type { MapViewProps } from "./map-view";
import type { SimulationViewProps } from "./simulation-view";
import type { SuggestionsViewProps } from "./suggestions-view";

/** One that came with the page has no Suspense boundary, so that it shows without scripts. */
function lazyView<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const View = lazy(load);
  return function LazyView(props) {
    const isHydrating = useBrowserValue(() => false, true);
    const [cameWithPage] = useState(isHydrating);
    const view = <View {...props} />;
    if (cameWithPage) return view;
    return <Suspense fallback={<p className="p-4 text-faint">Loading…</p>}>{view}</Suspense>;
  };
}

export const LazyEvaluationView: ComponentType<EvaluationViewProps> = lazyView(
  () => import("./evaluation-view"),
);
export const LazyMapView: ComponentType<MapViewProps> = lazyView(() => import("./map-view"));
export const LazySimulationView: ComponentType<SimulationViewProps> = lazyView(
  () => import("./simulation-view"),
);
export const LazySuggestionsView: ComponentType<SuggestionsViewProps> = lazyView(
  () => import("./suggestions-view"),
);
