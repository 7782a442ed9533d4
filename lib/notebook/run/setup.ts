import type { Target } from "../../targets/target";
import type { Setup } from "./plan";
import { type SendOptions, sendTimed } from "./session";

/** Sends one set-up to a target, and gives the length of its bodies. Rejects if any is refused. */
export async function loadSetup(
  target: Target,
  setup: Setup,
  { signal, onProgress }: SendOptions = {},
): Promise<number> {
  const requests = await setup.load(target);
  let size = 0;
  for (const [done, request] of requests.entries()) {
    onProgress?.({ label: `Loading ${setup.name}`, done, total: requests.length });
    const { status, body } = (await sendTimed(target, request, signal)).answer;
    if (status >= 400) {
      const reason = /"reason"\s*:\s*"((?:[^"\\]|\\.)*)"/.exec(body.slice(0, 2000))?.[1];
      const what = `${request.method} ${request.path} answered ${status}`;
      throw new Error(`Could not load ${setup.name}: ${what}${reason ? `: ${reason}` : ""}`);
    }
    size += request.body?.length ?? 0;
  }
  return size;
}
