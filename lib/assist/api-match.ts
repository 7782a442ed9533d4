import type { Api } from "@/engine/vocabulary/vocabulary";

export interface ApiMatch {
  readonly api: Api;
  /** What the path has for `{index}`. */
  readonly index?: string;
}

/** A path's parts as typed, without a pasted origin or the query string. */
export function partsOf(path: string): string[] {
  return path
    .replace(/^https?:\/\/[^/?]*/i, "")
    .split("?", 1)[0]
    .split("/")
    .filter(Boolean);
}

export function isPlaceholder(part: string): boolean {
  return part.startsWith("{");
}

/** Whether a route's path starts with these parts. */
export function startsWithParts(pattern: readonly string[], parts: readonly string[]): boolean {
  return parts.every((part, at) => {
    if (pattern[at] === "{index}") return part === "_all" || !part.startsWith("_");
    return at < pattern.length && (pattern[at] === part || isPlaceholder(pattern[at]));
  });
}

export function matchApi(apis: readonly Api[], method: string, path: string): ApiMatch | undefined {
  const parts = partsOf(path);
  for (const api of apis.filter(({ methods }) => methods.includes(method))) {
    for (const pattern of api.paths.map(partsOf)) {
      if (pattern.length !== parts.length || !startsWithParts(pattern, parts)) continue;
      return { api, index: parts[pattern.indexOf("{index}")] };
    }
  }
  return undefined;
}
