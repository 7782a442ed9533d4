import { once } from "node:events";
import { type IncomingMessage, request as requestHttp } from "node:http";
import { request as requestHttps } from "node:https";
import { urlToHttpOptions } from "node:url";
import { encodePath, leavesBase, pathParts } from "@/lib/targets/request-path";
import type { Target } from "@/lib/targets/target";
import { inMegabytes, MAX_CLUSTER_ANSWER_BYTES } from "./limits";

export interface UrlTargetOptions {
  /** The `Authorization` header. Without it, a user and password in the URL are sent. */
  readonly authorization?: string;
  /** Certificates to trust, in PEM, instead of the usual authorities. */
  readonly ca?: string;
}

function contentTypeFor(path: string): string {
  const isLines = pathParts(path).some((part) => part === "_bulk" || part === "_msearch");
  return isLines ? "application/x-ndjson" : "application/json";
}

async function readText(response: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_CLUSTER_ANSWER_BYTES) {
      const message = `its answer is larger than the limit of ${inMegabytes(MAX_CLUSTER_ANSWER_BYTES)}`;
      throw Object.assign(new Error(message), { code: "ANSWER_TOO_LARGE" });
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/**
 * A cluster or a Scorebook server at a base URL. Unlike `fetch` it sends GET with a body. It talks
 * to that one address: a path is only ever appended, and a redirect is an answer like any other.
 */
export function createUrlTarget(url: URL, { authorization, ca }: UrlTargetOptions = {}): Target {
  const open = url.protocol === "https:" ? requestHttps : requestHttp;
  const prefix = url.pathname.replace(/\/+$/, "");
  return {
    async request(method, path, body, options) {
      if (leavesBase(path)) throw new Error(`The path ${path} leads outside this target.`);
      const request = open({
        ...urlToHttpOptions(url),
        method,
        path: prefix + encodePath(path),
        headers: {
          ...(authorization && { authorization }),
          ...(body && {
            "content-type": contentTypeFor(path),
            "content-length": Buffer.byteLength(body),
          }),
        },
        ca,
        signal: options?.signal,
      });
      // Once there is a response, a failure shows in reading it.
      request.on("error", () => {}).end(body || undefined);
      const [response] = (await once(request, "response")) as [IncomingMessage];
      const headers = Object.entries(response.headers).map(([name, value]) => [name, `${value}`]);
      return {
        status: response.statusCode ?? 502,
        headers: Object.fromEntries(headers),
        body: await readText(response),
      };
    },
  };
}
