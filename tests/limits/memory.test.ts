import { expect, test } from "vitest";
import { runScript } from "./run-script";

test("memory stays flat over 10,000 mixed requests, and over 30,000 rewrites", async () => {
  const { mixed, rewriting, statuses } = await runScript(
    "--expose-gc",
    "tests/limits/measure-memory.ts",
  );
  expect(statuses).toEqual([200, 201, 400]);
  for (const growth of [mixed, rewriting]) {
    expect(growth.javascript).toBeLessThan(2_000_000);
    expect(growth.wasm).toBeLessThan(200_000);
  }
}, 180_000);
