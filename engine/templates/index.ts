import type { JsonObject } from "../json";
import { definePart } from "../runtime";

export { MAX_TEMPLATE_DEPTH, MAX_TEMPLATE_OUTPUT, MAX_TEMPLATE_STEPS } from "./limits";

const mustache = definePart(/template\b|mustache|"collate\\*"/, () => import("./mustache"));

/** Fills in a Mustache template as the real server does. */
export function renderTemplate(source: string, params: JsonObject): string {
  return mustache().render(source, params);
}

/** Throws if the template is malformed. */
export function checkTemplate(source: string): void {
  mustache().parse(source);
}
