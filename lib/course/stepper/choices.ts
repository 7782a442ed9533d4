// What the stepper's controls stand for, in the `shop` dataset. Each list goes from few to many.

export const QUERY_WORDS: readonly string[] = [
  "linen",
  "flannel",
  "rain",
  "shirt",
  "wool shirt",
  "shirt jacket",
  "shirt jacket jumper hat",
];

const PRICES = [18, 22, 30, 55, 70, 120, 240];
const TERMS = [
  { sku: "JK-120-BLU" },
  { "name.keyword": "Running Shirt" },
  { colour: "yellow" },
  { colour: "green" },
  { colour: "red" },
  { brand: "Tern" },
  { brand: "Fellside" },
];

export interface FilterKind {
  readonly label: string;
  readonly levels: readonly unknown[];
}

export const FILTER_KINDS: readonly FilterKind[] = [
  {
    label: "A range, held as a bitmap",
    levels: PRICES.map((lte) => ({ range: { price: { lte } } })),
  },
  { label: "A term, read from postings", levels: TERMS.map((term) => ({ term })) },
  {
    label: "A script, run for each document",
    levels: PRICES.map((price) => ({ script: { script: `doc['price'].value <= ${price}` } })),
  },
];

export interface Choices {
  readonly queryLevel: number;
  readonly filterKind: number;
  readonly filterLevel: number;
  readonly threshold: number;
}

export function clausesOf(choices: Choices): { query: unknown; filter: unknown } {
  return {
    query: { match: { name: QUERY_WORDS[choices.queryLevel] } },
    filter: FILTER_KINDS[choices.filterKind].levels[choices.filterLevel],
  };
}

/** The body for `_scorebook/strategies`. */
export function strategiesBody(choices: Choices): string {
  const strategies = [
    ...["leap_frog_query_first", "leap_frog_filter_first", "query_first"],
    ...[`random_access_${choices.threshold}`, "random_access_always"],
  ];
  return JSON.stringify({ ...clausesOf(choices), strategies });
}
