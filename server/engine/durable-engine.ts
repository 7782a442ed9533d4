import type { PersistentEngine } from "@/engine/persistence";
import { isRead } from "@/lib/targets/request-kind";
import { pathParts } from "@/lib/targets/request-path";
import { notSaved, writeFailure } from "../data/data-error";
import { freeBytes } from "../data/free-space";
import type { IndicesOnDisk } from "../data/indices-on-disk";
import type { Refusal } from "../http/refusal";
import { MEGABYTE } from "../limits";
import type { MemoryLimit } from "./memory-limit";
import { type EngineRequest, type FromWorker, SAVING, STOP_ASKED } from "./messages";
import type { WorkerData } from "./messages";
import { parsingRoom } from "./parsing-room";
import { outOfMemory } from "./refusals";

/** Room that a write needs for each byte of its body, in memory and on disk. */
const ROOM_PER_BYTE = 4;
/** Writes may fill this share of the memory limit. The rest is kept for searching. */
const WRITE_SHARE = 0.8;
const MEMORY_CHECK_MS = 100;

const UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Runs requests within the limits, and answers only once what they changed is on disk. */
export class DurableEngine {
  constructor(
    private readonly engine: PersistentEngine,
    private readonly disk: IndicesOnDisk,
    private readonly memory: MemoryLimit,
    private readonly settings: WorkerData,
  ) {}

  async answer(request: EngineRequest): Promise<FromWorker> {
    const { body } = request;
    const text = typeof body === "string" ? body : UTF8.decode(body);
    const refusal = this.lackOfRoomToParse(request, text) ?? this.lackOfRoomToWrite(request);
    if (refusal) return { kind: "answer", answer: refusal.answer };
    const start = performance.now();
    const outcome = await this.run(request, text, start);
    Atomics.store(this.settings.state, 0, SAVING);
    try {
      // Also after a stop, so that the disk holds what later searches will see.
      this.disk.save(performance.now() - start);
    } catch (error) {
      return { kind: "answer", answer: writeFailure(error).answer, isSpoilt: true };
    }
    return outcome;
  }

  private lackOfRoomToParse({ path }: EngineRequest, text: string): Refusal | undefined {
    const room = parsingRoom(path, text);
    if (room > 0 && !this.memory.fits(room)) return outOfMemory(this.memory.bytes);
  }

  private lackOfRoomToWrite({ method, path, body }: EngineRequest): Refusal | undefined {
    if (method === "DELETE" || isRead(method, path)) return undefined;
    // These give room back, or take none.
    if (/^_(delete_by_query|refresh|flush)$/.test(pathParts(path).at(-1) ?? "")) return undefined;
    const room = body.length * ROOM_PER_BYTE;
    if (!this.memory.fits(room, WRITE_SHARE)) return outOfMemory(this.memory.bytes);
    if (freeBytes(this.settings.folder) < room + MEGABYTE) return notSaved("the disk is full");
  }

  private async run(
    { method, path }: EngineRequest,
    text: string,
    start: number,
  ): Promise<FromWorker> {
    const { state } = this.settings;
    let checkedAt = start;
    let stop: FromWorker | undefined;
    const shouldStop = (): boolean => {
      if (Atomics.load(state, 0) === STOP_ASKED) stop ??= { kind: "stopped" };
      if (!stop && performance.now() - checkedAt > MEMORY_CHECK_MS) {
        if (!this.memory.fits(0)) {
          stop = { kind: "answer", answer: outOfMemory(this.memory.bytes).answer };
        }
        checkedAt = performance.now();
      }
      return stop !== undefined;
    };
    const answer = await this.engine.request(method, path, text, { shouldStop });
    return stop ?? { kind: "answer", answer };
  }
}
