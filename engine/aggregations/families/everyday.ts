import type { AggregationDefinition } from "../aggregation";
import { dateHistogram } from "../buckets/date-histogram";
import { dateRange } from "../buckets/date-range";
import { filter } from "../buckets/filter";
import { filters } from "../buckets/filters";
import { global } from "../buckets/global";
import { histogram } from "../buckets/histogram";
import { missing } from "../buckets/missing";
import { multiTerms } from "../buckets/multi-terms";
import { nested } from "../buckets/nested";
import { range } from "../buckets/range";
import { reverseNested } from "../buckets/reverse-nested";
import { terms } from "../buckets/terms";
import { avg, max, min, sum } from "../metrics/single-figure";
import { cardinality } from "../metrics/cardinality";
import { extendedStats } from "../metrics/extended-stats";
import { stats } from "../metrics/stats";
import { topHits } from "../metrics/top-hits";
import { valueCount } from "../metrics/value-count";

/** The types that are loaded with the first aggregation of any type. */
export const EVERYDAY: readonly AggregationDefinition[] = [
  terms,
  multiTerms,
  filter,
  filters,
  range,
  dateRange,
  histogram,
  dateHistogram,
  missing,
  global,
  nested,
  reverseNested,
  min,
  max,
  sum,
  avg,
  stats,
  extendedStats,
  valueCount,
  cardinality,
  topHits,
];
