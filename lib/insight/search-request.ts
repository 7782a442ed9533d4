import type { PlainRequest } from "../console";

/** A request to `_search`, taken apart. */
export interface SearchRequest {
  /** The path before `/_search`: empty, or a slash and the indices. */
  readonly base: string;
  readonly parameters: URLSearchParams;
}

/** `undefined` for any other request, such as a template or the next page of a scroll. */
export function readSearchRequest({ path }: PlainRequest): SearchRequest | undefined {
  const [, base, query] = /^((?:\/[^/?]+)?)\/_search\/?(?:\?(.*))?$/s.exec(path) ?? [];
  return base === undefined ? undefined : { base, parameters: new URLSearchParams(query) };
}

export function withParameters(path: string, parameters: URLSearchParams): string {
  return parameters.size > 0 ? `${path}?${parameters}` : path;
}
