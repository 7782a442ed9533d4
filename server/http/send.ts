import type { ServerResponse } from "node:http";
import { gzip } from "node:zlib";
import type { Answer } from "@/lib/targets/target";

/** Below this many characters, compressing takes longer than sending. */
const GZIP_FROM = 8192;

const API_HEADERS = {
  "cache-control": "no-store",
  // An answer holds users' text, and must never be run as a page of this origin.
  "content-security-policy": "sandbox",
  "x-content-type-options": "nosniff",
};

/** An answer whose body may be bytes. */
export type Reply = Omit<Answer, "body"> & { readonly body: string | Buffer };

export function send(response: ServerResponse, { status, headers, body }: Reply): void {
  const finish = (content: string | Buffer, encoding?: Record<string, string>): void => {
    const length = { "content-length": Buffer.byteLength(content) };
    response.writeHead(status, { ...headers, ...API_HEADERS, ...encoding, ...length }).end(content);
  };
  const accepted = body.length >= GZIP_FROM && response.req.headers["accept-encoding"];
  if (!accepted || !/\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(accepted)) return finish(body);
  gzip(body, { level: 1 }, (error, compressed) =>
    error ? finish(body) : finish(compressed, { "content-encoding": "gzip" }),
  );
}
