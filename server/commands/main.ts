import { Command } from "commander";
import { description, version } from "@/package.json";
import { CommandError } from "../command-error";
import { COMMANDS } from ".";

const program = new Command("scorebook")
  .description(description)
  .version(version)
  .showHelpAfterError("Add --help to see what is accepted.");
for (const addCommand of COMMANDS) addCommand(program);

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
