"use client";

import type { Extension } from "@codemirror/state";
import {
  type ComponentType,
  createContext,
  lazy,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from "react";
import { hasPlan, touchesIndex } from "@/lib/insight/inspect/fits";
import type { Exchange } from "@/lib/notebook/run";
import { OtherServersButton } from "../other-servers/other-servers-button";
import type { CellHandle, ExchangeProps } from "../notebook/use-cell";
import type { HitPanel } from "../results/hit-panels";
import { RefusalLink } from "../results/refusal-link";
import { CellSharing } from "../share/cell-sharing";
import { ExportMenu } from "../share/export-menu";
import { WHY_THIS_SCORE, WhyNotOffer } from "../why/offers";

export interface AnswerTab {
  readonly label: string;
  /** The tab is offered if it fits any of a cell's exchanges, and shows each that it fits. */
  fits(exchange: Exchange): boolean;
  /** Of several that it fits, only the last is shown. */
  readonly showsLastOnly?: boolean;
  /** It asks `/_scorebook` endpoints, so it is not offered on a real cluster. */
  readonly needsScorebook?: boolean;
  /** Mounted when the tab is opened; it may be `lazy`. */
  readonly View: ComponentType<ExchangeProps>;
}

/** Loaded with the editor. `cell` gives the cell as it is at the moment of the call. */
export type EditorExtension = (cell: () => CellHandle) => Promise<Extension>;

/** Additions to every cell below. Their components can call `useCell()` and `useTargetAt()`. */
export interface CellExtensions {
  /** At the right of the bar. */
  readonly barActions?: readonly ComponentType[];
  /** In the foot, after the status. */
  readonly footNotes?: readonly ComponentType[];
  readonly answerTabs?: readonly AnswerTab[];
  /** Beneath each drawn answer. They render nothing where they have nothing to say. */
  readonly answerNotes?: readonly ComponentType<ExchangeProps>[];
  /** Opened from a hit. */
  readonly hitPanels?: readonly HitPanel[];
  readonly editor?: readonly EditorExtension[];
}

const INSPECT_TABS: readonly AnswerTab[] = [
  {
    label: "Plan",
    fits: hasPlan,
    needsScorebook: true,
    View: lazy(() => import("../inspect/plan-view")),
  },
  {
    label: "Index",
    fits: touchesIndex,
    needsScorebook: true,
    showsLastOnly: true,
    View: lazy(() => import("../inspect/index-browser")),
  },
];

/** What every cell has, wherever it is shown. */
const BUILT_IN: Required<CellExtensions> = {
  barActions: [CellSharing],
  footNotes: [OtherServersButton, ExportMenu],
  answerTabs: INSPECT_TABS,
  answerNotes: [WhyNotOffer, RefusalLink],
  hitPanels: [WHY_THIS_SCORE],
  editor: [async (cell) => (await import("../editor/assist")).assist(cell)],
};

const ExtensionsContext = createContext(BUILT_IN);

export function useCellExtensions(): Required<CellExtensions> {
  return useContext(ExtensionsContext);
}

/** Adds to the extensions already in force. Keep the identity of `value`. */
export function CellExtensionsProvider(props: {
  readonly value: CellExtensions;
  readonly children: ReactNode;
}): ReactElement {
  const { value, children } = props;
  const outer = useCellExtensions();
  const merged = useMemo(
    () => ({
      barActions: [...outer.barActions, ...(value.barActions ?? [])],
      footNotes: [...outer.footNotes, ...(value.footNotes ?? [])],
      answerTabs: [...outer.answerTabs, ...(value.answerTabs ?? [])],
      answerNotes: [...outer.answerNotes, ...(value.answerNotes ?? [])],
      hitPanels: [...outer.hitPanels, ...(value.hitPanels ?? [])],
      editor: [...outer.editor, ...(value.editor ?? [])],
    }),
    [outer, value],
  );
  return <ExtensionsContext value={merged}>{children}</ExtensionsContext>;
}
