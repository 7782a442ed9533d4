import { Command } from "commander";
import { description, version } from "@/package.json";
import { CommandError } from "../command-error";
import { addEval } from "./eval";
import { addLoad } from "./load";
import { addRun } from "./run";
import { addServe } from "./serve";

const program = new Command("scorebook")
  .description(description)
  .version(version)
  .showHelpAfterError("Add --help to see what is accepted.");
// Each declares its flags, and imports its work only when it runs, so that `--help` is instant.
for (const addCommand of [addServe, addRun, addLoad, addEval]) addCommand(program);

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(`error: ${error.message}`);
  process.exit(1);
}
