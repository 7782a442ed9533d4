import { expectSuccess, type Target } from "./target";

export interface IndexSummary {
  readonly name: string;
  /** Both are unknown for a closed index. */
  readonly documents?: number;
  readonly bytes?: number;
}

const LIST = "/_cat/indices?format=json&bytes=b&h=index,docs.count,store.size";

/** By name, without a cluster's own indices, whose names begin with a dot. */
export async function listIndices(target: Target, signal?: AbortSignal): Promise<IndexSummary[]> {
  const body = expectSuccess(await target.request("GET", LIST, undefined, { signal }));
  const count = (text: string | null): number | undefined => (text ? Number(text) : undefined);
  return (JSON.parse(body) as Record<string, string | null>[])
    .map((row) => ({
      name: row.index ?? "",
      documents: count(row["docs.count"]),
      bytes: count(row["store.size"]),
    }))
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}

export function formatBytes(bytes: number): string {
  const units = ["B", "kB", "MB", "GB", "TB"];
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
  const value = bytes / 1000 ** power;
  return `${value.toFixed(power > 0 && value < 10 ? 1 : 0)} ${units[power]}`;
}
