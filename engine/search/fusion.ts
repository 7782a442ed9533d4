import type { Hit } from "../hits/ranking";
import type { JsonObject } from "../json";
import { defineQuery, type QueryContext, type QuerySyntax } from "../queries";
import { rootsOnly } from "../queries/fields/nesting";
import { madeQuery } from "./made-query";
import { type Explanation, matched, missed, type Weight } from "../queries/primitives";
import { ChosenPrimitive, inDocOrder } from "../queries/vectors/scored-docs";
import type { Shard } from "../store";
import type { SearchBody } from "./search-body";
import { acrossShards, type Leaders } from "./sub-search";

/** A document in any of several rankings. */
export interface Candidate {
  readonly hit: Hit;
  /** For each ranking, its place from 1 and its score there, if it is in it. */
  readonly places: readonly ({ readonly rank: number; readonly score: number } | undefined)[];
}

export interface Fused extends Candidate {
  readonly score: number;
  /** `side` explains the document's score in one of the rankings. */
  explain(side: (at: number) => Explanation): Explanation;
}

export interface Fusion {
  /** Such as `rrf`. */
  readonly name: string;
  readonly json: JsonObject;
  readonly syntax: QuerySyntax;
  /** With `countsAll`, all of a side's matches count in the total and in aggregations. */
  readonly sides: readonly { readonly body: SearchBody; readonly countsAll: boolean }[];
  /** The documents that may be hits, with their new scores. */
  fuse(leaders: readonly Leaders[]): Fused[];
}

export function candidatesOf(rankings: readonly (readonly Hit[])[]): Candidate[] {
  const byShard = new Map<
    Shard,
    Map<number, { hit: Hit; places: Candidate["places"][number][] }>
  >();
  rankings.forEach((hits, side) =>
    hits.forEach((hit, at) => {
      const docs = byShard.get(hit.shard.store) ?? new Map();
      byShard.set(hit.shard.store, docs);
      if (!docs.has(hit.doc)) docs.set(hit.doc, { hit, places: rankings.map(() => undefined) });
      docs.get(hit.doc).places[side] = { rank: at + 1, score: hit.score };
    }),
  );
  return [...byShard.values()].flatMap((docs) => [...docs.values()]);
}

/** Runs each side over all shards, and stands for their fusion as one clause. */
export function fusedSearch(fusion: Fusion): Pick<SearchBody, "query" | "hitsAmong" | "hitCount"> {
  const { name, sides } = fusion;
  const inShard = (context: QueryContext): { fused: Fused[]; leaders: Hit[][]; count: number } => {
    const all = acrossShards(context, fusion.syntax, fusion, (search) => {
      const leaders = sides.map(({ body }) => search(body));
      return { leaders, fused: fusion.fuse(leaders) };
    });
    const isHere = ({ shard }: Hit): boolean => shard.store === context.view.shard;
    return {
      count: all.fused.length,
      fused: all.fused.filter(({ hit }) => isHere(hit)),
      leaders: all.leaders.map(({ hits }) => hits.filter(isHere)),
    };
  };
  const definition = defineQuery({
    name,
    help: "",
    parameters: {},
    bind({ children }, context) {
      const { view } = context;
      const sources = children.map(({ query }) => query.bind(context));
      const weights = sources.map((each) => rootsOnly(each, context).rewrite().weight(view, 1));
      const { fused, leaders } = inShard(context);
      const scores = new Map<number, number>();
      sides.forEach(({ body, countsAll }, at) => {
        const docs = countsAll
          ? scoringEnough(weights[at], body.min_score)
          : leaders[at].map(({ doc }) => doc);
        for (const doc of docs) scores.set(doc, 0);
      });
      const ranked = new Map(fused.map((each) => [each.hit.doc, each]));
      for (const [doc, { score }] of ranked) scores.set(doc, score);
      const description = `${name}(${sources.map((each) => each.describe()).join(" | ")})`;
      return new ChosenPrimitive(description, inDocOrder(scores), sources, (doc, isMatch) => {
        const own = ranked.get(doc)?.explain((at) => weights[at].explain(doc));
        if (own) return own;
        const details = weights.map((weight) => weight.explain(doc));
        return isMatch
          ? matched(0, "beyond the window of hits that are fused", details)
          : missed("found by none of the searches that are fused", details);
      });
    },
  });
  const children = sides.map(
    ({ body }) => ({ role: "queries", context: "query", query: body.query! }) as const,
  );
  return {
    query: madeQuery(definition, fusion.json, {}, children),
    hitCount: (context) => inShard(context).count,
    hitsAmong: (context) => Uint32Array.from(inShard(context).fused, ({ hit }) => hit.doc).sort(),
  };
}

function scoringEnough(weight: Weight, least: number | undefined): Uint32Array {
  const docs = weight.matches().toArray();
  if (least === undefined) return docs;
  const scores = weight.scores(docs);
  return docs.filter((_, at) => scores[at] >= least);
}
