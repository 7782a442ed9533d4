import { floatToString } from "../../json";
import type { Field } from "../../mapping/field";
import { gallop, type Shard, type Vector } from "../../store";
import { measure } from "../../vectors/measure";
import type { Space } from "../../vectors/spaces";
import {
  type Explanation,
  matched,
  missed,
  Primitive,
  type ShardView,
  type Weight,
} from "../primitives";
import { docsOfPath } from "../primitives/block-join";
import { NO_DOCS } from "../primitives/term-set";
import { TopDocs } from "../primitives/top-docs";
import { inDocOrder, type Scored, ScoredWeight } from "./scored-docs";

export interface Comparison {
  readonly field: Field;
  readonly space: Space;
  readonly query: Vector;
}

export interface NearestOptions extends Comparison {
  /** How many the shard gives. Without it, all that score enough. */
  readonly k?: number;
  readonly minScore?: number;
  /** Each must match the vector's own document, before the nearest are chosen. */
  readonly filters: readonly Primitive[];
  /** For a nested vector: each must match the document that holds it. */
  readonly parentFilters?: readonly Primitive[];
  /** For a nested vector: `k` counts parents, which give their `best` vector or `all` of them. */
  readonly perParent?: "best" | "all";
  /** The path of those parents, unless they are the roots. */
  readonly parentPath?: string;
}

/** The scores of some documents, in rising order. One that has no vector scores 0. */
export function vectorScores(
  shard: Shard,
  { field, space, query }: Comparison,
  docs: Uint32Array,
): Float32Array {
  const scores = new Float32Array(docs.length);
  const column = shard.vectors(field.name);
  if (!column) return scores;
  const held = column.docsWithField();
  const [rows, places] = [new Uint32Array(docs.length), new Uint32Array(docs.length)];
  let count = 0;
  for (let at = 0, row = 0; at < docs.length; at++) {
    if (held[row] !== docs[at]) row = gallop(held, docs[at], row, held.length);
    if (held[row] !== docs[at]) continue;
    rows[count] = row++;
    places[count++] = at;
  }
  const measured = measure(column, space.metric, query, rows.subarray(0, count));
  for (let at = 0; at < count; at++) scores[places[at]] = space.score(measured[at]);
  return scores;
}

/** The similarity, and the score that it becomes. A miss if the document has no vector. */
export function explainVector(
  shard: Shard,
  { field, space, query }: Comparison,
  doc: number,
): Explanation {
  const column = shard.vectors(field.name);
  const row = column?.rowOf(doc) ?? -1;
  if (!column || row < 0) return missed(`no vector in [${field.name}]`);
  const [measured] = measure(column, space.metric, query, Uint32Array.of(row));
  const description = `vector score of [${field.name}], computed as ${space.formula(measured)} from:`;
  return matched(space.score(measured), description, [matched(Math.fround(measured), space.label)]);
}

/** A shard's nearest vectors, found by comparing every one that the filters let through. */
export class NearestPrimitive extends Primitive {
  private known: { readonly view: ShardView; readonly found: Scored } | undefined;

  constructor(readonly options: NearestOptions) {
    super();
  }

  override get isCacheable(): boolean {
    return false;
  }

  describe(): string {
    const { field, query, k } = this.options;
    return `KnnVectorQuery:${field.name}[${floatToString(query[0])},...][${k ?? "all"}]`;
  }

  weight(view: ShardView, boost: number): Weight {
    if (this.known?.view !== view) this.known = { view, found: this.find(view) };
    const { found } = this.known;
    return new ScoredWeight(found, boost, (doc, isMatch) => this.explain(view, doc, isMatch));
  }

  protected makeKey(): string {
    const { field, query, space, filters, parentFilters = [], ...plain } = this.options;
    const keys = [filters, parentFilters].map((each) => each.map(({ key }) => key));
    return `nearest${JSON.stringify([field.name, space.label, query.join(), plain, keys])}`;
  }

  private explain(view: ShardView, doc: number, isMatch: boolean): Explanation {
    const { k, minScore = -Infinity } = this.options;
    const own = explainVector(view.shard, this.options, doc);
    if (!own.isMatch) return own;
    if (isMatch) return k === undefined ? own : matched(own.value, `within top ${k} docs`, [own]);
    if (this.allowed(view, Uint32Array.of(doc)).length === 0)
      return missed("left out by the filter, before the nearest were chosen", [own]);
    if (own.value < minScore)
      return missed(`not near enough: the least score is ${floatToString(minScore)}`, [own]);
    return missed(`not in top ${k} docs`, [own]);
  }

  find(view: ShardView): Scored {
    const { shard } = view;
    const { field, k, minScore, perParent } = this.options;
    const held = shard.live(shard.vectors(field.name)?.docsWithField() ?? NO_DOCS);
    const docs = this.allowed(view, held);
    const all = { docs, scores: vectorScores(shard, this.options, docs) };
    const near = minScore === undefined ? all : where(all, (at) => all.scores[at] >= minScore);
    if (!perParent) return best(near, k);
    const parentOf = this.parents(shard);
    const chosen = best(bestOfEach(near, parentOf), k);
    if (perParent === "best") return chosen;
    const parents = new Set(chosen.docs.map(parentOf));
    return where(near, (at) => parents.has(parentOf(near.docs[at])));
  }

  private allowed(view: ShardView, docs: Uint32Array): Uint32Array {
    const { filters, parentFilters = [] } = this.options;
    const narrow = (kept: Uint32Array, filter: Primitive): Uint32Array =>
      view.filter(filter.rewrite()).matchesAmong(kept);
    const own = filters.reduce(narrow, docs);
    if (parentFilters.length === 0) return own;
    const parentOf = this.parents(view.shard);
    const parents = new Set(
      parentFilters.reduce(narrow, Uint32Array.from(new Set(own.map(parentOf)))),
    );
    return own.filter((doc) => parents.has(parentOf(doc)));
  }

  private parents(shard: Shard): (doc: number) => number {
    const { parentPath } = this.options;
    if (parentPath === undefined) return (doc) => shard.rootOf(doc);
    const parents = docsOfPath(shard, parentPath);
    return (doc) => parents[gallop(parents, doc, 0, parents.length)];
  }
}

function where({ docs, scores }: Scored, keeps: (at: number) => boolean): Scored {
  return { docs: docs.filter((_, at) => keeps(at)), scores: scores.filter((_, at) => keeps(at)) };
}

function best(all: Scored, k: number = Infinity): Scored {
  if (all.docs.length <= k) return all;
  const top = new TopDocs(k);
  top.offer(all.docs, all.scores);
  const { docs, scores } = top.sorted();
  return inDocOrder(docs.map((doc, at) => [doc, scores[at]]));
}

function bestOfEach(all: Scored, parentOf: (doc: number) => number): Scored {
  const leaders = new Map<number, number>();
  all.docs.forEach((doc, at) => {
    const leader = leaders.get(parentOf(doc));
    if (leader === undefined || all.scores[at] > all.scores[leader]) leaders.set(parentOf(doc), at);
  });
  const kept = new Set(leaders.values());
  return where(all, (at) => kept.has(at));
}
