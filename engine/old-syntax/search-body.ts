import { JsonObject } from "../json";
import { definePart } from "../runtime";
import { withoutDroppedOptions } from "./dropped";
import { renamed } from "./edit";
import type { AggregatableField } from "./facets";
import type { Notes } from "./notes";

const facetsPart = definePart(/"facets"/, () => import("./facets"));

/** A search's own keys as they are written today. The clauses in them may still be old. */
export function modernSearchKeys(
  json: JsonObject,
  notes: Notes,
  fields: AggregatableField = () => undefined,
): JsonObject {
  const hasFacets = json.get("facets") instanceof JsonObject;
  const whole = hasFacets ? facetsPart().withFacetsAsAggregations(json, fields, notes) : json;
  const body = withoutDroppedOptions(whole, notes);
  if (!body.has("filter") || body.has("post_filter")) return body;
  notes.addVersionOne("filter", "A search's own `filter` is now called `post_filter`.");
  return renamed(body, "filter", "post_filter");
}

/** A search's answer, with the aggregations that stood for `facets` in their old shape. */
export function withFacets(answer: object, facets: JsonObject | undefined): object {
  return facets ? facetsPart().answerFacets(answer, facets) : answer;
}
