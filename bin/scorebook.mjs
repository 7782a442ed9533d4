#!/usr/bin/env node
import { existsSync } from "node:fs";

const command = new URL("../dist/node/command.js", import.meta.url);
if (existsSync(command)) {
  await import(command.href);
} else {
  console.error("scorebook: this checkout is not built yet. Run `npm run build` first.");
  process.exitCode = 1;
}
