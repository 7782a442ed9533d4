import type { Primitive } from "../../queries/primitives";
import type { SearchShard } from "../../shards/search-shard";
import type { FetchOptions } from "./fetch-options";

/** Adds to one hit's `fields` and `highlight`. */
export type Annotate = (
  doc: number,
  hit: { fields: Map<string, unknown>; highlight: Map<string, string[]> },
) => void;

/** A primitive that has more to say of each hit, as `percolate` lists the slots that it matched. */
export interface Annotator {
  /** `isAlone` if the query has no other. */
  annotator(shard: SearchShard, options: FetchOptions, isAlone: boolean): Annotate;
}

export function annotatorsIn(primitive: Primitive): Annotator[] {
  if ("annotator" in primitive) return [primitive as Primitive & Annotator];
  return primitive.children.flatMap(annotatorsIn);
}
