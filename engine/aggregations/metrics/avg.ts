import type { AggregationDefinition } from "../aggregation";
import { defineFigure } from "./single-figure";

export const avg: AggregationDefinition = defineFigure("avg", "The mean of a field's values.");
