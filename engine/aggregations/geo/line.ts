import { illegalArgument } from "../../errors";
import type { Position } from "../../geo/shapes/geometry";
import { jsonDouble } from "../../json";
import { kinds, optional, required } from "../../parameters";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { executionError } from "../aggregator-set";
import { NUMERIC_TYPES, sourceParameters } from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import { geoParameters, GeoSource } from "./geo-source";

const MAX_POINTS = 10_000;

export const geoLine: AggregationDefinition = defineAggregation({
  name: "geo_line",
  help: "Joins the points into a line, in the order of another field.",
  family: "metric",
  parameters: {
    point: required(kinds.objectOf(geoParameters("geo_point")), "The `field` of the points."),
    sort: required(
      kinds.objectOf(sourceParameters(...NUMERIC_TYPES)),
      "The numeric `field` that orders them.",
    ),
    sort_order: optional(kinds.choice("ASC", "DESC"), "Which way they are ordered.", "ASC"),
    include_sort: optional(kinds.boolean, "Adds each point's sort value.", false),
    size: optional(kinds.atLeast(1, kinds.integer), "The most points in the line.", MAX_POINTS),
  },
  check({ point, sort, size }) {
    if (size > MAX_POINTS) throw illegalArgument(`A line has at most ${MAX_POINTS} points`);
    if (point.field === undefined || (sort.field === undefined && !sort.script)) {
      throw illegalArgument("[point] and [sort] in [geo_line] each need a [field]");
    }
  },
  prepare({ point, sort, sort_order, include_sort, size }, context) {
    const points = new GeoSource(point, context, { takesShapes: false });
    const order = new ValueSource(sort, context, NUMERIC_SOURCES);
    const sign = sort_order === "ASC" ? 1 : -1;
    return {
      answer(selection) {
        const stops: { position: Position; value: number }[] = [];
        for (const matches of selection) {
          const { rows, offsets, values } = order.numbers(matches);
          rows.forEach((row, at) => {
            const count = offsets[row + 1] - offsets[row];
            const pieces = points.of(matches.shard, matches.docs[at]);
            if (count === 0 || pieces.length === 0) return;
            if (count > 1 || pieces.length > 1) {
              throw executionError("[geo_line] needs one point and one sort value in a document");
            }
            stops.push({ position: pieces[0].paths[0][0], value: values[offsets[row]] });
          });
        }
        const kept = stops.sort((one, other) => sign * (one.value - other.value)).slice(0, size);
        const line = kept.map(({ position }) =>
          position.map((degrees) => jsonDouble(Number(degrees.toFixed(6)))),
        );
        return {
          type: "Feature",
          geometry:
            line.length === 1
              ? { type: "Point", coordinates: line[0] }
              : { type: "LineString", coordinates: line },
          properties: {
            complete: stops.length <= size,
            sort_values: include_sort ? kept.map(({ value }) => jsonDouble(value)) : undefined,
          },
        };
      },
    };
  },
});
