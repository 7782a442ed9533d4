import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { version } from "@/package.json";
import { PACKAGE_FOLDER } from "@/server/package-folder";
import { cleanUp, newFolder, startServer } from "../server/support";

const BUILD_TIMEOUT = 900_000;

const PROGRAM = `
import { createEngine, type Engine } from "scorebook/engine";

const engine: Engine = await createEngine();
await engine.request("PUT", "/shirts/_doc/1", '{"colour":"red"}');
const { status, body } = await engine.request("POST", "/shirts/_count", '{"query":{"match":{"colour":"RED"}}}');
// @ts-expect-error: with real types, a status is no string.
const wrong: string = status;
console.log(status, JSON.parse(body).count);
`;

async function run(cwd: string, program: string, ...args: string[]) {
  // What npm and Vitest set for this checkout must not reach a user's project.
  const own = /^(npm_(package|lifecycle|config_local_prefix|command)|INIT_CWD|NODE_ENV|VITEST)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  const options = { cwd, env: { ...env, npm_config_prefer_offline: "true" }, maxBuffer: Infinity };
  const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

async function tarball() {
  const folder = newFolder();
  await run(PACKAGE_FOLDER, "npm", "pack", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

afterAll(cleanUp);

describe.each([
  ["a tarball", tarball],
  ["a git URL", async () => `git+${pathToFileURL(PACKAGE_FOLDER)}`],
])("installed from %s", (_name, source) => {
  let project: string;

  beforeAll(async () => {
    project = newFolder();
    writeFileSync(join(project, "package.json"), '{"private":true,"type":"module"}');
    await run(project, "npm", "install", "--no-audit", "--no-fund", await source());
  }, BUILD_TIMEOUT);

  test("npx scorebook serve runs the site and the engine", async () => {
    expect(await run(project, "npx", "--no", "--", "scorebook", "--version")).toBe(version);
    const command = ["npx", "--no", "--", "scorebook"];
    const server = await startServer({ command, cwd: project, env: { SCOREBOOK_SITE: "" } });
    for (const path of ["/", "/learn/first-search", "/play"]) {
      const page = await server.http("GET", path);
      expect(page.status, path).toBe(200);
      const [script] = /\/_next\/static\/[^"]+\.js/.exec(page.text);
      expect((await server.http("GET", script)).status, script).toBe(200);
    }
    expect((await server.http("GET", "/licences.txt")).text).toContain("@codemirror/view");
    expect((await server.http("GET", "/learn/no-such-lesson")).status).toBe(404);
    await server.engine("PUT", "/shirts/_doc/1", { colour: "red" });
    expect((await server.engine("GET", "/shirts/_count")).json.count).toBe(1);
    await server.stop();
  });

  test("scorebook/engine type-checks and runs", async () => {
    writeFileSync(join(project, "main.ts"), PROGRAM);
    const tsc = join(PACKAGE_FOLDER, "node_modules/typescript/bin/tsc");
    const flags = ["--strict", "--module", "nodenext", "--target", "es2022"];
    await run(project, process.execPath, tsc, ...flags, "main.ts");
    expect(await run(project, process.execPath, "main.js")).toBe("200 1");
  });
});
