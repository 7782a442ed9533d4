import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["tests/**/*.test.ts"],
    // Loading the engine once for each worker, and not for each file, halves the run.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
