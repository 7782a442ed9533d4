import { decodeBase64, encodeBase64 } from "@/engine/bitmap/base64";
import {
  type Container,
  CorruptBitmap,
  decodePortable,
  encodePortable,
  readContainers,
} from "@/engine/bitmap/portable-format";

/** Conversion runs on the page's own thread, at every keystroke. */
export const MAX_CONVERTED_IDS: number = 200_000;
const LARGEST_ID = 2 ** 31 - 1;

export interface Conversion {
  readonly ids: string;
  readonly base64: string;
  readonly bytes: Uint8Array;
  readonly containers: readonly Container[];
  readonly count: number;
  /** The length of the same ids as a JSON list. */
  readonly jsonLength: number;
}

export interface Refusal {
  readonly error: string;
}

const TOO_MANY: Refusal = {
  error: `This converter takes at most ${MAX_CONVERTED_IDS.toLocaleString("en")} ids.`,
};

/** Reads ids and ranges, such as `1, 5 10-20`. `10-20/2` takes every second id. */
export function fromIds(text: string): Conversion | Refusal {
  const ids: number[] = [];
  for (const word of text.split(/[\s,[\]]+/).filter(Boolean)) {
    const [, first, last = first, stride = "1"] =
      /^(\d+)(?:-(\d+)(?:\/([1-9]\d*))?)?$/.exec(word) ?? [];
    const shown = `“${word.slice(0, 24)}”`;
    if (!first) return { error: `${shown} is not a whole number, or a range like 10-20.` };
    const [start, end, step] = [first, last, stride].map(Number);
    if (end < start) return { error: `${shown} runs backwards.` };
    if (end > LARGEST_ID) return { error: `${shown} is beyond an integer field's ${LARGEST_ID}.` };
    if (ids.length + (end - start) / step >= MAX_CONVERTED_IDS) return TOO_MANY;
    for (let id = start; id <= end; id += step) ids.push(id);
  }
  return fromBytes(encodePortable(ids, { allowsRuns: true }));
}

export function fromBase64(text: string): Conversion | Refusal {
  const bytes = decodeBase64(text.replace(/[\s"]/g, ""));
  if (!bytes) return { error: "This is not base64." };
  try {
    return fromBytes(bytes);
  } catch (error) {
    if (!(error instanceof CorruptBitmap)) throw error;
    return { error: `This is not a Roaring bitmap: ${error.message}.` };
  }
}

function fromBytes(bytes: Uint8Array): Conversion | Refusal {
  const containers = readContainers(bytes);
  const count = containers.reduce((sum, { size }) => sum + size, 0);
  if (count > MAX_CONVERTED_IDS) return TOO_MANY;
  const ids = decodePortable(bytes);
  const jsonLength = JSON.stringify(ids).length;
  return { ids: printIds(ids), base64: encodeBase64(bytes), bytes, containers, count, jsonLength };
}

function printIds(ids: readonly number[]): string {
  const words: string[] = [];
  for (let start = 0, end = 0; start < ids.length; start = end = end + 1) {
    while (ids[end + 1] === ids[end] + 1) end++;
    words.push(
      end - start > 1 ? `${ids[start]}-${ids[end]}` : ids.slice(start, end + 1).join(", "),
    );
  }
  return words.join(", ");
}
