// Writes folding.generated.ts by asking a real server what it folds each character to.
// Run: node engine/analysis/unicode/generate-folding.mjs URL > engine/analysis/unicode/folding.generated.ts
const server = globalThis.process.argv[2];
const BATCH = 4096;

const sources = new Map();
for (let first = 0x80; first < 0x10000; first += BATCH) {
  const text = Array.from({ length: Math.min(BATCH, 0x10000 - first) }, (_, at) =>
    String.fromCharCode(first + at),
  ).filter((character) => character.isWellFormed());
  const answer = await fetch(`${server}/_analyze`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ tokenizer: "keyword", filter: ["asciifolding"], text }),
  });
  (await answer.json()).tokens.forEach(({ token }, at) => {
    if (token !== text[at]) sources.set(token, (sources.get(token) ?? "") + text[at]);
  });
}

console.log(`// Made by generate-folding.mjs.
/** ASCII text, and the characters that fold to it. */
export const FOLDINGS: readonly (readonly [string, string])[] = ${JSON.stringify([...sources])};`);
