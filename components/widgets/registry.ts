import { type ComponentType, lazy } from "react";

export interface WidgetProps {
  /** The number of cells above the widget. Give it to `usePlace` to send requests. */
  readonly index: number;
}

interface WidgetEntry {
  readonly title: string;
  /** Kept free while it loads, in rem, so that the page does not shift. */
  readonly height: number;
  readonly View: ComponentType<WidgetProps>;
}

function widget(
  title: string,
  height: number,
  load: () => Promise<{ default: ComponentType<WidgetProps> }>,
): WidgetEntry {
  return { title, height, View: lazy(load) };
}

/** A lesson places one of these with a line such as `<!-- widget: bitmap -->`. */
export const WIDGETS: ReadonlyMap<string, WidgetEntry> = new Map([
  ["bitmap", widget("Ids to base64, and back", 20, () => import("./bitmap-converter"))],
  ["shop", widget("A shop, and the request behind it", 36, () => import("./faceted-shop"))],
  [
    "scale",
    widget("A list against a bitmap, on the server", 16, () => import("../targets/scale-lab")),
  ],
]);
