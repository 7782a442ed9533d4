export interface DatasetInfo {
  readonly name: string;
  readonly description: string;
  readonly indices: readonly string[];
}

/** The shape of a file in `content/datasets`. */
export type DatasetFile = readonly {
  readonly index: string;
  /** The body that creates the index. */
  readonly definition: { readonly settings?: object; readonly mappings?: { properties?: object } };
  /** Fields that are added to it as each dialect spells them. `similarity` is a `Similarity`. */
  readonly vectors?: Readonly<Record<string, { dimensions: number; similarity: string }>>;
  readonly documents: readonly { readonly _id: string; readonly _routing?: string }[];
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
  {
    name: "recipes",
    description: "Thirteen recipes with text, tags, ingredients, ratings and dates.",
    indices: ["recipes"],
    file: () => import("@/content/datasets/recipes.json"),
  },
  {
    name: "shop",
    description:
      "Twenty-four clothes with a brand, colour, price and stock, for filters and facets.",
    indices: ["products"],
    file: () => import("@/content/datasets/shop.json"),
  },
  {
    name: "logs",
    description: "Twenty log lines from one bad week in March 2025, for dates and aggregations.",
    indices: ["logs"],
    file: () => import("@/content/datasets/logs.json"),
  },
  {
    name: "help-centre",
    description: "Sixty help articles of an invented photo service, for rank evaluation.",
    indices: ["help"],
    file: () => import("@/content/datasets/help-centre.json"),
  },
  {
    name: "traffic",
    description:
      "A fortnight of requests to an invented shop in June 2025, with a silent day and an outage.",
    indices: ["traffic"],
    file: () => import("@/content/datasets/traffic.json"),
  },
  {
    name: "places",
    description: "Twenty-two European cities, with their places and rough populations.",
    indices: ["places"],
    file: () => import("@/content/datasets/places.json"),
  },
  {
    name: "zones",
    description: "Seven invented delivery zones in Europe, as shapes.",
    indices: ["zones"],
    file: () => import("@/content/datasets/zones.json"),
  },
  {
    name: "forum",
    description: "Six cooking questions and their ten answers, joined as parents and children.",
    indices: ["forum"],
    file: () => import("@/content/datasets/forum.json"),
  },
  {
    name: "threads",
    description: "The same questions, each with its answers nested in it.",
    indices: ["threads"],
    file: () => import("@/content/datasets/threads.json"),
  },
  {
    name: "drinks",
    description: "Eight drinks, with invented vectors of two dimensions.",
    indices: ["drinks"],
    file: () => import("@/content/datasets/drinks.json"),
  },
  {
    name: "help-vectors",
    description: "The sixty help articles, each with the mean of its words' GloVe vectors.",
    indices: ["articles"],
    file: () => import("@/content/datasets/help-vectors.json"),
  },
];
