import { httpSender } from "./client";
import { generateCases } from "./generator";
import { engineSender, replay } from "./judge";
import { record } from "./record";

/** Generates requests, records a real server's answers, and replays them on the engine. */
export async function compareSeed(url: string, seed: number, count: number, only = "") {
  const recorded = [];
  for (const { name, steps } of generateCases(seed, count)) {
    if (name.includes(only)) recorded.push({ name, steps: await record(httpSender(url), steps) });
  }
  return replay(await engineSender({ strict: true }), recorded);
}
