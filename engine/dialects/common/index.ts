import { ANALYSIS_CUE } from "../../analysis";
import type { Dialect } from "../../api/dialect";
import type { Route } from "../../api/route";
import type { Conventions } from "../../conventions";
import { INGEST_CUE } from "../../ingest";
import { definePart } from "../../runtime";
import { AGGREGATIONS } from "./aggregations";
import { ERROR_TYPES, FOREIGN_FAULTS } from "./faults";
import { FIELD_TYPES } from "./field-types";
import { QUERIES } from "./queries";
import { ROUTES } from "./routes";
import { INHERITED_SEARCHING } from "./searching";
import { INHERITED_SURFACE } from "./surface";
import { INHERITED_CLUSTER } from "./cluster";

/** A dialect as its folder defines it. Its name and title are in `names.ts`. */
export type DialectDefinition = Omit<Dialect<Route>, "name" | "title">;

/** What each dialect starts from, and changes where its server differs. */
export const COMMON: Omit<DialectDefinition, "version" | "conventions"> = {
  routes: ROUTES,
  queries: QUERIES,
  aggregations: AGGREGATIONS,
  fieldTypes: FIELD_TYPES,
  processors: definePart(INGEST_CUE, async () => (await import("./processors")).PROCESSORS),
  analysis: definePart(ANALYSIS_CUE, async () => (await import("./analysis")).COMPONENTS),
};

/** As the servers were when they parted, which is how OpenSearch 2 still is. */
export const INHERITED: Conventions = {
  ...INHERITED_CLUSTER,
  ...INHERITED_SURFACE,
  ...INHERITED_SEARCHING,
  errorTypes: ERROR_TYPES,
  foreignFaults: FOREIGN_FAULTS,
  parameters: {},
};
