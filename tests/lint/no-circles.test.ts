import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { noCircles } from "../../scripts/eslint/no-circles.mjs";

/** What the rule says of the first of `files`. */
function messagesFor(files) {
  const cwd = mkdtempSync(join(tmpdir(), "circles-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { own: { rules: { circles: noCircles(["lib"]) } } },
    rules: { "own/circles": "error" },
  };
  const [[name, text]] = Object.entries(files);
  const messages = new Linter({ cwd }).verify(text, config, join(cwd, name));
  rmSync(cwd, { recursive: true });
  return messages.map(({ message }) => message);
}

test.each([
  [
    { "lib/a.ts": 'import "./b";', "lib/b.ts": 'await import("@/lib/a");' },
    "lib/a.ts → lib/b.ts → lib/a.ts",
  ],
  [
    {
      "lib/x/a.ts": 'import "../y";',
      "lib/y/index.ts": "",
      "lib/y/z/c.ts": 'import type { D } from "../../x/d";',
      "lib/x/d.ts": "",
    },
    "lib/x → lib/y → lib/x",
  ],
  [
    { "lib/a.ts": 'import "./x/b";', "lib/x/b.ts": 'import "../c";', "lib/c.ts": "" },
    "lib/* → lib/x → lib/*",
  ],
])("a circle is named: %#", (files, path) => {
  expect(messagesFor(files)).toEqual([`This import closes a circle: ${path}.`]);
});

test("two files of one folder may share types", () => {
  const files = { "lib/a.ts": 'import "./b";', "lib/b.ts": 'import type { A } from "./a";' };
  expect(messagesFor(files)).toEqual([]);
});
