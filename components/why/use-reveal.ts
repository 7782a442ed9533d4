import { type RefObject, useEffect, useRef } from "react";

/** Room left above, so that the button that opened the element stays in sight. */
const MARGIN = 56;

/** Scrolls the answer's pane, and never the page, to show an element once it is ready. */
export function useReveal<T extends HTMLElement>(isReady: boolean): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => {
    const pane = element.current?.closest("[role=tabpanel]");
    if (!isReady || !pane) return;
    const [own, frame] = [element.current!, pane].map((each) => each.getBoundingClientRect());
    const top = Math.min(own.bottom + 12 - frame.bottom, own.top - frame.top - MARGIN);
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (top > 0) pane.scrollBy({ top, behavior: isCalm ? "instant" : "smooth" });
  }, [isReady]);
  return element;
}
