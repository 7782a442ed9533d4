import type { AggregationDefinition } from "../aggregation";
import { defineFigure } from "./single-figure";

export const min: AggregationDefinition = defineFigure("min", "The least value of a field.");
