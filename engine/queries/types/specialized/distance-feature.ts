import { Fault, illegalArgument } from "../../../errors";
import { parseGeoPoint } from "../../../geo";
import { isNumber, type Json } from "../../../json";
import type { Field } from "../../../mapping/field";
import { isRefused, kinds, required } from "../../../parameters";
import { defineQuery } from "../../define";
import { hasValue } from "../../fields/exists";
import { queriesOf } from "../../fields/field-queries";
import { checkSearchable, onField } from "../../fields/lookup";
import {
  counted,
  type Explanation,
  matched,
  MatchNonePrimitive,
  type Primitive,
} from "../../primitives";
import { RescoredPrimitive } from "../../primitives/rescored";
import type { QueryContext, QueryDefinition } from "../../query";

const PIVOT_MEANING = "pivotDistance, distance at which the score is half the weight";

export const distanceFeature: QueryDefinition = defineQuery({
  name: "distance_feature",
  help: "Scores documents higher the nearer they are to a date or a point.",
  parameters: {
    field: required(kinds.fieldName("date", "date_nanos", "geo_point"), "The date or point."),
    origin: required(kinds.anything, "Where the score is highest: a date, date math or a point."),
    pivot: required(kinds.string, "The distance that halves the score, such as `7d` or `1km`."),
  },
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
  bind: ({ values }, context) =>
    onField(values.field, context, (field) => near(field, values.origin, values.pivot, context)),
});

function near(field: Field, given: Json, pivotText: string, context: QueryContext): Primitive {
  const { name, type, dateFormat, hasCoordinates } = field;
  const { distances, finerDistances } = queriesOf(field);
  if (!distances || !(dateFormat || hasCoordinates)) {
    throw illegalArgument(`[distance_feature] needs a date or a point, but [${name}] is [${type}]`);
  }
  checkSearchable(field);
  if (!field.isIndexed && isRefused("form", "distanceByDocValues"))
    return new MatchNonePrimitive(`[${name}] is not indexed`);
  if (hasCoordinates && isNumber(given))
    throw illegalArgument(`[origin] must be a point, but is [${given}]`);
  // A date without a time stands for its last instant.
  const instant = dateFormat?.parseMath(String(given), () => context.now, { roundUp: true });
  const { parse, of } =
    finerDistances?.(given, context) ??
    distances(instant === undefined ? given : "now", {
      ...context,
      now: instant ?? context.now,
    });
  const pivot = parse(pivotText);
  if (!(pivot > 0)) throw illegalArgument(`[pivot] must be above 0, but is [${pivotText}]`);
  const point = instant === undefined ? parseGeoPoint(given) : undefined;
  const origin = point ? `originLat=${point.lat},originLon=${point.lon}` : `origin=${instant}`;
  const description = `${point ? "LatLonPoint" : "Long"}DistanceFeatureQuery(field=,${origin},pivotDistance=${pivot})`;
  const nearest = (doc: number): number => of(doc).reduce((a, b) => Math.min(a, b), Infinity);
  const figure: (value: number, meaning: string) => Explanation = point ? matched : counted;
  return new RescoredPrimitive(hasValue(field), {
    key: () => description,
    describe: () => description.replace("field=", () => `field=${name}`),
    boostsInner: false,
    start: (_view, boost) => ({
      apply(docs, scores) {
        docs.forEach((doc, at) => (scores[at] = boost * (pivot / (pivot + nearest(doc)))));
      },
      explain: (doc, _inner, score) =>
        matched(
          score,
          "Distance score, computed as weight * pivotDistance / (pivotDistance + abs(distance)) from:",
          [
            matched(boost, "weight"),
            figure(pivot, PIVOT_MEANING),
            figure(nearest(doc), "distance, from the origin to the nearest value"),
          ],
        ),
    }),
  });
}
