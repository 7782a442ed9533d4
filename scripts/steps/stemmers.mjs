// The `snowball-stemmers` package is one large file. This cuts it into a module for each language,
// which the engine imports as `#stemmers/LANGUAGE`, and one for what they share.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../project.mjs";

export const title = "the stemmers";
export const inputs = [];
export const output = "dist/stemmers/runtime.js";

const SOURCE = "node_modules/snowball-stemmers/snowball-stemmers.js";
/** Declarations in the package's wrapper function are indented once. `_typeof` precedes it. */
const DECLARATION = /^(?:var (_typeof) .*| {4}(?:var|function) (\w+)[^]*?\n {4}\}.*)$/gm;

export function build() {
  const declarations = Array.from(
    readFileSync(join(ROOT, SOURCE), "utf8").matchAll(DECLARATION),
    ([code, outer, inner]) => ({ name: outer ?? inner, code }),
  );
  const first = declarations.findIndex(({ name }) => name === "SnowballStemmer") + 1;
  if (first === 0) throw new Error(`${SOURCE} is no longer laid out as this step expects.`);
  const shared = declarations.slice(0, first);
  const names = shared.map(({ name }) => name).join(", ");

  const folder = join(ROOT, "dist/stemmers");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { name, code } of declarations.slice(first)) {
    if (!code.endsWith("(SnowballStemmer);")) continue;
    const text = `import { ${names} } from "./runtime.js";\n${code}\nexport default ${name};\n`;
    writeFileSync(join(folder, name.replace(/Stemmer$/, ".js")), text);
  }
  const runtime = [...shared.map(({ code }) => code), `export { ${names} };\n`];
  writeFileSync(join(ROOT, output), runtime.join("\n"));
}
