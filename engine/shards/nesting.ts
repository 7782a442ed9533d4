// A block holds each nested document before its parent, and ends with its root.
import { NESTED_PATH_FIELD, type Shard } from "../store";

/** One step down from a parent to a nested document. */
export interface NestedStep {
  /** The full path of the nested object. */
  readonly path: string;
  /** The same, from its parent's path on. */
  readonly field: string;
  /** Its index among the parent's objects at that path. */
  readonly offset: number;
}

const ROOT = -1;
const ABSENT = -2;

/** The number of the document's nested path, or `ROOT`. */
function pathIdOf(store: Shard, doc: number): number {
  if (store.isRoot(doc)) return ROOT;
  const paths = store.terms(NESTED_PATH_FIELD)!;
  return paths.tokens[paths.ranges.start(doc)];
}

function idOfPath(store: Shard, path: string | undefined): number {
  if (path === undefined) return ROOT;
  const id = store.terms(NESTED_PATH_FIELD)?.dictionary.find(path) ?? -1;
  return id < 0 ? ABSENT : id;
}

/** The first document that can lie under `parent`. */
function stretchStart(store: Shard, parent: number): number {
  const own = pathIdOf(store, parent);
  let start = parent;
  while (start > 0 && !store.isRoot(start - 1) && pathIdOf(store, start - 1) !== own) start--;
  return start;
}

/** The nested documents at `path` that lie under any of `parents`. */
export function descendantsOf(store: Shard, parents: Iterable<number>, path: string): Uint32Array {
  const wanted = idOfPath(store, path);
  const found: number[] = [];
  for (const parent of parents) {
    for (let doc = stretchStart(store, parent); doc < parent; doc++) {
      if (pathIdOf(store, doc) === wanted) found.push(doc);
    }
  }
  return Uint32Array.from(found);
}

/** The documents at `path`, or the roots, that are or hold any of `docs`. */
export function ancestorsOf(store: Shard, docs: Iterable<number>, path?: string): Uint32Array {
  const wanted = idOfPath(store, path);
  const found: number[] = [];
  let reached = -1;
  for (const doc of docs) {
    if (doc <= reached) continue;
    reached = doc;
    while (!store.isRoot(reached) && pathIdOf(store, reached) !== wanted) reached++;
    if (pathIdOf(store, reached) === wanted) found.push(reached);
  }
  return Uint32Array.from(found);
}

/** The way from a root down to `doc`. Empty for a root. */
export function stepsTo(
  store: Shard,
  doc: number,
  parentPathOf: (path: string) => string | undefined,
): NestedStep[] {
  if (store.isRoot(doc)) return [];
  const path = store.terms(NESTED_PATH_FIELD)!.dictionary.text(pathIdOf(store, doc));
  const parentPath = parentPathOf(path);
  const [parent] = ancestorsOf(store, [doc], parentPath);
  const offset = descendantsOf(store, [parent], path).indexOf(doc);
  const field = parentPath === undefined ? path : path.slice(parentPath.length + 1);
  return [...stepsTo(store, parent, parentPathOf), { path, field, offset }];
}
