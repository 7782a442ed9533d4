import { createEngine } from "@/engine";
import type { Answer } from "./target";
import type { FromWorker, ToWorker } from "./worker-messages";

const engines = new Map<number, ReturnType<typeof createEngine>>();

function post(message: FromWorker): void {
  self.postMessage(message);
}

async function handle(call: ToWorker): Promise<Answer | undefined> {
  if (call.kind === "open") engines.set(call.engine, createEngine(call.options));
  const engine = await engines.get(call.engine);
  if (call.kind === "request") {
    return engine?.request(call.request.method, call.request.path, call.request.body);
  }
  if (call.kind === "close") {
    engines.delete(call.engine);
    engine?.close();
  }
}

self.addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  handle(data).then(
    (answer) => post({ kind: "reply", id: data.id, answer }),
    (error: unknown) => post({ kind: "crash", reason: String(error) }),
  );
});

// A worker that is killed sends no event, but its locks are released. Sandboxed frames have none.
const lock = `scorebook-worker-${Math.random()}`;
navigator.locks
  ?.request(lock, () => new Promise(() => post({ kind: "alive", lock })))
  .catch(() => undefined);
