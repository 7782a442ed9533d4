import { lazy } from "react";
import { hasPlan, touchesIndex } from "@/lib/insight/inspect/fits";
import type { AnswerTab } from "../cell/extensions";

export const INSPECT_TABS: readonly AnswerTab[] = [
  { label: "Plan", fits: hasPlan, needsScorebook: true, View: lazy(() => import("./plan-view")) },
  {
    label: "Index",
    fits: touchesIndex,
    needsScorebook: true,
    showsLastOnly: true,
    View: lazy(() => import("./index-browser")),
  },
];
