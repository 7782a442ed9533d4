import type { Index } from "../../indices/contracts";
import { RawJson } from "../../json";
import type { Page } from "./postings";

/** A page of documents, shard by shard in the order of arrival. Unlike a search, at any depth. */
export function documentsPage(index: Index, { from, size }: Page): unknown {
  let total = 0;
  const documents = index.shards.flatMap((shard) => {
    const [start, end] = [from - total, from + size - total].map((at) => Math.max(0, at));
    total += shard.size;
    if (start >= shard.size || end === 0) return [];
    return Array.from(shard.liveRoots().subarray(start, end), (doc) => {
      const { id, source } = shard.document(doc);
      const visible = index.mapping.visibleSource(source);
      return { _index: index.name, _id: id, _source: visible && new RawJson(visible) };
    });
  });
  return { total, documents };
}
