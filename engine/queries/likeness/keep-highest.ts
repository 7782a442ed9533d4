/**
 * The `limit` items with the highest scores, the lowest first. Ties are common, and a binary heap
 * settles them here because that is what settles them on the real server.
 */
export function keepHighest<Item extends { readonly score: number }>(
  items: readonly Item[],
  limit: number,
): Item[] {
  const heap: Item[] = [];
  for (const item of items) {
    let at = heap.length;
    if (at < limit) {
      for (; at > 0 && item.score < heap[(at - 1) >> 1].score; at = (at - 1) >> 1) {
        heap[at] = heap[(at - 1) >> 1];
      }
    } else if (item.score > heap[0].score) {
      at = 0;
      for (let child = 1; child < limit; child = 2 * at + 1) {
        if (child + 1 < limit && heap[child + 1].score < heap[child].score) child++;
        if (heap[child].score >= item.score) break;
        heap[at] = heap[child];
        at = child;
      }
    } else continue;
    heap[at] = item;
  }
  return heap.sort((a, b) => a.score - b.score);
}
