import { send } from "@/tests/server/support";

/** One of the servers being compared. It gives an answer's text, and rejects on any failure. */
export type Side = (method: string, path: string, body?: unknown) => Promise<string>;

export function sideAt(url: string, base: string): Side {
  return async (method, path, body) => {
    const headers = { "content-type": "application/json" };
    const { status = 0, text } = await send(url, method, base + path, body, { headers });
    if (status >= 300 || text.slice(0, 60).includes('"errors":true'))
      throw new Error(text.slice(0, 500));
    return text;
  };
}
