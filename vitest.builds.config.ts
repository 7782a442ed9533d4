import { defineConfig } from "vitest/config";
import unitConfig from "./vitest.config";

export const BUILD_CHECKS: string[] = ["tests/reference/{export,package}.check.ts"];

/** The checks that build the site anew. They need no real server, so they run beside those that do. */
export default defineConfig({
  resolve: unitConfig.resolve,
  test: {
    include: BUILD_CHECKS,
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
