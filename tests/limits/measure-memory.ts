// Prints how much memory grows over many requests, once a warm-up has filled the caches.
import { RoaringUint8Array } from "roaring-wasm";
import { encodeBase64 } from "@/engine/bitmap";
import { encodePortable } from "@/engine/bitmap/portable-format";
import { ndjson } from "../engine/support";
import { notesEngine, query, script, search, times } from "./shapes";

const { send, ok } = await notesEngine();
const ids = encodeBase64(encodePortable(times(1000, (at) => at * 3)));
const among = { terms: { n: [ids], value_type: "bitmap" } };
const rewrite = (turn, count) => [
  "POST",
  "/notes/_bulk",
  ndjson(
    times(count, (at) => [
      { index: { _id: `r${at}` } },
      { text: `fog ${turn} ${turn}x${at}`, tag: `t${turn}`, n: at, parts: [{ k: turn }] },
    ]).flat(),
  ),
];

/** Names and values differ at every turn, so that nothing can be kept for each unnoticed. */
const MIXED = [
  (turn) =>
    query({
      bool: {
        must: { match: { text: `fog ${turn}` } },
        filter: [among, { range: { n: { lt: turn } } }],
      },
    }),
  (turn) => query({ bool: { filter: [among, { term: { n: `x${turn}` } }] } }),
  (turn) =>
    search({
      query: among,
      aggs: {
        a: { filter: { exists: { field: "tag" } }, aggs: { [turn]: { terms: { field: "text" } } } },
      },
    }),
  (turn) => search({ size: 1, sort: "n", aggs: { [turn]: { terms: { field: "tag" } } } }),
  (turn) => query({ regexp: { [turn % 2 ? "text" : `f${turn}`]: `f.g|${turn}` } }),
  (turn) => script(`doc['n'].value / ${turn % 3} + ${turn}`),
  (turn) => search(`{"query":{"w${turn}":`),
  (turn) => query({ range: { day: { gt: "2021", format: `yyyy['${turn}']` } } }),
  (turn) => ["PUT", `/passing${turn}/_doc/1`, { [turn]: "fog" }],
  (turn) => ["DELETE", `/passing${turn}`],
];

function memory() {
  globalThis.gc();
  globalThis.gc();
  // Wasm memory never shrinks. A large block lands above all that is in use, so its address tells.
  const block = new RoaringUint8Array(2 ** 22);
  const wasm = block.asTypedArray().byteOffset;
  block.dispose();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { javascript: heapUsed + arrayBuffers, wasm };
}

async function growth(warmUp, turns, work) {
  for (let turn = 0; turn < warmUp; turn++) await work(turn);
  const before = memory();
  for (let turn = warmUp; turn < warmUp + turns; turn++) await work(turn);
  const after = memory();
  return { javascript: after.javascript - before.javascript, wasm: after.wasm - before.wasm };
}

await ok(...rewrite(0, 50));
const statuses = new Set();
const mixed = await growth(300, 1000, async (turn) => {
  for (const request of MIXED) statuses.add((await send(...request(turn))).status);
});
const rewriting = await growth(50, 300, async (turn) => {
  await ok(...rewrite(turn, 100));
  await ok(...MIXED[0](turn));
});
console.log(JSON.stringify({ mixed, rewriting, statuses: [...statuses].sort() }));
