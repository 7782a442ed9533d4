import type { Command } from "commander";
import type { DialectName } from "@/engine/dialects/names";
import type { RunFlags } from "../run/run-files";
import { dialectOption, parseUrl } from "./options";

const COMPARE_HELP = `
With --compare, the exit status is 0 if the answers agree but for a common factor in the scores,
1 if any differ or a page cannot be run, and otherwise 2 if Scorebook cannot tell for some.`;

export function addRun(program: Command): void {
  program
    .command("run")
    .description("run the requests of notebooks and documentation pages, and check their answers")
    .argument("<file...>", "Markdown or AsciiDoc pages, or folders of them")
    .option("--url <url>", "run against this server, not a fresh engine for each page", parseUrl)
    .addOption(dialectOption("the server to answer as, whatever a page's front matter says"))
    .addOption(dialectOption("report what changes on this server", "--compare").conflicts("url"))
    .option(
      "--json",
      "print a line {method, path, status, body} for each request, or the comparison",
    )
    .addHelpText("after", COMPARE_HELP)
    .action(async (files: string[], flags: RunFlags & { compare?: DialectName }) => {
      if (flags.compare) {
        const { compareFiles } = await import("../run/compare-files");
        process.exitCode = await compareFiles(files, flags.compare, flags);
      } else {
        const { runFiles } = await import("../run/run-files");
        process.exitCode = (await runFiles(files, flags)) ? 0 : 1;
      }
    });
}
