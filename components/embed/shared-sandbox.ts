import { openBrowserSandbox } from "@/lib/targets/browser";
import type { OpenSandbox, Sandbox, SandboxOptions } from "@/lib/targets/target";
import { untilAborted } from "@/lib/targets/worker-connection";
import { tellHost } from "./host-channel";

/** What the frame that runs the worker offers to the frames beside it. */
interface WorkerOwner {
  readonly open: OpenSandbox;
  /** Fires when that frame goes away, and its worker with it. */
  readonly gone: AbortSignal;
}

type FrameWindow = Window & { scorebookWorkerOwnerV1?: WorkerOwner };

/**
 * Opens an engine in the one worker that all the embeds of a host page share. They have one origin,
 * so each can reach into the others; the first that needs a worker starts it.
 */
export const openSharedSandbox: OpenSandbox = (options) => {
  if (window.origin === "null") return openSandboxInPage(options);
  const { open, gone } = findWorkerOwner() ?? becomeWorkerOwner();
  const sandbox = open(options);
  function close(): void {
    removeEventListener("pagehide", closeForGood);
    if (!gone.aborted) sandbox.close();
  }
  const closeForGood = (event: PageTransitionEvent): void => void (event.persisted || close());
  addEventListener("pagehide", closeForGood);
  return {
    get isLost() {
      return gone.aborted || sandbox.isLost;
    },
    ready: (signal) => untilAborted(sandbox.ready(signal), gone),
    request: (...request) => untilAborted(sandbox.request(...request), gone),
    close,
  };
};

function findWorkerOwner(): WorkerOwner | undefined {
  const frames: FrameWindow[] = Array.from({ length: parent.length }, (_, index) => parent[index]);
  for (const frame of [window as FrameWindow, ...frames]) {
    try {
      if (frame.scorebookWorkerOwnerV1?.gone.aborted === false) return frame.scorebookWorkerOwnerV1;
    } catch {
      // A frame of another site.
    }
  }
  return undefined;
}

function becomeWorkerOwner(): WorkerOwner {
  const leaving = new AbortController();
  addEventListener("pagehide", () => leaving.abort(new Error("The engine's frame was removed")));
  tellHost({ kind: "keep" });
  return ((window as FrameWindow).scorebookWorkerOwnerV1 = {
    open: openBrowserSandbox,
    gone: leaving.signal,
  });
}

/** A frame sandboxed without `allow-same-origin` may start no worker. */
function openSandboxInPage(options: SandboxOptions): Sandbox {
  const engine = import("@/engine").then(({ createEngine }) => createEngine(options));
  return {
    isLost: false,
    ready: async () => void (await engine),
    request: async (method, path, body) => (await engine).request(method, path, body),
    close: () => void engine.then((opened) => opened.close()),
  };
}
