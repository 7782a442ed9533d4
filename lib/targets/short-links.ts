import { expectSuccess } from "./target";
import { createHttpTarget } from "./http-target";
import { fetchServerHealth } from "./server-health";

const links = createHttpTarget("/api/links");

async function expectServer(): Promise<void> {
  if (await fetchServerHealth()) return;
  throw new Error("Short links are kept by a Scorebook server, and this site runs without one.");
}

/** Stores a notebook file on the server, and answers the path that opens it. */
export async function createShortLink(notebookFile: string): Promise<string> {
  await expectServer();
  const body = expectSuccess(await links.request("POST", "/", notebookFile));
  return `/play#s=${(JSON.parse(body) as { id: string }).id}`;
}

/**
 * The id in a short link. It has 22 characters, so whatever a sentence or its markup put after
 * them is left out, as are the line breaks that mail adds.
 */
export function shortLinkId(address: string): string | undefined {
  return /#s=([\w-]{1,22})/.exec(address.replace(/\s|%0[AD]|%20/gi, ""))?.[1];
}

/** The notebook file behind `/play#s=ID`. Rejects with a message for the reader. */
export async function readShortLink(id: string): Promise<string> {
  await expectServer();
  return expectSuccess(await links.request("GET", `/${encodeURIComponent(id)}`));
}
