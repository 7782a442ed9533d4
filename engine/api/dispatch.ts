import type { Catalog } from "../indices/catalog";
import { type Json, parseJson } from "../json";
import type { QueryRegistry } from "../queries/query";
import { withParts } from "../runtime";
import { type EngineAnswer, printFailure, printReply, warningHeader } from "./answer";
import type { ApiRequest } from "./route";
import { checkParameters, Router } from "./router";
import { ROUTES } from "./routes";
import { UrlParameters } from "./url-parameters";

/** What a request runs against. */
export interface Surroundings {
  readonly catalog: Catalog;
  readonly queries: QueryRegistry;
  readonly isStrict: boolean;
}

const router = new Router(ROUTES);

/** Answers one request. Every failure is an answer too. */
export async function dispatch(
  surroundings: Surroundings,
  method: string,
  target: string,
  body: string,
): Promise<EngineAnswer> {
  const started = performance.now();
  const mark = target.includes("?") ? target.indexOf("?") : target.length;
  const url = new UrlParameters(target.slice(mark + 1));
  const text = body || (url.string("source") ?? "");
  const warnings = new Set<string>();
  let answer: EngineAnswer;
  try {
    const { route, path } = router.find(method, target.slice(0, mark));
    checkParameters(route, url);
    let parsed: Json | undefined;
    const request: ApiRequest = {
      ...surroundings,
      method,
      path,
      url,
      text,
      json: () => (parsed ??= /\S/.test(text) ? parseJson(text) : undefined),
      now: Date.now(),
      took: () => Math.floor(performance.now() - started),
      warn: (message) => warnings.add(message),
    };
    answer = printReply(await withParts(() => route.handle(request)), url);
  } catch (failure) {
    answer = printFailure(failure, body, url);
  }
  if (warnings.size > 0) answer.headers.warning = warningHeader(warnings);
  return method === "HEAD" ? { ...answer, body: "" } : answer;
}
