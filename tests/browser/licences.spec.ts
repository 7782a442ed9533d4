import { readFileSync } from "node:fs";
import { expect, test } from "./support";

const licenceOf = (name) => readFileSync(`node_modules/${name}/LICENSE`, "utf8").trim();
const namesIn = (text) => text.split("\n").map((line) => line.replace(/ \d[\w.-]*$/, ""));
const IN_ENGINE = ["roaring-wasm", "mustache", "snowball-stemmers", "Unicode Character Database"];

test("the footer leads to the licences of the code, fonts and data in the site", async ({
  page,
}) => {
  await page.goto("/features");
  const link = page.getByRole("contentinfo").getByRole("link", { name: "Third-party licences" });
  const text = await (await page.request.get(await link.getAttribute("href"))).text();
  const inPages = ["next", "react-dom", "@codemirror/view", "tailwindcss", "papaparse"];
  expect(namesIn(text)).toEqual(expect.arrayContaining([...IN_ENGINE, ...inPages]));
  for (const font of ["inter", "jetbrains-mono", "source-serif-4"]) {
    expect(text).toContain(licenceOf(`@fontsource-variable/${font}`));
  }
  expect(namesIn(text)).not.toContain("vitest");
});

test("the library and the command each have the licences of just what they bundle", () => {
  const [library, command] = ["engine", "node"].map((folder) =>
    readFileSync(`dist/${folder}/licences.txt`, "utf8"),
  );
  expect(namesIn(library)).toEqual(expect.arrayContaining(IN_ENGINE));
  expect(library).toContain(licenceOf("mustache"));
  expect(namesIn(library)).not.toContain("commander");
  expect(command).toContain(licenceOf("commander"));
});

test("the icon and robots.txt are served", async ({ page, request }) => {
  await page.goto("/features");
  const icon = await request.get(await page.locator("link[rel=icon]").getAttribute("href"));
  expect(icon.headers()["content-type"]).toContain("image/svg+xml");
  expect(await (await request.get("/robots.txt")).text()).toContain("Disallow: /api/");
});
