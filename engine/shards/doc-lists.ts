// Document numbers in rising order.
import { gallop } from "../store";

export function difference(docs: Uint32Array, unwanted: Uint32Array): Uint32Array {
  let next = 0;
  return docsWhere(docs, (at) => {
    next = gallop(unwanted, docs[at], next, unwanted.length);
    return next === unwanted.length || unwanted[next] !== docs[at];
  });
}

/** `accepts` is given each index into `docs`, in turn. */
export function docsWhere(docs: Uint32Array, accepts: (at: number) => boolean): Uint32Array {
  const kept = new Uint32Array(docs.length);
  let count = 0;
  for (let at = 0; at < docs.length; at++) if (accepts(at)) kept[count++] = docs[at];
  return kept.subarray(0, count);
}
