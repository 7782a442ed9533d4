import type { DialectName } from "@/engine/dialects/names";
import type { EngineEvents } from "../engine/engine-thread";

const REPORT_EVERY_MS = 1000;

/** Tells how far the data folder has been read, and settles when the engine first answers. */
export function reportStart(
  folder: string,
  dialect: DialectName,
): { events: EngineEvents; ready: Promise<void> } {
  let reportedAt = -Infinity;
  let isFirstStart = true;
  let events!: EngineEvents;
  const ready = new Promise<void>((resolve, reject) => {
    events = {
      onProgress(progress) {
        if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
        reportedAt = performance.now();
        console.log(`Reading ${folder}: ${Math.floor(progress * 100)}%`);
      },
      onReady(documents) {
        const count = `${documents.toLocaleString("en")} document${documents === 1 ? "" : "s"}`;
        console.log(
          `The data folder ${folder} holds ${count} for ${dialect}, which is /api/engine.`,
        );
        isFirstStart = false;
        resolve();
      },
      onFailure(error) {
        if (isFirstStart) return reject(error);
        console.error(`error: ${error.message}`);
        process.exit(1);
      },
    };
  });
  return { events, ready };
}
