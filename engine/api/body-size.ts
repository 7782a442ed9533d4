import { EngineError, Fault } from "../errors";

/** The real server's `http.max_content_length`, in bytes of UTF-8. */
export const MAX_BODY_BYTES: number = 100 * 2 ** 20;

export function checkBodySize(body: string): void {
  // A UTF-16 unit takes one to three bytes, so most bodies need not be encoded to tell.
  if (body.length * 3 <= MAX_BODY_BYTES) return;
  if (body.length <= MAX_BODY_BYTES && new TextEncoder().encode(body).length <= MAX_BODY_BYTES)
    return;
  const reason = `The body is larger than the limit of ${MAX_BODY_BYTES / 2 ** 20} MB`;
  throw new EngineError(413, Fault.bodyTooLarge, reason, {
    hint: "Send the documents in several `_bulk` requests.",
  });
}
