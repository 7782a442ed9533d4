import { join } from "node:path";
import { ROOT, runTool, TO_STDERR } from "../project.mjs";
import { sealPages } from "../seal-pages.mjs";

export const title = "the site";
export const inputs = [
  ...["app", "components", "content", "notebook", "engine", "public"],
  ...["next.config.mjs", "postcss.config.mjs", "scripts/seal-pages.mjs", "docs/agreement.md"],
];
export const output = ".next/BUILD_ID";

export function build() {
  const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
  runTool("next", "next", ["build"], { stdio: TO_STDERR, env });
  sealPages(join(ROOT, ".next/server"));
}
