import { EngineError } from "../errors";
import type { Catalog } from "../indices/catalog";
import { type Json, type JsonObject, parseJson, printJson } from "../json";
import type { Rewrite, TextRequest } from "../old-syntax";
import type { QueryRegistry } from "../queries/query";
import { withParts } from "../runtime";
import {
  type EngineAnswer,
  isRoutingError,
  printFailure,
  printReply,
  warningHeader,
} from "./answer";
import { parseBody } from "./body";
import { checkBodySize } from "./body-size";
import { mayBeOldSyntax, modernize } from "./old-syntax";
import type { ApiReply, ApiRequest } from "./route";
import { checkParameters, Router } from "./router";
import { ROUTES } from "./routes";
import { UrlParameters } from "./url-parameters";

/** What a request runs against. */
export interface Surroundings {
  readonly catalog: Catalog;
  readonly queries: QueryRegistry;
  readonly isStrict: boolean;
}

/** What stays the same when a request is rewritten and run again. */
type Setting = Surroundings & Pick<ApiRequest, "now" | "took" | "warn">;

const router = new Router(ROUTES);

/** Answers one request. Every failure is an answer too. */
export async function dispatch(
  surroundings: Surroundings,
  request: TextRequest,
): Promise<EngineAnswer> {
  const started = performance.now();
  const warnings = new Set<string>();
  const setting: Setting = {
    ...surroundings,
    now: Date.now(),
    took: () => Math.floor(performance.now() - started),
    warn: (message) => warnings.add(message),
  };
  const [, url] = splitPath(request.path);
  let answer: EngineAnswer;
  try {
    checkBodySize(request.body);
    const reply = await (setting.isStrict
      ? handle(setting, request)
      : handleAnyAge(setting, request));
    answer = printReply(reply, url);
  } catch (failure) {
    answer = printFailure(failure, request.body, url);
  }
  if (warnings.size > 0) answer.headers.warning = warningHeader(warnings);
  return request.method === "HEAD" ? { ...answer, body: "" } : answer;
}

/** A request is rewritten only once it is refused as it stands, so a modern one never is. */
async function handleAnyAge(setting: Setting, request: TextRequest): Promise<ApiReply> {
  // `inline` is the one old word that a current server still takes, and it earns a warning too.
  const early = request.body.includes('"inline"')
    ? await modernize(request, setting.catalog).catch(() => undefined)
    : undefined;
  if (early) return handleRewritten(setting, early);
  try {
    return await handle(setting, request);
  } catch (failure) {
    if (!mayBeOldSyntax(failure)) throw failure;
    const rewrite = await modernize(request, setting.catalog).catch((error: unknown) => {
      const isBrokenJson = error instanceof EngineError && /^(json|stream)_/.test(error.type);
      throw isBrokenJson && !isRoutingError(failure) ? failure : error;
    });
    if (!rewrite) throw failure;
    return handleRewritten(setting, rewrite);
  }
}

async function handleRewritten(setting: Setting, rewrite: Rewrite): Promise<ApiReply> {
  for (const { reason } of rewrite.notes) setting.warn(`Old syntax: ${reason}`);
  const reply = await handle(setting, rewrite, rewrite.json);
  if (!rewrite.reshape) return reply;
  return { ...reply, body: rewrite.reshape(parseJson(printJson(reply.body)) as JsonObject) };
}

function handle(setting: Setting, request: TextRequest, parsed?: Json): Promise<ApiReply> {
  const { method, body } = request;
  const [pathname, url] = splitPath(request.path);
  const { route, path } = router.find(method, pathname);
  checkParameters(route, url);
  const text = body || (url.string("source") ?? "");
  const json = (): Json | undefined => (parsed ??= parseBody(text, route));
  return withParts(() => route.handle({ ...setting, method, path, url, text, json }));
}

function splitPath(path: string): [pathname: string, url: UrlParameters] {
  const mark = path.includes("?") ? path.indexOf("?") : path.length;
  return [path.slice(0, mark), new UrlParameters(path.slice(mark + 1))];
}
