import { unsupported } from "../../errors";
import type { Index } from "../../indices/contracts";
import { conventions } from "../../runtime";
import type { Route } from "../route";
import { shardSummary } from "./maintenance";
import { indicesOf, perIndex, RESOLVE_PARAMETERS } from "./resolve-options";

/** Nested documents count too. Deleted ones leave at once, and `bytes` is the memory held. */
export function measure(indices: readonly Index[]): { documents: number; bytes: number } {
  let [documents, bytes] = [0, 0];
  for (const shard of indices.flatMap((index) => index.shards)) {
    documents += shard.docLimit - shard.deletedCount;
    bytes += shard.byteLength;
  }
  return { documents, bytes };
}

export const indexStats: Route = {
  methods: ["GET"],
  paths: ["/_stats/{metrics}", "/_stats", "/{index}/_stats", "/{index}/_stats/{metrics}"],
  help: "Counts the documents (`docs`) and bytes (`store`) of indices. It keeps no other figures.",
  parameters: RESOLVE_PARAMETERS,
  unsupportedParameters: ["level"],
  handle(request) {
    const metrics = (request.path.metrics ?? "_all").replace(/^_all$/, "docs,store").split(",");
    const other = metrics.find((metric) => metric !== "docs" && metric !== "store");
    if (other) throw unsupported(`the index statistics [${other}]`);
    const describe = (indices: readonly Index[]): Record<string, unknown> => {
      const { documents, bytes } = measure(indices);
      const has = (metric: string): boolean => indices.length > 0 && metrics.includes(metric);
      const figures = {
        docs: has("docs")
          ? {
              count: documents,
              deleted: 0,
              total_size_in_bytes: conventions().sizesDocuments ? bytes : undefined,
            }
          : undefined,
        store: has("store") ? { size_in_bytes: bytes, reserved_in_bytes: 0 } : undefined,
      };
      return { primaries: figures, total: figures };
    };
    const indices = indicesOf(request, { purpose: "upkeep" });
    return {
      body: {
        _shards: shardSummary(indices),
        _all: describe(indices),
        indices: perIndex(indices, (index) => ({ uuid: index.uuid, ...describe([index]) })),
      },
    };
  },
};
