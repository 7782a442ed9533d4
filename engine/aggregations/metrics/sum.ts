import type { AggregationDefinition } from "../aggregation";
import { defineFigure } from "./single-figure";

export const sum: AggregationDefinition = defineFigure("sum", "The total of a field's values.");
