import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { createPersistentEngine } from "@/engine/persistence";
import { DataError } from "../data/data-error";
import { IndicesOnDisk } from "../data/indices-on-disk";
import { DurableEngine } from "./durable-engine";
import { MemoryLimit } from "./memory-limit";
import type { FromWorker, ToWorker, WorkerData } from "./messages";

/** With no write for this long, the engine is at rest and has time for upkeep. */
const REST_MS = 300;
/** An idle engine looks this often at whether another needs the room that its garbage takes. */
const IDLE_CHECK_MS = 500;
/** The optimizing compiler may hold on to a deleted index through the first collections. */
const IDLE_COLLECTIONS = 3;

const port = parentPort as MessagePort;
const settings = workerData as WorkerData;

function post(message: FromWorker): void {
  port.postMessage(message);
}

/** This bundle names its chunks by their hashes, so any change to the engine changes this. */
function buildId(): string {
  const bundle = readFileSync(new URL(import.meta.url));
  return createHash("sha256").update(bundle).update(process.version).digest("hex");
}

async function start(): Promise<void> {
  const { folder, dialect, strict } = settings;
  const engine = await createPersistentEngine({ dialect, strict });
  const memory = new MemoryLimit(settings.memoryBytes, settings.ledger, dialect);
  const checkRoom = (): void => {
    if (!settings.mustFit || engine.documentCount() === 0 || memory.fits(0)) return;
    throw new DataError(
      `The indices of ${dialect} do not fit in memory beside the other dialects'. Delete an index of those, or raise --memory.`,
    );
  };
  let percent = 0;
  const disk = await IndicesOnDisk.open(engine, folder, dialect, buildId(), {
    onNotice: (text) => post({ kind: "notice", text }),
    onProgress(progress) {
      if (progress * 100 < percent + 1) return;
      percent = Math.floor(progress * 100);
      checkRoom();
      post({ kind: "progress", progress: percent / 100 });
    },
  });
  checkRoom();
  memory.report();
  const durable = new DurableEngine(engine, disk, memory, settings);

  // A request awaits while a lazy part loads, and nothing else may touch the engine meanwhile.
  let turn: Promise<void> = Promise.resolve();
  const inTurn = (work: () => void | Promise<void>): void => void (turn = turn.then(work));
  const rest = setTimeout(() => inTurn(() => disk.maintain("resting")), REST_MS);
  let answeredAt = 0;
  let collectionsLeft = IDLE_COLLECTIONS;
  setInterval(() => {
    const isIdle = performance.now() - answeredAt > IDLE_CHECK_MS;
    if (isIdle && collectionsLeft > 0 && memory.makeRoom()) collectionsLeft--;
  }, IDLE_CHECK_MS);

  async function handle(message: ToWorker): Promise<void> {
    if (message === "close") {
      disk.close();
      process.exit();
    }
    const saved = disk.savedRecords;
    const outcome = await durable.answer(message);
    const isSpoilt = outcome.kind === "answer" && outcome.isSpoilt;
    if (isSpoilt) {
      clearTimeout(rest);
      disk.abandon();
    }
    post(outcome);
    memory.report();
    answeredAt = performance.now();
    collectionsLeft = IDLE_COLLECTIONS;
    if (isSpoilt || disk.savedRecords === saved) return;
    disk.maintain("busy");
    rest.refresh();
  }

  port.on("message", (message: ToWorker) => inTurn(() => handle(message)));
  post({ kind: "ready", documents: engine.documentCount() });
}

try {
  await start();
} catch (error) {
  if (!(error instanceof DataError)) throw error;
  post({ kind: "failed", text: error.message });
}
