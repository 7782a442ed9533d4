import { type ComponentType, lazy } from "react";
import type { MetricName } from "@/lib/course/rank-lesson/measure";
import type { WidgetProps } from "../notebook/use-notebook";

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

function ranking(title: string, height: number, metrics: readonly MetricName[]): WidgetEntry {
  return widget(title, height, async () => ({
    default: (await import("../rank-lesson/ranking-figure")).rankingFigure(metrics),
  }));
}

function drinks(title: string, height: number, name: "Nearest" | "Similarities"): WidgetEntry {
  return widget(title, height, async () => ({
    default: (await import("./vectors/drinks-figure"))[name],
  }));
}

function articles(title: string, height: number, name: "WordsAndMeaning" | "Fusion"): WidgetEntry {
  return widget(title, height, async () => ({
    default: (await import("./vectors/articles-figure"))[name],
  }));
}

/** A lesson places one of these with a line such as `<!-- widget: bitmap -->`. */
export const WIDGETS: ReadonlyMap<string, WidgetEntry> = new Map([
  ["bitmap", widget("Ids to base64, and back", 20, () => import("./bitmap-converter"))],
  ["shop", widget("A shop, and the request behind it", 36, () => import("./faceted-shop"))],
  ["stepper", widget("A query meets a filter", 41, () => import("../stepper/stepper"))],
  [
    "scale",
    widget("A list against a bitmap, on the server", 16, () => import("../targets/scale-lab")),
  ],
  [
    "ranking",
    ranking("One ranking, every metric", 81, ["precision", "recall", "rr", "err", "dcg", "ndcg"]),
  ],
  ["ranking-precision", ranking("Junk and omissions", 32.75, ["precision", "recall"])],
  ["ranking-rr", ranking("The first relevant hit", 29, ["rr"])],
  ["ranking-dcg", ranking("Gain, discount and the ideal", 31, ["dcg", "ndcg"])],
  ["ranking-err", ranking("Where readers stop", 29, ["err"])],
  ["nearest", drinks("Eight drinks, and a query to drag", 26, "Nearest")],
  ["similarities", drinks("Three meanings of near", 27.5, "Similarities")],
  ["words-and-meaning", articles("One question, two searches", 20, "WordsAndMeaning")],
  ["fusion", articles("Two lists become one", 34, "Fusion")],
]);
