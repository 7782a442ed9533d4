export interface DatasetInfo {
  readonly name: string;
  readonly description: string;
  readonly indices: readonly string[];
}

/** The shape of a file in `content/datasets`. */
export type DatasetFile = readonly {
  readonly index: string;
  /** The body that creates the index. */
  readonly definition: object;
  readonly documents: readonly { readonly _id: string }[];
}[];

interface Dataset extends DatasetInfo {
  readonly file: () => Promise<{ default: DatasetFile }>;
}

/** Links name these, so a released dataset never changes. A new version gets a new name. */
export const DATASETS: readonly Dataset[] = [
  {
    name: "books",
    description: "Sixteen invented books in a small library, for full-text search.",
    indices: ["books"],
    file: () => import("@/content/datasets/books.json"),
  },
];
