import { expect, test } from "vitest";
import { fuzz, TARGETS } from "./fuzz";

test.each(Object.keys(TARGETS))("mutated %s get an answer or a clear error", async (name) => {
  const { faults } = await fuzz(name, 1, (count) => count < 100);
  expect(faults).toEqual([]);
});
