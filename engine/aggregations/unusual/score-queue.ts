/**
 * The `size` best of `items`, the best first. A real server breaks no ties between scores, so equal
 * ones come out as its binary heap leaves them, which depends on the order of `items`.
 */
export function bestByScore<Item extends { readonly score: number }>(
  items: readonly Item[],
  size: number,
): Item[] {
  const heap: Item[] = [];
  const sink = (item: Item): void => {
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].score < heap[child].score) child++;
      if (!(heap[child].score < item.score)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = item;
  };
  for (const item of items) {
    if (heap.length >= size) {
      if (heap[0].score < item.score) sink(item);
      continue;
    }
    let at = heap.length;
    for (; at > 0 && item.score < heap[(at - 1) >> 1].score; at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
    }
    heap[at] = item;
  }
  const worstFirst: Item[] = [];
  while (heap.length > 0) {
    worstFirst.push(heap[0]);
    const last = heap.pop()!;
    if (heap.length > 0) sink(last);
  }
  return worstFirst.reverse();
}
