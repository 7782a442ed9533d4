import { type DOMAttributes, type PointerEvent, type RefObject } from "react";
import { useLayoutEffect, useRef, useState } from "react";

const SLIDE_MILLISECONDS = 160;

interface RowDrag {
  readonly list: RefObject<HTMLOListElement | null>;
  readonly listEvents: DOMAttributes<HTMLOListElement>;
  readonly draggedId?: string;
  readonly startDrag: (event: PointerEvent, id: string) => void;
}

function rowsOf(list: HTMLElement | null): HTMLElement[] {
  return [...(list?.querySelectorAll<HTMLElement>(":scope > li") ?? [])];
}

/** Reorders a list as a row is dragged, and slides rows that move. The list must be positioned. */
export function useRowDrag(
  ids: readonly string[],
  onMove: (id: string, position: number) => void,
): RowDrag {
  const list = useRef<HTMLOListElement>(null);
  const [draggedId, setDraggedId] = useState<string>();

  const places = useRef(new WeakMap<HTMLElement, { position: number; top: number }>());
  useLayoutEffect(() => {
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    rowsOf(list.current).forEach((row, position) => {
      const last = places.current.get(row);
      places.current.set(row, { position, top: row.offsetTop });
      if (isCalm || !last || last.position === position) return;
      const translate = [`0 ${last.top - row.offsetTop}px`, "0 0"];
      row.animate({ translate }, { duration: SLIDE_MILLISECONDS, easing: "ease-out" });
    });
  });

  function startDrag(event: PointerEvent, id: string): void {
    if (event.button !== 0) return;
    // The list holds the pointer, since a row loses it on being moved.
    list.current?.setPointerCapture(event.pointerId);
    setDraggedId(id);
  }

  function onPointerMove({ clientY, currentTarget }: PointerEvent<HTMLOListElement>): void {
    if (draggedId === undefined) return;
    const y = clientY - currentTarget.getBoundingClientRect().top;
    const position = rowsOf(currentTarget).filter(
      (row, at) => ids[at] !== draggedId && row.offsetTop + row.offsetHeight / 2 < y,
    ).length;
    if (ids[position] !== draggedId) onMove(draggedId, position);
  }

  const drop = (): void => setDraggedId(undefined);
  const listEvents = { onPointerMove, onPointerUp: drop, onPointerCancel: drop };
  return { list, listEvents, draggedId, startDrag };
}
