export type AdviceKind =
  "term_on_text" | "leading_wildcard" | "optional_should" | "could_be_filter";

/** Keys and list positions, from the top of the body. */
export type JsonPath = readonly (string | number)[];

/** A change to the member at `path`. It names no offsets, so that comments and layout can be kept. */
export type Change = { readonly path: JsonPath } & (
  | { readonly action: "rename"; readonly key: string }
  | { readonly action: "replace"; readonly value: string }
  /** Adds a member after it. */
  | { readonly action: "follow"; readonly key: string; readonly value: number }
  /** Moves a clause to another list of the same `bool`. */
  | { readonly action: "move"; readonly key: string }
);

export interface Fix {
  readonly label: string;
  readonly changes: readonly Change[];
}

export interface Advice {
  readonly kind: AdviceKind;
  /** The key that it is about. */
  readonly path: JsonPath;
  /** Code stands between backticks. */
  readonly message: string;
  readonly fixes: readonly Fix[];
}
