// Measures one side in a process of its own, and prints the result as JSON. Needs --expose-gc.
import { measure, type SideName, type Timings } from "./sides";
import { makeWorkload } from "./workload";

export interface NodeResult extends Timings {
  readonly megabytes: number;
}

/** `external` counts typed arrays and wasm memory. */
function heldBytes(): number {
  for (let round = 0; round < 3; round++) globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const [side, copies] = process.argv.slice(2);
const workload = makeWorkload(Number(copies));
const before = heldBytes();
let megabytes = 0;
const timings = await measure(side as SideName, workload, () => {
  megabytes = (heldBytes() - before) / 1e6;
});
const result: NodeResult = { ...timings, megabytes };
console.log(JSON.stringify(result));
