import type { Command } from "commander";
import { addEval } from "./eval";
import { addLoad } from "./load";
import { addRun } from "./run";
import { addServe } from "./serve";

/** Each declares its flags, and imports its work only when it runs, so that `--help` is instant. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addServe,
  addRun,
  addLoad,
  addEval,
];
