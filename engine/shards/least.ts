export type Comparator = (left: number, right: number) => number;

/** The first `count` of `items` in order, without sorting the rest. No two may compare as equal. */
export function least(items: Uint32Array, count: number, compare: Comparator): Uint32Array {
  if (count <= 0) return new Uint32Array(0);
  if (4 * count >= items.length) return sorted(items, compare).subarray(0, count);
  // A heap with the last of the best so far on top.
  const heap = items.slice(0, count).sort((left, right) => compare(right, left));
  for (let next = count; next < items.length; next++) {
    const item = items[next];
    if (compare(item, heap[0]) > 0) continue;
    let at = 0;
    for (let child = 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && compare(heap[child + 1], heap[child]) > 0) child++;
      if (compare(heap[child], item) < 0) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = item;
  }
  return heap.sort(compare);
}

function sorted(items: Uint32Array, compare: Comparator): Uint32Array {
  const isInOrder = items.every((item, at) => at === 0 || compare(items[at - 1], item) < 0);
  return isInOrder ? items : items.slice().sort(compare);
}
