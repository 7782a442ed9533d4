export interface OutlinePage {
  /** Relative to the folder, with forward slashes. */
  readonly path: string;
  readonly title: string;
}

/** The pages of a served folder, in reading order. */
export interface Outline {
  readonly name: string;
  readonly pages: readonly OutlinePage[];
}
