import type { Api } from "@/engine/vocabulary/vocabulary";
import { isPlaceholder, matchApi, partsOf, startsWithParts } from "./api-match";
import type { EditorContext, Suggestion, Suggestions } from "./suggestion";

const METHODS: Readonly<Record<string, string>> = {
  GET: "Reads or searches.",
  POST: "Writes, or searches with a body.",
  PUT: "Creates or replaces.",
  DELETE: "Deletes.",
  HEAD: "Asks whether something exists.",
};

const EVERYWHERE: readonly string[] = ["pretty", "filter_path"];

export const METHOD_SUGGESTIONS: readonly Suggestion[] = Object.entries(METHODS).map(
  ([label, help], at) => ({ label, help, form: "line", rank: -at, sequel: [" /", ""] }),
);

/** `typed` is the path up to the cursor, which is at `position`. */
export async function completePath(
  { vocabulary: { apis }, facts }: EditorContext,
  method: string,
  typed: string,
  position: number,
): Promise<Suggestions> {
  if (typed.includes("?")) return completeParameter(apis, method, typed, position);
  const word = typed.split(/[/,]/).at(-1) ?? "";
  const parts = partsOf(typed.slice(0, typed.lastIndexOf("/") + 1));
  const onward = apis
    .filter(({ methods }) => methods.includes(method))
    .flatMap((api) => api.paths.map((path) => ({ api, pattern: partsOf(path) })))
    .filter(({ pattern }) => pattern.length > parts.length && startsWithParts(pattern, parts))
    .map(({ api, pattern }) => ({ api, rest: pattern.slice(parts.length) }))
    // Of two routes that start alike, the shorter gives the label its help.
    .sort((a, b) => a.rest.length - b.rest.length);

  const named = onward.some(({ rest }) => rest[0] === "{index}") ? await facts.indices() : [];
  const suggestions = named.map(({ name, detail }): Suggestion => ({
    label: name,
    detail,
    form: "line",
    rank: 2,
  }));
  for (const { api, rest } of onward) {
    const gap = rest.findIndex(isPlaceholder);
    const label = rest.slice(0, gap < 0 ? undefined : gap).join("/");
    if (!label) continue;
    const rank = label === "_search" ? 1 : label.startsWith("_scorebook") ? -1 : 0;
    suggestions.push({
      label,
      help: api.help,
      form: "line",
      rank,
      sequel: [gap < 0 ? "" : "/", ""],
    });
  }
  return { from: position - word.length, suggestions };
}

function completeParameter(
  apis: readonly Api[],
  method: string,
  typed: string,
  position: number,
): Suggestions {
  const [word = "", ...given] = typed.split(/[?&]/).slice(1).reverse();
  const names = [...(matchApi(apis, method, typed)?.api.urlParameters ?? []), ...EVERYWHERE];
  const suggestions = names
    .filter((name) => !word.includes("=") && !given.some((pair) => pair.split("=")[0] === name))
    .map((label): Suggestion => ({ label, form: "line", sequel: ["=", ""] }));
  return { from: position - word.length, suggestions };
}
