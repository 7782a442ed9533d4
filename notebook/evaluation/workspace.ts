import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import { entriesAt } from "../answers/members";
import type { Collection } from "../judgments/collection";
import { loadCollection } from "../rank-lesson/collection";
import type { Variant } from "./requests";
import type { MetricName, Scoring } from "./scoring";

/** One half of a comparison. */
export interface Side extends Variant {
  /** The imported run that stands in for the template. */
  readonly run?: string;
}

export interface Setup {
  /** The baseline, and the candidate. */
  readonly sides: readonly Side[];
  readonly scoring: Scoring;
  /** The one that wins, losses and the test are counted by. */
  readonly metric: MetricName;
}

export interface Workspace {
  readonly id: string;
  readonly collection: Collection;
  readonly setup: Setup;
}

export const BUILT_IN_ID = "built-in";
export const BUILT_IN_NAME = "Help centre (model-labelled)";
const SAMPLED_DOCUMENTS = 50;
const STARTING_FIELDS = 4;

function templateFor(fields: readonly string[]): string {
  return `{
  "query": {
    "multi_match": {
      "query": "{{query}}",
      "type": "best_fields",
      "fields": [${fields.map((field) => JSON.stringify(field)).join(", ")}]
    }
  }
}`;
}

function setupOf(baseline: readonly string[], candidate: readonly string[]): Setup {
  return {
    sides: [{ template: templateFor(baseline) }, { template: templateFor(candidate) }],
    scoring: { convention: "rank_eval", k: 10, threshold: 1 },
    metric: "ndcg",
  };
}

/** Searches the main text alone, and beside that the title too. Imported runs come first. */
export function startingSetup({ documents, runs }: Collection): Setup {
  const lengths = new Map<string, number>();
  for (const { source } of documents.slice(0, SAMPLED_DOCUMENTS)) {
    for (const [name, value] of entriesAt(parseJson(source))) {
      if (typeof value === "string") lengths.set(name, (lengths.get(name) ?? 0) + value.length);
    }
  }
  const names = [...lengths].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const [main = "text", ...others] = names;
  const wider = others.includes("title") ? ["title"] : others.slice(0, STARTING_FIELDS - 1);
  const setup = setupOf([main], [...wider, main]);
  const runAt = (at: number): string | undefined =>
    (runs[at] ?? (documents.length === 0 ? runs[0] : undefined))?.name;
  return { ...setup, sides: setup.sides.map((side, at) => ({ ...side, run: runAt(at) })) };
}

/** The lesson's collection, before the reader has touched it. */
export async function builtInWorkspace(): Promise<Workspace> {
  const { index, mappings, documents, needs } = await loadCollection();
  const collection: Collection = {
    name: BUILT_IN_NAME,
    index,
    definition: printJson({ mappings }),
    documents: documents.map(({ id, source }) => ({ id, source: printJson(source) })),
    topics: needs.map(({ id, query, description }) => ({ id, query, description })),
    ratings: new Map(needs.map(({ id, ratings }) => [id, new Map(Object.entries(ratings))])),
    runs: [],
  };
  const setup = setupOf(["title", "body"], ["title.english^3", "body.english"]);
  return { id: BUILT_IN_ID, collection, setup };
}
