import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import { at, entriesAt } from "../../answers/members";
import type { Collection } from "../judgments/collection";
import type { Pairing } from "../judgments/pair";
import { loadCollection } from "../../course/rank-lesson/collection";
import type { Variant } from "./requests";
import type { MetricName, Scoring } from "./scoring";

/** One half of a comparison. */
export interface Side extends Variant {
  /** The imported run that stands in for the template. */
  readonly run?: string;
  /** What a copy or an import replaced here, the latest first. */
  readonly earlier?: readonly Side[];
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
const EARLIER_SIDES_KEPT = 20;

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

/** The title, or else a few other fields, and last the main text. */
export function searchedFields({
  definition,
  documents,
}: Pick<Collection, "definition" | "documents">): string[] {
  const mapped = at(parseJson(definition), "mappings", "properties");
  const lengths = new Map<string, number>();
  for (const { source } of documents.slice(0, SAMPLED_DOCUMENTS)) {
    for (const [name, value] of entriesAt(parseJson(source))) {
      if (typeof value === "string" && at(mapped, name, "type") !== "date")
        lengths.set(name, (lengths.get(name) ?? 0) + value.length);
    }
  }
  const names = [...lengths].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const [main = "text", ...others] = names;
  const wider = others.includes("title") ? ["title"] : others.slice(0, STARTING_FIELDS - 1);
  return [...wider, main];
}

/** Searches the main text alone, and beside that the title too. Imported runs come first. */
export function startingSetup(collection: Collection): Setup {
  const { documents, runs } = collection;
  const fields = searchedFields(collection);
  const setup = setupOf(fields.slice(-1), fields);
  const runAt = (place: number): string | undefined =>
    (runs[place] ?? (documents.length === 0 ? runs[0] : undefined))?.name;
  return { ...setup, sides: setup.sides.map((side, place) => ({ ...side, run: runAt(place) })) };
}

export function isSameSearch(a: Side, b: Side): boolean {
  return (["template", "run", "k1", "b", "analyzer"] as const).every((key) => a[key] === b[key]);
}

/** `side` with the search of `next`, and its own kept for `restoreSide`. */
export function replaceSide(side: Side, next: Side): Side {
  if (isSameSearch(side, next)) return side;
  const { earlier = [], ...own } = side;
  return { ...next, earlier: [own, ...earlier].slice(0, EARLIER_SIDES_KEPT) };
}

/** Brings back what was last replaced. The present search is kept too, unless `other` has it. */
export function restoreSide(side: Side, other: Side): Side {
  const { earlier: [last, ...rest] = [], ...own } = side;
  if (!last) return side;
  return { ...last, earlier: isSameSearch(own, other) ? rest : [...rest, own] };
}

/** The set-up once an import is accepted, with the search and the metric that it brought. */
export function setupAfterImport(open: Setup, pairing: Pairing): Setup {
  const { collection, isNew, template, metric } = pairing;
  const setup = isNew ? startingSetup(collection) : open;
  const [baseline, candidate] = setup.sides;
  const brought = template ? { ...candidate, template, run: undefined } : candidate;
  const { k, threshold = setup.scoring.threshold } = metric ?? setup.scoring;
  return {
    sides: [baseline, isNew ? brought : replaceSide(candidate, brought)],
    scoring: { ...setup.scoring, k, threshold },
    metric: metric?.name ?? setup.metric,
  };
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
