import type { HostedCell, ToFrame, ToHost, Versioned } from "@/lib/embed/messages";

/** The host may be any site. It is told only sizes, and the text of cells that it supplied. */
export function tellHost(message: ToHost): void {
  if (parent !== window) parent.postMessage({ scorebook: 1, ...message } satisfies Versioned, "*");
}

/** Hears the page that frames this one, and no other window. Returns a way to stop. */
export function listenToHost(receive: (message: ToFrame) => void): () => void {
  function listen({ source, data }: MessageEvent<unknown>): void {
    if (source === parent && isShow(data)) receive(data);
  }
  addEventListener("message", listen);
  tellHost({ kind: "ready" });
  return () => removeEventListener("message", listen);
}

function isShow(data: unknown): data is ToFrame {
  const { scorebook, kind, cells, original, theme } = Object(data) as Record<string, unknown>;
  if (
    scorebook !== 1 ||
    kind !== "show" ||
    typeof original !== "string" ||
    typeof theme !== "string"
  )
    return false;
  return Array.isArray(cells) && cells.length > 0 && cells.every(isHostedCell);
}

function isHostedCell(cell: unknown): cell is HostedCell {
  const { source, datasets, variables } = Object(cell) as Record<string, unknown>;
  return [source, datasets, variables].every((member) => typeof member === "string");
}
