import { createServer } from "node:http";
import { listen } from "./http/listen";
import { openSite } from "./http/site";

export interface ServeOptions {
  readonly port: number;
  readonly data: string;
}

export async function serve(options: ServeOptions): Promise<void> {
  const server = createServer(async (request, response) => (await site)(request, response));
  const listening = listen(server, "127.0.0.1", options.port);
  const site = listening.then(() => openSite(server));
  await site;
  console.log(`Scorebook is ready at ${await listening}`);
}
