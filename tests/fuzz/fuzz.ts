import assert from "node:assert/strict";
import { seed } from "../conformance/generator/random";
import { ENGINE_TARGETS } from "./engine-targets";
import { NOTEBOOK_TARGETS } from "./notebook-targets";

export const TARGETS = { ...ENGINE_TARGETS, ...NOTEBOOK_TARGETS };

const SHARED = [Object, Array, String, Function, Map].flatMap((type) => [type, type.prototype]);
const sharedKeys = () => SHARED.flatMap(Reflect.ownKeys).length;

/** Tries one target while `goesOn(count)`. Gives the shortest input for each kind of fault. */
export async function fuzz(name, seedValue, goesOn) {
  seed(seedValue);
  const keys = sharedKeys();
  const faults = new Map();
  let count = 0;
  for await (const { input, run } of TARGETS[name]()) {
    try {
      await run();
      assert.equal(sharedKeys(), keys, "A prototype was changed");
    } catch (error) {
      const kind = String(error)
        .replace(/\[.*?\]|\d+/g, "…")
        .slice(0, 160);
      if (!(faults.get(kind)?.input.length <= input.length)) faults.set(kind, { error, input });
    }
    if (!goesOn(++count, input)) break;
  }
  return { count, faults: [...faults.values()] };
}
