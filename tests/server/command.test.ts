import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { version } from "@/package.json";
import { cleanUp, COMMAND, failedStart, newFolder, startMock } from "./support";

afterEach(cleanUp);

const output = (...args: string[]) => execFileSync(COMMAND[0], [COMMAND[1], ...args]).toString();

test("--version and --help answer", () => {
  expect(output("--version")).toBe(`${version}\n`);
  expect(output("serve", "--help")).toMatch(/--port[^]*--cluster[^]*SCOREBOOK_CLUSTER_PASSWORD/);
});

test.each([
  [["--prot", "1"], /unknown option '--prot'[^]*Did you mean --port/],
  [["--port", "many"], /whole number from 0 to 65535/],
  [["--host", "0.0.0.0"], /SCOREBOOK_TOKEN, or add --public/],
  [["--cluster", "localhost:1"], /needs a plain URL/],
  [["--cluster-writes"], /need --cluster URL/],
])("%j gets a plain message", async (args, message) => {
  const log = await failedStart({ args });
  expect(log).toMatch(message);
  expect(log).not.toMatch(/^\s+at /m);
});

test("a taken port is named", async () => {
  const { port } = await startMock();
  expect(await failedStart({ args: ["--port", `${port}`] })).toBe(
    `error: Port ${port} is already in use. Stop what is using it, or choose another with --port.\n`,
  );
});

test("--data that is a file is refused", async () => {
  const folder = join(newFolder(), "file");
  writeFileSync(folder, "mine");
  expect(await failedStart({ folder })).toMatch(/--data needs a folder/);
});
