import { illegalArgument } from "../errors";
import type { Index } from "../indices/contracts";

/** Refuses a count past one of the index's settings, such as `max_result_window`. */
export function checkLimit(
  index: Index,
  setting: string,
  what: string,
  count: number,
  hint?: string,
): void {
  const limit = index.settings.integer(setting);
  if (count <= limit) return;
  throw illegalArgument(
    `${what} is ${count}, which is past the limit of ${limit} in [index.${setting}]`,
    { hint },
  );
}
