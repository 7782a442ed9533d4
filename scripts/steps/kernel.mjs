// Assembles the vector kernel into a module that holds its bytes, which the engine imports as `#kernel`.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../project.mjs";

const SOURCE = "engine/vectors/kernel.wat";

export const title = "the vector kernel";
export const inputs = [SOURCE];
export const output = "dist/kernel/index.js";

export async function build() {
  const wabt = await (await import("wabt")).default();
  const assembled = wabt.parseWat(SOURCE, readFileSync(join(ROOT, SOURCE), "utf8"), { simd: true });
  assembled.validate();
  const { buffer } = assembled.toBinary({});
  mkdirSync(join(ROOT, "dist/kernel"), { recursive: true });
  writeFileSync(join(ROOT, output), `export default new Uint8Array([${buffer.join(",")}]);\n`);
}
