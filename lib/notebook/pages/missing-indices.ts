import { type ConsoleRequest, parseConsole } from "../../console";
import { DATASETS } from "../datasets";
import type { Notebook } from "../file";
import { isMeantToFail } from "../file/notebook";

export interface MissingIndex {
  /** Empty where the page searches all indices and never creates any. */
  readonly name: string;
  /** The position of the first cell that needs it. */
  readonly block: number;
  /** The bodies of the requests that need it. */
  readonly bodies: string[];
}

/** What may follow an index's name in a write that creates it: nothing, a document, or a type. */
const CREATING_PATH = /^(?:$|[^_]|_(?:doc|create|bulk|update)(?:\/|$))/;
const NAMING_PATH = /(?:^|\/)_(?:alias|aliases|clone|split|shrink|rollover|data_stream)\/([^/]+)/;
const NAMING_MEMBER =
  /"(?:_index|alias)"\s*:\s*"([^"]+)"|"dest"\s*:\s*\{[^{}]*?"index"\s*:\s*"([^"]+)"|"aliases"\s*:\s*[{[]\s*"([^"]+)"/g;

/** The indices that cells read but that no dataset, no cell above them and nothing in `provided` has made. */
export function findMissingIndices(
  notebook: Notebook,
  provided: readonly string[] = [],
): MissingIndex[] {
  const datasets = DATASETS.filter(({ name }) => notebook.datasets.includes(name));
  const existing = new Set([
    ...datasets.flatMap(({ indices }) => indices),
    ...(notebook.data ?? []).map(({ index }) => index),
    ...provided,
  ]);
  const missing = new Map<string, MissingIndex>();
  notebook.blocks.forEach((cell, block) => {
    if (cell.kind !== "cell") return;
    for (const request of parseConsole(cell.source, notebook.variables).requests) {
      for (const name of namesCreated(request)) existing.add(name);
      for (const name of namesNeeded(request)) {
        if (existing.has(name) || isMeantToFail(cell)) continue;
        if (!missing.has(name)) missing.set(name, { name, block, bodies: [] });
        missing.get(name)?.bodies.push(request.body);
      }
    }
  });
  if (existing.size > 0 || missing.size > 1) missing.delete("");
  return [...missing.values()];
}

function splitPath(path: string): { target: string; rest: string } {
  const [first, ...others] = path.split("?", 1)[0].slice(1).split("/");
  if (first.startsWith("_")) return { target: "", rest: [first, ...others].join("/") };
  return { target: first, rest: others.join("/") };
}

function namesCreated({ method, path, body }: ConsoleRequest): string[] {
  const { target, rest } = splitPath(path);
  if ((method !== "PUT" && method !== "POST") || /_(?:m?search|mget|count|rank_eval)/.test(rest))
    return [];
  const names = Array.from(
    body.matchAll(NAMING_MEMBER),
    (found) => found[1] ?? found[2] ?? found[3],
  );
  const named = NAMING_PATH.exec(rest)?.[1];
  return [
    ...names,
    ...(named ? [named] : []),
    ...(target && CREATING_PATH.test(rest) ? [target] : []),
  ];
}

function namesNeeded({ method, path }: ConsoleRequest): string[] {
  const { target, rest } = splitPath(path);
  if (method === "DELETE" || method === "HEAD" || path.includes("ignore_unavailable")) return [];
  if (!target) return /^_(?:search|count)\/?$/.test(rest) ? [""] : [];
  // Patterns and placeholders such as <index> name nothing that could be made.
  return target.split(",").filter((name) => /^[a-z0-9.][\w.+-]*$/.test(name));
}
