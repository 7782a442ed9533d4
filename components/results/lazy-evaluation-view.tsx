import { lazy, type ReactElement, Suspense, useState } from "react";
import { useBrowserValue } from "../ui/use-browser-value";
import type { EvaluationViewProps } from "./evaluation-view";

const EvaluationView = lazy(() => import("./evaluation-view"));

/** One that came with the page has no Suspense boundary, so that it shows without scripts. */
export function LazyEvaluationView(props: EvaluationViewProps): ReactElement {
  const isHydrating = useBrowserValue(() => false, true);
  const [cameWithPage] = useState(isHydrating);
  const view = <EvaluationView {...props} />;
  if (cameWithPage) return view;
  return <Suspense fallback={<p className="p-4 text-faint">Loading…</p>}>{view}</Suspense>;
}
