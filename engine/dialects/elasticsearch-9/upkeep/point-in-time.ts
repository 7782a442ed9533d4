import { canMatch, INDEX_FILTER } from "../../../api/indices/can-match";
import type { Route } from "../../../api/route";
import { OPENING_PARAMETERS, openPointInTime } from "../../../api/search/point-in-time";
import { Fault } from "../../../errors";
import { JsonObject } from "../../../json";
import { kinds, readParameters, required } from "../../../parameters";
import { pointsOf } from "../../../search/point-in-time";

const OPENING = { index_filter: INDEX_FILTER };
const CLOSING = { id: required(kinds.string, "The point in time to close.") };

export const pointInTimeRoutes: readonly Route[] = [
  {
    methods: ["POST"],
    paths: ["/{index}/_pit"],
    help: "Opens a point in time: a view of indices that later writes leave as it is.",
    parameters: [
      ...OPENING_PARAMETERS,
      "allow_partial_search_results",
      "max_concurrent_shard_requests",
    ],
    body: OPENING,
    handle(request) {
      const { index_filter: filter } = readParameters(request.json() ?? new JsonObject(), OPENING, {
        owner: "_pit",
      });
      const { id, _shards } = openPointInTime(request, ({ index }) =>
        canMatch(request, index, filter),
      );
      return { body: { id, _shards } };
    },
  },
  {
    methods: ["DELETE"],
    paths: ["/_pit"],
    help: "Closes a point in time.",
    body: CLOSING,
    handle({ catalog, json, now }) {
      const { id } = readParameters(json(), CLOSING, {
        owner: "_pit",
        errorType: Fault.badArgument,
      });
      pointsOf(catalog).expire(now);
      const freed = pointsOf(catalog).close(id);
      return { status: freed > 0 ? 200 : 404, body: { succeeded: freed > 0, num_freed: freed } };
    },
  },
];
