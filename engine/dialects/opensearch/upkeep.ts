import { leaderRoute } from "../../api/monitoring/cat";
import type { Route } from "../../api/route";
import { OPENING_PARAMETERS, openPointInTime } from "../../api/search/point-in-time";
import { badRequest, Fault } from "../../errors";
import { JsonObject } from "../../json";
import { kinds, optional, readParameters } from "../../parameters";
import { checkedId, pointsOf, type PointsInTime } from "../../search/point-in-time";

const CLOSING = { pit_id: optional(kinds.oneOrMany(kinds.string), "The points in time to close.") };

function close(points: PointsInTime, ids: readonly string[]): unknown {
  for (const id of ids.map(checkedId)) points.close(id);
  return { pits: ids.map((id) => ({ successful: true, pit_id: id })) };
}

export const routes: readonly Route[] = [
  {
    methods: ["POST"],
    paths: ["/{index}/_search/point_in_time"],
    help: "Opens a point in time: a view of indices that later writes leave as it is.",
    parameters: [...OPENING_PARAMETERS, "allow_partial_pit_creation"],
    handle(request) {
      const { id, _shards, created } = openPointInTime(request);
      return { body: { pit_id: id, _shards, creation_time: created } };
    },
  },
  {
    methods: ["GET"],
    paths: ["/_search/point_in_time/_all"],
    help: "Lists the open points in time.",
    handle({ catalog, now }) {
      const points = pointsOf(catalog);
      points.expire(now);
      const pits = Array.from(points.open.values(), ({ id, created, keepAlive }) => ({
        pit_id: id,
        creation_time: created,
        keep_alive: keepAlive,
      }));
      return { body: { pits } };
    },
  },
  {
    methods: ["DELETE"],
    paths: ["/_search/point_in_time"],
    help: "Closes points in time.",
    handle({ catalog, json }) {
      const options = { owner: "point_in_time", errorType: Fault.badArgument };
      const { pit_id: ids } = readParameters(json() ?? new JsonObject(), CLOSING, options);
      if (!ids?.length) throw badRequest(Fault.invalidRequest, "The request needs a [pit_id]");
      return { body: close(pointsOf(catalog), ids) };
    },
  },
  {
    methods: ["DELETE"],
    paths: ["/_search/point_in_time/_all"],
    help: "Closes every point in time.",
    handle: ({ catalog }) => ({
      body: close(pointsOf(catalog), [...pointsOf(catalog).open.keys()]),
    }),
  },
  leaderRoute("cluster_manager"),
];
