import { EngineError } from "../errors";
import type { CatalogView } from "../indices/contracts";
import type { Rewrite, TextRequest } from "../old-syntax";

/** The modern form of a request, or `undefined` if nothing in it is old. Loads the rules on first use. */
export async function modernize(
  request: TextRequest,
  catalog: CatalogView,
): Promise<Rewrite | undefined> {
  const { rewriteRequest } = await import("../old-syntax");
  return rewriteRequest(request, (indices) => (field) => keywordTwin(catalog, indices, field));
}

/** The `.keyword` of a text field that cannot be aggregated itself. */
function keywordTwin(
  catalog: CatalogView,
  indices: string | undefined,
  name: string,
): string | undefined {
  const twin = `${name}.keyword`;
  const needsTwin = catalog.resolve(indices, { ignoreUnavailable: true }).some(({ index }) => {
    const field = index.mapping.field(name);
    return field?.kind === "text" && !field.hasFielddata && index.mapping.field(twin);
  });
  return needsTwin ? twin : undefined;
}

/** Old syntax shows as a refusal of the path or the body, before anything is changed. */
export function mayBeOldSyntax(failure: unknown): failure is EngineError {
  return failure instanceof EngineError && [400, 405, 501].includes(failure.status);
}
