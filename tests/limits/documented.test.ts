import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { INDEX_SETTINGS } from "@/engine/indices/setting-table";

const UNITS = { MB: 2 ** 20, hours: 3_600_000 };
const rows = readFileSync("docs/limits.md", "utf8")
  .split("\n")
  .filter((line) => /^\|(?! (Limit |-)|-)/.test(line))
  .map((line) => {
    const cells = line.split("|").map((cell) => cell.trim());
    const [digits, unit] = cells[2].replaceAll(",", "").split(" ");
    const [, name, file] = /`(.+)`(?:\]\((.+)\))?/.exec(cells.at(-2));
    return { name, file: file && resolve("docs", file), value: digits * (UNITS[unit] ?? 1) };
  });

/** A constant that its module keeps to itself is read from the source, as a product of powers. */
async function constant(name, file) {
  const source = readFileSync(file, "utf8");
  const [, exported, product] = new RegExp(`(export )?const ${name}\\b.*?= (.+);`).exec(source);
  if (exported) return (await import(file))[name];
  const factors = product.replaceAll("_", "").split(" * ");
  const powers = factors.map((factor) => factor.split(" ** "));
  return powers.reduce((total, [base, exponent = 1]) => total * base ** exponent, 1);
}

test("every documented constant has the code's value", async () => {
  const constants = rows.filter(({ file }) => file);
  expect(constants.length).toBeGreaterThan(50);
  for (const { name, file, value } of constants) {
    expect(await constant(name, file), name).toBe(value);
  }
});

test("every documented setting has the code's default", () => {
  const settings = rows.filter(({ file }) => !file);
  expect(settings.length).toBeGreaterThan(10);
  for (const { name, value } of settings)
    expect(INDEX_SETTINGS.get(name).fallback, name).toBe(value);
});
