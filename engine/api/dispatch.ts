import type { Catalog } from "../indices/catalog";
import type { Json } from "../json";
import { modernAddress, Notes, oldSyntaxWarning, type TextRequest } from "../old-syntax";
import type { Parts } from "../runtime";
import { type EngineAnswer, printFailure, printReply, warningHeader } from "./answer";
import { parseBody } from "./body";
import { checkBodySize } from "./body-size";
import type { Dialect } from "./dialect";
import { checkBodyIsTaken, checkParameters, type Router } from "./router";
import { splitPath } from "./url-parameters";

/** What a request runs against. */
export interface EngineContext {
  readonly catalog: Catalog;
  readonly dialect: Dialect;
  readonly router: Router;
  readonly parts: Parts;
  readonly warnings: Set<string>;
  readonly isStrict: boolean;
}

/** Finds the route, loads the parts that the request needs, and runs it. A failure is an answer too. */
export async function dispatch(context: EngineContext, sent: TextRequest): Promise<EngineAnswer> {
  const { catalog, dialect, router, parts, warnings } = context;
  const started = performance.now();
  const notes = context.isStrict ? undefined : new Notes();
  let answer: EngineAnswer;
  try {
    checkBodySize(sent.body);
    const { method, path: address, body } = notes ? modernAddress(sent, notes) : sent;
    const [pathname, url] = splitPath(address);
    const { route, path } = await router.find(method, pathname);
    checkParameters(route, url);
    checkBodyIsTaken(route, body);
    const text = body || (url.string("source") ?? "");
    await parts.loadFor(`${route.paths[0]}?${url.plainText()} ${route.cuesIn?.(text) ?? text}`);
    const oldSyntax = route.isModernOnly ? undefined : notes;
    let parsed: Json | undefined;
    const reply = await route.handle({
      method,
      path,
      url,
      text,
      json: () => (parsed ??= parseBody(text, route)),
      catalog,
      dialect,
      syntax: {
        queries: dialect.queries,
        aggregations: dialect.aggregations,
        extras: dialect.extras,
        oldSyntax,
      },
      oldSyntax,
      now: Date.now(),
      took: () => Math.floor(performance.now() - started),
      loadPartsFor: (rendered) => parts.loadFor(rendered),
    });
    answer = printReply(reply, url);
  } catch (failure) {
    answer = printFailure(failure, sent.body, splitPath(sent.path)[1]);
  }
  for (const { reason } of notes?.list() ?? []) warnings.add(oldSyntaxWarning(reason));
  Object.assign(answer.headers, dialect.headers);
  if (warnings.size > 0) answer.headers.warning = warningHeader(warnings);
  return sent.method === "HEAD" ? { ...answer, body: "" } : answer;
}
