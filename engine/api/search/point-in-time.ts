import { parseDuration } from "../../dates/durations";
import { badRequest, Fault } from "../../errors";
import type { ResolvedIndex } from "../../indices/contracts";
import { type PointInTime, pointsOf, shardCountOf } from "../../search/point-in-time";
import { shardsOf } from "../../shards/target";
import type { ApiRequest } from "../route";
import { searchOptions, TARGET_PARAMETERS } from "./search-options";

export const OPENING_PARAMETERS: readonly string[] = [...TARGET_PARAMETERS, "keep_alive"];

/** Opens a point in time on the indices of the path, or on those of them that `isWanted`. */
export function openPointInTime(
  request: ApiRequest,
  isWanted: (index: ResolvedIndex) => boolean = () => true,
): PointInTime & { readonly _shards: unknown } {
  const keepAlive = request.url.string("keep_alive");
  if (keepAlive === undefined) {
    throw badRequest(Fault.invalidRequest, "The request needs [keep_alive] in its URL", {
      hint: "Add `?keep_alive=1m`.",
    });
  }
  const target = searchOptions(request);
  const shards = shardsOf({ ...target, indices: target.indices.filter(isWanted) });
  const point = pointsOf(request.catalog).add(
    shards,
    parseDuration(keepAlive, "keep_alive"),
    request.now,
  );
  const total = shardCountOf(point);
  return { ...point, _shards: { total, successful: total, skipped: 0, failed: 0 } };
}
