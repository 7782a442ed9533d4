import { JsonScanner, parseJson } from "@/engine/json/parse";
import { type Json, JsonObject } from "@/engine/json/value";

export interface Answer {
  readonly status: number;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** Characters that parse in a few milliseconds, even on a phone. */
const SLICE = 100_000;
/** Values this deep are read whole; an answer's bulk lies in lists near its top. */
const SLICED_DEPTH = 12;

const parsed = new WeakMap<Answer, Json | undefined>();

/** The text as lossless JSON, or `undefined` if it is anything else. */
export function jsonOrNothing(text: string): Json | undefined {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** An answer's body, parsed once. `undefined` if it is not JSON. */
export function answerJson(answer: Answer): Json | undefined {
  if (!parsed.has(answer)) parsed.set(answer, jsonOrNothing(answer.body));
  return parsed.get(answer);
}

/** Parses a long answer in slices, letting the page breathe, so that `answerJson` need not. */
export async function prepareAnswer(answer: Answer, signal?: AbortSignal): Promise<void> {
  if (answer.body.length <= SLICE || parsed.has(answer)) return;
  const scanner = new JsonScanner(answer.body);
  const reader = readInSlices(scanner, { pauseAt: SLICE }, 0);
  let json: Json | undefined;
  try {
    let step = reader.next();
    for (; !step.done && !signal?.aborted; step = reader.next()) await nextTask();
    if (step.done && scanner.peek() === -1) json = step.value;
  } catch {
    json = undefined;
  }
  signal?.throwIfAborted();
  parsed.set(answer, json);
}

/** A message, unlike a timer, is not slowed down when it repeats or the tab is hidden. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

function* readInSlices(
  scanner: JsonScanner,
  clock: { pauseAt: number },
  depth: number,
): Generator<void, Json> {
  if (scanner.offset >= clock.pauseAt) {
    clock.pauseAt = scanner.offset + SLICE;
    yield;
  }
  if (depth < SLICED_DEPTH && scanner.accept("[")) {
    const items: Json[] = [];
    if (scanner.accept("]")) return items;
    do items.push(yield* readInSlices(scanner, clock, depth + 1));
    while (scanner.accept(","));
    if (!scanner.accept("]")) throw scanner.expected("a comma or ]");
    return items;
  }
  if (depth < SLICED_DEPTH && scanner.accept("{")) {
    const object = new JsonObject();
    if (scanner.accept("}")) return object;
    do {
      if (scanner.peek() !== 34) throw scanner.expected("a key in double quotes");
      const key = scanner.readString();
      if (!scanner.accept(":")) throw scanner.expected("a colon");
      object.set(key, yield* readInSlices(scanner, clock, depth + 1));
    } while (scanner.accept(","));
    if (!scanner.accept("}")) throw scanner.expected("a comma or }");
    return object;
  }
  return scanner.readValue(depth);
}
