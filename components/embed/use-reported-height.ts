import { type RefObject, useEffect, useRef } from "react";
import { tellHost } from "./host-channel";

/** Tells the host how tall the element is, now and whenever that changes. */
export function useReportedHeight<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => {
    const box = element.current;
    if (!box) return;
    let reported = 0;
    function report(): void {
      const height = Math.ceil(box?.getBoundingClientRect().height ?? 0);
      if (height !== reported) tellHost({ kind: "size", height });
      reported = height;
    }
    const resizes = new ResizeObserver(report);
    resizes.observe(box);
    // A frame that is out of view is not rendered, and so hears of no resize when its answer comes.
    const answers = new MutationObserver(report);
    answers.observe(box, { subtree: true, attributeFilter: ["data-state"] });
    report();
    return () => {
      resizes.disconnect();
      answers.disconnect();
    };
  }, []);
  return element;
}
