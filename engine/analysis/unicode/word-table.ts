import { KINDS, RUNS } from "./word-table.generated";

/** Every letter and emoji lies below this. The few runs above it are searched. */
const DIRECT = 0x20000;

const direct = new Uint8Array(DIRECT);
const highRuns: { readonly end: number; readonly bits: number }[] = [];

let start = 0;
for (const [, kind, length] of RUNS.matchAll(/([A-Z])([0-9a-z]+)/g)) {
  const bits = KINDS[kind.charCodeAt(0) - 65];
  const end = start + parseInt(length, 36);
  direct.fill(bits, start, end);
  if (end > DIRECT) highRuns.push({ end, bits });
  start = end;
}

/** The bits of `word-classes.ts` for a code point. */
export function wordClassOf(code: number): number {
  return code < DIRECT ? direct[code] : (highRuns.find((run) => code < run.end)?.bits ?? 0);
}
