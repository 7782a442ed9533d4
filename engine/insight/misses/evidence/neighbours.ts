import { JsonObject } from "../../../json";
import type { Primitive } from "../../../queries/primitives";
import { NearestPrimitive, type NearestOptions } from "../../../queries/vectors/nearest";
import { ChosenPrimitive, type Scored } from "../../../queries/vectors/scored-docs";
import { SearchShard } from "../../../search";
import { enclose, type SearchRequest } from "../../../search/search";
import { shardsOf } from "../../../shards/target";
import { attempt, Clause } from "./clause";

const UNFILTERED = { filters: [], parentFilters: [] };

/** Where a document's nearest vector stands among those of the others. */
export interface Standing {
  /** The document, or the nested object that holds the vector. */
  readonly doc: number;
  readonly score: number;
  /** From 1. */
  readonly rank: number;
}

/** All that a vector search compares on one shard, before `k` or a distance cuts it short. */
export class Neighbours {
  private constructor(
    readonly clause: Clause,
    readonly options: NearestOptions,
    /** Whether `k` counts over all shards together. */
    readonly isAcrossShards: boolean,
  ) {}

  /** Nothing for any other clause, or for one that cannot see its field. */
  static of(clause: Clause): Neighbours | undefined {
    let primitive: Primitive | undefined = clause.isVectorSearch ? clause.primitive : undefined;
    let isAcrossShards = false;
    while (primitive && !(primitive instanceof NearestPrimitive)) {
      isAcrossShards ||= primitive instanceof ChosenPrimitive;
      primitive = primitive instanceof ChosenPrimitive ? primitive.offer : primitive.children[0];
    }
    if (!primitive) return undefined;
    const { options } = primitive;
    const isSeen = isAcrossShards || options.field.nestedPath === clause.context.nestedPaths.at(-1);
    return isSeen ? new Neighbours(clause, options, isAcrossShards) : undefined;
  }

  /** The object that holds `k` and `filter`. */
  get parameters(): JsonObject {
    const { json, type, field } = this.clause.query;
    const body = json.get(type) as JsonObject;
    const keyed = body.get(field!);
    return body.size === 1 && keyed instanceof JsonObject ? keyed : body;
  }

  /** Of nested vectors, each parent's nearest. */
  all(isFiltered: boolean = true): Scored {
    const { options, clause } = this;
    return new NearestPrimitive({
      ...options,
      ...(!isFiltered && UNFILTERED),
      ...{ k: undefined, minScore: undefined, perParent: options.perParent && "best" },
    }).find(clause.context.view);
  }

  /** Nothing if the root document has no vector among them. */
  standing(root: number, search: SearchRequest, isFiltered: boolean): Standing | undefined {
    const { shard } = this.clause;
    const { docs, scores } = this.all(isFiltered);
    let own = -1;
    docs.forEach((doc, at) => {
      if (shard.store.rootOf(doc) === root && (own < 0 || scores[at] > scores[own])) own = at;
    });
    if (own < 0) return undefined;
    const score = scores[own];
    let rank = 1 + scores.filter((each, at) => each > score || (each === score && at < own)).length;
    let isEarlier = true;
    for (const address of this.isAcrossShards ? shardsOf(search.options) : []) {
      if (address.index.name === shard.index.name && address.number === shard.number) {
        isEarlier = false;
        continue;
      }
      const other = new SearchShard(search.environment, address, {});
      enclose(other.view, search);
      const rivals = attempt(() =>
        Neighbours.of(new Clause(this.clause.query, other))?.all(isFiltered),
      );
      if (!rivals || rivals instanceof Error) continue;
      rank += rivals.scores.filter((each) => each > score || (each === score && isEarlier)).length;
    }
    return { doc: docs[own], score, rank };
  }
}
