import { readFileSync } from "node:fs";
import snowball from "snowball-stemmers";
import { expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

const LANGUAGES = `armenian basque catalan dutch english german hungarian irish italian norwegian
  porter portuguese romanian spanish swedish turkish`.split(/\s+/);

test.each(LANGUAGES)("%s stems as in the package that it is cut from", async (language) => {
  // Each ending that the stemmer knows, after stems of a few shapes and scripts.
  const source = readFileSync(`dist/stemmers/${language}.js`, "utf8");
  const endings = Array.from(source.matchAll(/new Among\(["']([^"']+)["']/g), ([, text]) =>
    JSON.parse(`"${text}"`),
  );
  const words = ["kalamat", "generos", "говорил", "աշխատան"].flatMap((stem) =>
    endings.map((ending) => stem + ending),
  );
  const whole = snowball.newStemmer(language);
  const expected = words.map((word) => whole.stem(word));
  expect(expected).not.toEqual(words);

  const { ok } = await scratchEngine();
  const filter = [{ type: "snowball", language }];
  const { tokens } = await ok("POST", "/_analyze", { tokenizer: "keyword", filter, text: words });
  expect(tokens.map(({ token }) => token)).toEqual(expected);
});
