import type { Vocabulary } from "@/engine/vocabulary/vocabulary";
import type { Variables } from "../console";
import type { IndexFacts } from "./index-facts";

/** All that the editor's help draws on. */
export interface EditorContext {
  readonly vocabulary: Vocabulary;
  readonly facts: IndexFacts;
  readonly variables: Variables;
}

/** The text before and after the cursor, once a suggestion is taken. */
export type Template = readonly [before: string, after: string];

export interface Suggestion {
  readonly label: string;
  /** How it is written: as it stands in a request line, as a key, as a string, or bare. */
  readonly form: "line" | "key" | "string" | "bare";
  /** A word or two beside the label. */
  readonly detail?: string;
  readonly help?: string;
  /** Its page, within the site. */
  readonly reference?: string;
  /** Among equally good matches, the higher comes first. Default: 0. */
  readonly rank?: number;
  /** What follows it: for a key, its empty value. */
  readonly sequel?: Template;
}

export interface Suggestions {
  /** Where the text starts that the labels are matched against. */
  readonly from: number;
  readonly suggestions: readonly Suggestion[];
}
