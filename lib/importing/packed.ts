import { gzipSync } from "fflate";
import type { PlainRequest } from "../console";
import type { Target } from "../targets/target";
import { blobFile, inflate, piecesOf } from "./source/bytes";
import { bulkBody, fromJsonLine } from "./document-lines";
import { inMegabytes, MAX_UNPACKED_BYTES } from "./source/limits";
import { ImportError } from "./source/source";
import { definitionFor } from "./source/vectors";

const SAMPLE_DOCUMENTS = 500;

/** Documents that were imported into a notebook, and are loaded after its datasets. */
export interface ImportedData {
  readonly index: string;
  readonly count: number;
  /** The body that creates the index, on one line. */
  readonly definition: string;
  /** Each is JSON Lines, gzipped, in base64. */
  readonly parts: readonly string[];
}

/** One part of a notebook's data: JSON Lines, gzipped, in base64. */
export function packLines(lines: readonly string[]): string {
  const bytes = gzipSync(new TextEncoder().encode(`${lines.join("\n")}\n`), { level: 4, mtime: 0 });
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

/** Each part's lines. Every part is read in a task of its own, so a page stays responsive. */
async function* unpack({ index, parts }: ImportedData): AsyncGenerator<string[]> {
  let total = 0;
  for (const part of parts) {
    const decoder = new TextDecoder();
    let text = "";
    try {
      const file = blobFile(index, new Blob([fromBase64(part)]));
      for await (const piece of inflate(piecesOf(file), "gzip", file.size)) {
        if ((total += piece.length) > MAX_UNPACKED_BYTES)
          throw new ImportError(
            `It is larger than the limit of ${inMegabytes(MAX_UNPACKED_BYTES)}.`,
          );
        text += decoder.decode(piece, { stream: true });
      }
    } catch (error) {
      throw new ImportError(
        `Could not load ${index}. ${error instanceof ImportError ? error.message : "Its data is corrupt."}`,
      );
    }
    yield text.split("\n").filter((line) => line.trim() !== "");
  }
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** The requests that create the index on any target. Whoever wrote the data, they touch no other. */
export async function dataRequests(data: ImportedData, target?: Target): Promise<PlainRequest[]> {
  const path = `/${encodeURIComponent(data.index)}`;
  const requests = [{ method: "PUT", path, body: await definitionFor(target, data.definition) }];
  let count = 0;
  for await (const lines of unpack(data)) {
    count += lines.length;
    requests.push({
      method: "POST",
      path: `${path}/_bulk?filter_path=errors,items.*.error`,
      body: bulkBody(lines.map(fromJsonLine)),
    });
  }
  if (count !== data.count)
    throw new ImportError(
      `Could not load ${data.index}. It should have ${data.count} documents, and has ${count}.`,
    );
  return [...requests, { method: "POST", path: `${path}/_refresh`, body: "" }];
}

/** The first documents, few enough for a link. */
export async function sampleOf(data: ImportedData): Promise<ImportedData> {
  for await (const lines of unpack(data)) {
    const first = lines.slice(0, SAMPLE_DOCUMENTS);
    return { ...data, count: first.length, parts: [packLines(first)] };
  }
  return data;
}
