import type { Advice, Change } from "./advice";
import type { Clause } from "./clause";

/** Beside `must`, an optional `should` is the usual way to lift some hits, so that is left alone. */
export function optionalShould({ query, path, score }: Clause): Advice | undefined {
  const has = (role: string): boolean => query.children.some((child) => child.role === role);
  if (query.type !== "bool" || !has("should")) return undefined;
  if (query.written.includes("minimum_should_match")) return undefined;
  if (score === "ignored" ? !has("filter") && !has("must") : !has("filter") || has("must")) {
    return undefined;
  }
  const place = [...path, "bool", "should"];
  const change: Change = { action: "follow", path: place, key: "minimum_should_match", value: 1 };
  const effect =
    score === "ignored"
      ? "scores are not used here, so it does nothing"
      : "documents that match none of it are hits too";
  return {
    kind: "optional_should",
    path: place,
    message: `Beside \`${has("filter") ? "filter" : "must"}\`, \`should\` is optional: ${effect}.`,
    fixes: [{ label: "Require one should clause", changes: [change] }],
  };
}
