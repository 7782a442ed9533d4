import { startWorker } from "./start-worker";
import type { Sandbox, SandboxOptions } from "./target";
import { untilAborted, WorkerConnection } from "./worker-connection";

let shared: WorkerConnection | undefined;
let nextEngine = 0;

/** The page's one worker, started on first use and again after it has died. */
function connectWorker(): WorkerConnection {
  if (!shared || shared.isDead) shared = new WorkerConnection(startWorker());
  return shared;
}

/** Opens an engine in the page's worker. Close it to free its memory. */
export function openBrowserSandbox({ dialect, strict }: SandboxOptions): Sandbox {
  const connection = connectWorker();
  const engine = nextEngine++;
  const opened = connection.call({ kind: "open", engine, options: { dialect, strict } });
  opened.catch(() => undefined);
  return {
    get isLost() {
      return connection.isDead;
    },
    ready: async (signal) => void (await untilAborted(opened, signal)),
    async request(method, path, body, options) {
      const request = { method, path, body };
      const answer = await connection.call({ kind: "request", engine, request }, options?.signal);
      if (!answer) throw new Error("This engine has been closed");
      return answer;
    },
    close: () => void connection.call({ kind: "close", engine }).catch(() => undefined),
  };
}
