import type { AggregationDefinition } from "../aggregation";
import { defineFigure } from "./single-figure";

export const max: AggregationDefinition = defineFigure("max", "The greatest value of a field.");
