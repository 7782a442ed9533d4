import type { DialectName } from "@/engine/dialects/names";
import { httpSender } from "./client";
import { coreOnly } from "./core-only";
import { engineSender, replay } from "./judge";
import { record } from "./record";

/** A dialect's real server, with no data that matters. */
export interface Reference {
  readonly dialect: DialectName;
  readonly url: string;
}

/** Records the answers to those steps that the server has the modules for. */
export async function recordOn({ dialect, url }: Reference, cases) {
  const recorded = [];
  for (const { name, steps } of cases) {
    const answerable = dialect === "elasticsearch-9" ? coreOnly(steps) : steps;
    recorded.push({ name, steps: await record(httpSender(url), answerable) });
  }
  return recorded;
}

/** Records a real server's answers, and replays them on the engine. */
export async function compareWith(reference: Reference, cases) {
  const recorded = await recordOn(reference, cases);
  return replay(await engineSender({ strict: true, dialect: reference.dialect }), recorded);
}
