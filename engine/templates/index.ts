import type { JsonObject } from "../json";
import { lazyPart } from "../runtime";

export { MAX_TEMPLATE_DEPTH, MAX_TEMPLATE_OUTPUT, MAX_TEMPLATE_STEPS } from "./limits";

const mustache = lazyPart(() => import("./mustache"));

/** Fills in a Mustache template as the real server does. May stop to load a lazy part. */
export function renderTemplate(source: string, params: JsonObject): string {
  return mustache().render(source, params);
}

/** Throws if the template is malformed. May stop to load a lazy part. */
export function checkTemplate(source: string): void {
  mustache().parse(source);
}
