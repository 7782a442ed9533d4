import type { Entry, Shape } from "@/engine/vocabulary/vocabulary";
import type { Subject } from "./reference";

export const NOUNS: Readonly<Record<Subject, string>> = {
  api: "API",
  query: "query",
  aggregation: "aggregation",
  aggregationPart: "object",
  search: "search option",
  fieldType: "field type",
  setting: "setting",
  analyzer: "analyzer",
  char_filter: "character filter",
  tokenizer: "tokenizer",
  filter: "token filter",
  suggester: "suggester",
  processor: "ingest processor",
  metric: "metric",
};

/** The subjects of the reference's index, in its order. */
export const SUBJECT_TITLES: Readonly<Partial<Record<Subject, string>>> = {
  query: "Queries",
  search: "Search options",
  aggregation: "Aggregations",
  fieldType: "Field types",
  analyzer: "Analyzers",
  char_filter: "Character filters",
  tokenizer: "Tokenizers",
  filter: "Token filters",
  api: "APIs",
  setting: "Index settings",
  suggester: "Suggesters",
  processor: "Ingest processors",
  metric: "Ranking metrics",
};

/** What a shape holds, in a few words. Empty if it may be anything. */
export function describeShape(shape: Shape): string {
  switch (shape.kind) {
    case "any":
    case "unsupported":
      return "";
    case "choice":
      return shape.choices.join(" | ");
    case "name":
    case "typed":
      return NOUNS[shape.family];
    case "list":
      return `${describeShape(shape.item)} list`.trim();
    case "either":
      return describeShape(shape.shapes[0]);
    case "object":
      return shape.families?.[0] === "query" ? "query" : "object";
    default:
      return shape.kind;
  }
}

/** The named parameters of a shape, including those that stand under a field's name. */
export function parametersOf(shape: Shape): readonly Entry[] {
  if (shape.kind === "list") return parametersOf(shape.item);
  if (shape.kind === "either") return shape.shapes.flatMap(parametersOf);
  if (shape.kind !== "object") return [];
  return [...(shape.fields ? parametersOf(shape.fields.shape) : []), ...(shape.members ?? [])];
}

export function isSupported({ shape }: Entry): boolean {
  return shape.kind !== "unsupported";
}

/** A line of help, split at its backticks. */
export function helpParts(help: string): { readonly text: string; readonly isCode: boolean }[] {
  return help.split("`").map((text, at) => ({ text, isCode: at % 2 === 1 }));
}
