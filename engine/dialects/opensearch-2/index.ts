import { ANALYSIS_CUE } from "../../analysis";
import type { Dialect } from "../../api/dialect";
import type { Route } from "../../api/route";
import { definePart } from "../../runtime";
import { AGGREGATIONS } from "../common/aggregations";
import { CONVENTIONS } from "../common/faults";
import { FIELD_TYPES } from "../common/field-types";
import { QUERIES } from "../common/queries";
import { ROUTES } from "../common/routes";

export const openSearch2: Dialect<Route> = {
  name: "opensearch-2",
  title: "OpenSearch 2.19",
  version: {
    distribution: "opensearch",
    number: "2.19.6",
    build_type: "scorebook",
    build_snapshot: false,
    lucene_version: "9.12.3",
    minimum_wire_compatibility_version: "7.10.0",
    minimum_index_compatibility_version: "7.0.0",
  },
  routes: ROUTES,
  queries: QUERIES,
  aggregations: AGGREGATIONS,
  fieldTypes: FIELD_TYPES,
  analysis: definePart(ANALYSIS_CUE, async () => (await import("../common/analysis")).COMPONENTS),
  conventions: CONVENTIONS,
};
