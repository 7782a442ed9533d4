import { defineConfig } from "vitest/config";
import { BUILD_CHECKS } from "./vitest.builds.config";
import unitConfig from "./vitest.config";

/** The checks that need a real server or the material in `../shared`. They share one OpenSearch 2. */
export default defineConfig({
  resolve: unitConfig.resolve,
  test: {
    include: ["tests/reference/**/*.check.ts"],
    exclude: BUILD_CHECKS,
    globalSetup: ["tests/setup.ts", "tests/reference/start-server.ts"],
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
