import type { Route } from "../route";
import { countRoute } from "./count";
import { explainRoute } from "./explain";
import { multiSearchRoute } from "./msearch";
import { rankEvalRoute } from "./rank-eval";
import { deleteScriptRoute, getScriptRoute, putScriptRoute } from "./scripts";
import { clearScrollRoute, scrollRoute } from "./scroll";
import { searchRoute } from "./search";
import { multiSearchTemplateRoute, renderTemplateRoute, searchTemplateRoute } from "./templates";
import { validateRoute } from "./validate";

export const searchRoutes: readonly Route[] = [
  searchRoute,
  countRoute,
  multiSearchRoute,
  scrollRoute,
  clearScrollRoute,
  explainRoute,
  validateRoute,
  searchTemplateRoute,
  multiSearchTemplateRoute,
  renderTemplateRoute,
  putScriptRoute,
  getScriptRoute,
  deleteScriptRoute,
  rankEvalRoute,
];
