import { type Command, InvalidArgumentError } from "commander";
import type { RunFlags } from "../run/run-files";

export function parseUrl(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError("Give an address such as http://localhost:9200.");
}

export function addRun(program: Command): void {
  program
    .command("run")
    .description("run the requests of notebooks and documentation pages, and check their answers")
    .argument("<file...>", "Markdown or AsciiDoc pages, or folders of them")
    .option("--url <url>", "run against this server, not a fresh engine for each page", parseUrl)
    .option("--json", "print a line {method, path, status, body} for each request")
    .action(async (files: string[], flags: RunFlags) => {
      const { runFiles } = await import("../run/run-files");
      process.exitCode = (await runFiles(files, flags)) ? 0 : 1;
    });
}
