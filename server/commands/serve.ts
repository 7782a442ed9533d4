import { type Command, InvalidArgumentError } from "commander";
import type { ServeOptions } from "../serve";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the site, and the engine at /api/engine")
    .option("--port <number>", "the port to listen on", parsePort, 3000)
    .option("--data <folder>", "where indices and short links are kept", ".scorebook")
    .action(async (options: ServeOptions) => {
      const { serve } = await import("../serve");
      await serve(options);
    });
}
