import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const MOCKED = "tests/**/*.mocked.test.ts";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    globalSetup: "tests/setup.ts",
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      // Loading the engine once for each worker, and not for each file, halves the run.
      {
        extends: true,
        test: { name: "unit", include: ["tests/**/*.test.ts"], exclude: [MOCKED], isolate: false },
      },
      // A file that replaces a module must not share its modules with others.
      { extends: true, test: { name: "mocked", include: [MOCKED] } },
    ],
  },
});
