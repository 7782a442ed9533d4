import type { IncomingMessage } from "node:http";
import { promisify } from "node:util";
import { unzip } from "node:zlib";
import { inMegabytes, MAX_BYTES_IN_FLIGHT } from "../limits";
import type { Exchange } from "./exchange";
import { Refusal, tooBusy } from "./refusal";

let bytesInFlight = 0;

function tooLarge(limit: number): Refusal {
  const reason = `The request's body is larger than the limit of ${inMegabytes(limit)}`;
  return new Refusal(413, "content_too_long_exception", reason, {
    hint: "Send it in smaller parts.",
  });
}

function collect(
  request: IncomingMessage,
  limit: number,
  hold: (bytes: number) => Refusal | undefined,
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const onData = (chunk: Buffer): void => {
      size += chunk.length;
      const refusal = size > limit ? tooLarge(limit) : hold(chunk.length);
      if (!refusal) return void chunks.push(chunk);
      // The rest is read and dropped, so that a client that is still sending gets the answer.
      request.off("data", onData);
      chunks.length = 0;
      reject(refusal);
    };
    request.on("data", onData);
    request.on("end", () => resolve(Buffer.concat(chunks.splice(0))));
    request.on("error", () => reject(new Refusal(400, "parse_exception", "The body was cut off")));
  });
}

async function decompress(bytes: Buffer, encoding: string, limit: number): Promise<Buffer> {
  if (!/^((x-)?gzip|deflate)$/.test(encoding)) {
    const reason = `The content encoding [${encoding}] is neither gzip nor deflate`;
    throw new Refusal(415, "illegal_argument_exception", reason);
  }
  try {
    return await promisify(unzip)(bytes, { maxOutputLength: limit, chunkSize: 256 * 1024 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(limit);
    throw new Refusal(400, "parse_exception", `The body is not valid ${encoding} data`);
  }
}

// One at a time, since a small body may swell to the limit before it can be counted.
let lastDecompression: Promise<unknown> = Promise.resolve();

/** The body, decompressed. Its size counts against the server's total until the response closes. */
export async function readBody({ request, response }: Exchange, limit: number): Promise<Buffer> {
  const { headers } = request;
  const declared = Number(headers["content-length"] ?? 0);
  if (declared > limit) throw tooLarge(limit);
  if (declared === 0 && !headers["transfer-encoding"]) return Buffer.alloc(0);

  let held = 0;
  response.on("close", () => (bytesInFlight -= held));
  const hold = (bytes: number): Refusal | undefined => {
    if (response.closed) return tooBusy("The client has left");
    if (bytesInFlight + bytes > MAX_BYTES_IN_FLIGHT) {
      return tooBusy(`The server already holds ${inMegabytes(MAX_BYTES_IN_FLIGHT)} of requests`);
    }
    held += bytes;
    bytesInFlight += bytes;
  };

  const sent = await collect(request, limit, hold);
  const encoding = headers["content-encoding"]?.toLowerCase() ?? "identity";
  if (encoding === "identity" || sent.length === 0) return sent;
  const decompression = lastDecompression.then(() => decompress(sent, encoding, limit));
  lastDecompression = decompression.then(
    () => {},
    () => {},
  );
  const body = await decompression;
  const refusal = hold(body.length);
  if (refusal) throw refusal;
  return body;
}
