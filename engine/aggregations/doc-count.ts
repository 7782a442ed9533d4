import type { Matches, Selection } from "../shards/matches";

/** How many documents each stands for, by its `_doc_count`. `undefined` if none in the shard has one. */
export function weightsIn({ shard }: Matches): ((doc: number) => number) | undefined {
  const column = shard.store.numbers("_doc_count");
  if (!column) return undefined;
  const { ranges, values } = column;
  return (doc) => (ranges.start(doc) < ranges.end(doc) ? values[ranges.start(doc)] : 1);
}

/** A bucket's `doc_count`. */
export function docCountOf(selection: Selection): number {
  return selection.reduce((count, matches) => {
    const weightOf = weightsIn(matches);
    const { docs } = matches;
    return count + (weightOf ? docs.reduce((sum, doc) => sum + weightOf(doc), 0) : docs.length);
  }, 0);
}
