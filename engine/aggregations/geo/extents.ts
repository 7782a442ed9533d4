// Where places lie as a whole: the box around them, and their centre.
import { boxAround, type Centroid, centroidOf, meanCentroid } from "../../geo/shapes/piece";
import type { Position } from "../../geo/shapes/geometry";
import { GLOBE, PLANE, type Surface } from "../../geo/shapes/surface";
import { jsonDouble } from "../../json";
import { kinds, notSupported, optional } from "../../parameters";
import { conventions } from "../../runtime";
import type { Selection } from "../../shards/matches";
import {
  type AggregationAnswer,
  type AggregationDefinition,
  defineAggregation,
} from "../aggregation";
import { checkField, geoParameters, GeoSource } from "./geo-source";

function printed([x, y]: Position, surface: Surface): object {
  return surface === GLOBE
    ? { lat: jsonDouble(y), lon: jsonDouble(x) }
    : { x: jsonDouble(x), y: jsonDouble(y) };
}

function boundsAnswer(
  source: GeoSource,
  selection: Selection,
  surface: Surface,
  wraps: boolean,
): AggregationAnswer {
  let [top, bottom] = [-Infinity, Infinity];
  // The least and greatest longitude in each hemisphere.
  const [west, east] = [0, 1].map(() => [Infinity, -Infinity]);
  const note = (x: number): void => {
    const ends = x < 0 ? west : east;
    ends[0] = Math.min(ends[0], x);
    ends[1] = Math.max(ends[1], x);
  };
  source.forEach(selection, (pieces, shard) => {
    // Of a document's one shape, the real server may know only the box around the whole.
    const isWhole = source.holdsShapes(shard) && !conventions().holdsManyShapes;
    const boxes = isWhole
      ? [boxAround(pieces.flatMap(({ paths }) => paths[0]))]
      : pieces.map(({ box }) => box);
    for (const box of boxes) {
      if (!isWhole && box.left < 0 && box.right >= 0) [-Number.MIN_VALUE, 0].forEach(note);
      top = Math.max(top, box.top);
      bottom = Math.min(bottom, box.bottom);
      note(box.left);
      note(box.right);
    }
  });
  if (top < bottom) return {};
  const isShorterAcross =
    wraps &&
    west[1] >= west[0] &&
    east[1] >= east[0] &&
    360 - east[0] + west[1] < east[1] - west[0];
  const left = isShorterAcross ? east[0] : Math.min(west[0], east[0]);
  const right = isShorterAcross ? west[1] : Math.max(west[1], east[1]);
  return {
    bounds: {
      top_left: printed([left, top], surface),
      bottom_right: printed([right, bottom], surface),
    },
  };
}

export const geoBounds: AggregationDefinition = defineAggregation({
  name: "geo_bounds",
  help: "The smallest box that holds all the places.",
  family: "metric",
  parameters: {
    ...geoParameters("geo_point", "geo_shape"),
    wrap_longitude: optional(kinds.boolean, "Lets the box cross the date line.", true),
  },
  check: checkField,
  prepare(values, context) {
    const source = new GeoSource(values, context, { takesShapes: true });
    return { answer: (selection) => boundsAnswer(source, selection, GLOBE, values.wrap_longitude) };
  },
});

export const cartesianBounds: AggregationDefinition = defineAggregation({
  name: "cartesian_bounds",
  help: "The smallest box that holds all the points or shapes on a plane.",
  family: "metric",
  parameters: geoParameters("point", "shape"),
  check: checkField,
  prepare(values, context) {
    const source = new GeoSource(values, context, { takesShapes: true, surface: PLANE });
    return { answer: (selection) => boundsAnswer(source, selection, PLANE, false) };
  },
});

function centroid(
  name: string,
  help: string,
  surface: Surface,
  types: string[],
): AggregationDefinition {
  return defineAggregation({
    name,
    help,
    family: "metric",
    parameters: { ...geoParameters(...types), script: notSupported },
    check: checkField,
    prepare(values, context) {
      const takesShapes = conventions().holdsManyShapes;
      const source = new GeoSource(values, context, { takesShapes, surface });
      return {
        answer(selection) {
          const all: Centroid[] = [];
          source.forEach(selection, (pieces, shard) => {
            const each = pieces.map(centroidOf);
            if (!source.holdsShapes(shard)) return each.forEach((one) => all.push(one));
            const whole = meanCentroid(each);
            all.push({ ...whole, position: surface.snap(whole.position) });
          });
          if (all.length === 0) return { count: 0 };
          return { location: printed(meanCentroid(all).position, surface), count: all.length };
        },
      };
    },
  });
}

export const geoCentroid: AggregationDefinition = centroid(
  "geo_centroid",
  "The mean of the places' latitudes and longitudes.",
  GLOBE,
  ["geo_point", "geo_shape"],
);

export const cartesianCentroid: AggregationDefinition = centroid(
  "cartesian_centroid",
  "The centre of the points or shapes on a plane.",
  PLANE,
  ["point", "shape"],
);
