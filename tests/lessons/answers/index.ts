// Answers that readers might give to each lesson's exercise. A `wrong` one looks right on the
// lesson's own documents, and a `right` one differs from the solution.
import { CHANGING_DATA } from "./changing-data";
import { FILTERS } from "./filters";
import { FIRST_STEPS } from "./first-steps";
import { FULL_TEXT } from "./full-text";
import { PROJECT } from "./project";
import { SCORES } from "./scores";
import { SETS } from "./sets";
import { SHAPING_RESULTS } from "./shaping-results";
import { SURPRISES } from "./surprises";
import { UNDER_THE_HOOD } from "./under-the-hood";
import { VECTORS } from "./vectors";

export const ANSWERS = {
  ...FIRST_STEPS,
  ...FULL_TEXT,
  ...FILTERS,
  ...SETS,
  ...SHAPING_RESULTS,
  ...SCORES,
  ...VECTORS,
  ...CHANGING_DATA,
  ...SURPRISES,
  ...UNDER_THE_HOOD,
  ...PROJECT,
};
