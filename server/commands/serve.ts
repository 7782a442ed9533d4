import { totalmem } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_DIALECT } from "@/engine/dialects/names";
import { DEFAULT_MEMORY_MEGABYTES, DEFAULT_TIMEOUT_SECONDS, MEGABYTE } from "../limits";
import type { ServeOptions } from "../serve/serve";
import { dialectOption } from "./options";

const CLUSTER_HELP = `
The cluster's credentials come from the environment:
  SCOREBOOK_CLUSTER_USERNAME and SCOREBOOK_CLUSTER_PASSWORD, or SCOREBOOK_CLUSTER_API_KEY`;

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds, above 0 and at most 86400.");
}

function defaultMemory(): number {
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(DEFAULT_MEMORY_MEGABYTES, Math.floor(machine / MEGABYTE / 2));
}

export function addServe(program: Command): void {
  const token = new Option("--token <token>", "the secret that every request must bring");
  program
    .command("serve")
    .description("serve the site, and each dialect of the engine at /api/DIALECT")
    .argument("[docs-folder]", "a folder of Markdown or AsciiDoc pages, served with live cells")
    .option("--port <number>", "the port to listen on", wholeNumber(0, 65535), 3000)
    .option("--host <address>", "any but loopback needs a token or --public", "127.0.0.1")
    .option("--data <folder>", "where indices and short links are kept", ".scorebook")
    .addOption(dialectOption("the dialect that is also /api/engine").default(DEFAULT_DIALECT))
    .addOption(token.env("SCOREBOOK_TOKEN"))
    .option("--public", "give visitors the site and read-only search, rate-limited")
    .option("--cluster <url>", "a real cluster, offered read-only at /api/cluster")
    .option("--cluster-writes", "allow every request to the cluster")
    .option("--cluster-ca <file>", "the cluster's private certificate authority, in PEM")
    .option("--strict", "refuse old syntax, as a current server does")
    .option("--timeout <seconds>", "the time limit of a request", seconds, DEFAULT_TIMEOUT_SECONDS)
    .option(
      "--memory <MB>",
      "the memory limit of all dialects",
      wholeNumber(64, 1e6),
      defaultMemory(),
    )
    .addHelpText("after", CLUSTER_HELP)
    .action(async (docsFolder: string | undefined, options: ServeOptions) => {
      const { serve } = await import("../serve/serve");
      await serve(docsFolder, options);
    });
}
