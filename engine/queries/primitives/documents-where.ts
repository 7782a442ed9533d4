import { DocSetPrimitive } from "./doc-set";
import type { Primitive } from "./primitive";

/**
 * The documents that pass a test, all scoring alike. The test sees only what the clauses beside it
 * let through, and is never cached. Equal descriptions must mean equal tests.
 */
export function documentsWhere(description: string, accepts: (doc: number) => boolean): Primitive {
  return new DocSetPrimitive({
    key: () => `where${JSON.stringify(description)}`,
    describe: () => description,
    find: (shard) => shard.liveDocs().filter((doc) => accepts(doc)),
    tester: () => accepts,
    cost: () => Infinity,
    isCacheable: false,
    runsCode: true,
  });
}
