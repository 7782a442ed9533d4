import nextVitals from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { noCircles } from "./scripts/eslint/no-circles.mjs";

const UI = ["react", "react/*", "react-dom", "react-dom/*", "next", "next/*"];
const NODE = ["node:*"];
const ROARING = ["roaring-wasm", "roaring-wasm/*"];

/** Forbids the files to import from the given top-level folders and packages. */
function layer(files, folders, packages, ignores = []) {
  const message = "Imports point one way: see docs/architecture.md.";
  const names = folders.join("|");
  const patterns = [
    { regex: `^(@/|(\\.\\./)+)(${names})(/|$)`, message },
    { group: packages, message },
  ];
  return { files, ignores, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const SOURCE = ["app", "components", "engine", "lib", "server"];
const ABOVE_ENGINE = ["app", "components", "lib", "server", "content"];

export default defineConfig([
  globalIgnores([".next", "dist", "out", "next-env.d.ts", "test-results", "public/*.js"]),
  { files: ["app/**", "components/**"], extends: [nextVitals] },
  typescript.configs.recommended,
  {
    rules: {
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: ["tests/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: SOURCE.map((folder) => `${folder}/**/*.{ts,tsx}`),
    plugins: { scorebook: { rules: { "no-circles": noCircles(SOURCE) } } },
    rules: { "scorebook/no-circles": "error" },
  },
  { files: ["app/**", "components/**"], rules: { "react/no-danger": "error" } },
  layer(["engine/**"], ABOVE_ENGINE, [...UI, ...NODE, ...ROARING], ["engine/bitmap/**"]),
  layer(["engine/bitmap/**"], [...ABOVE_ENGINE, "store", "queries", "search"], [...UI, ...NODE]),
  layer(["lib/**"], ["app", "components", "server"], [...UI, ...NODE, ...ROARING]),
  layer(["components/**"], ["app", "server"], [...NODE, ...ROARING]),
  layer(["server/**"], ["app", "components"], ["react", "react-dom", ...ROARING]),
  layer(["app/**"], ["server"], ROARING, ["app/api/**"]),
  {
    files: ["engine/**"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "self", "process", "Buffer"],
    },
  },
]);
