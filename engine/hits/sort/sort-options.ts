import { badRequest, Fault, illegalArgument } from "../../errors";
import type { JsonScalar } from "../../json";
import { narrowed, parseNumber } from "../../mapping/values/value-format";
import {
  kinds,
  optional,
  type Parameter,
  readParameters,
  required,
  type ValueKind,
} from "../../parameters";
import { type Query, subQuery } from "../../queries";
import { shardError } from "../../queries/failures";
import type { Narrowing } from "../../queries/primitives";
import { descendantsOf } from "../../shards/nesting";
import type { SearchShard } from "../../shards/search-shard";
import { compareKeys, type Key } from "../../shards/rows";

export type SortMode = "min" | "max" | "sum" | "avg" | "median";

export interface NestedSort {
  readonly path: string;
  readonly filter?: Query;
  readonly max_children?: number;
  readonly nested?: NestedSort;
}

export interface SortOptions {
  readonly order: "asc" | "desc" | undefined;
  readonly mode: SortMode | undefined;
  readonly nested: NestedSort | undefined;
  readonly nested_path: string | undefined;
  readonly nested_filter: Query | undefined;
}

export const orderKind: ValueKind<"asc" | "desc"> = kinds.choice("asc", "desc");

const NESTED_PARAMETERS = {
  path: required(kinds.fieldName("nested"), "The nested object that holds the field."),
  filter: optional(subQuery("filter"), "Only nested documents that match count."),
  max_children: optional(kinds.integer, "How many nested documents of each hit to look at."),
};

const nestedKind: ValueKind<NestedSort> = {
  shape: { kind: "object", parameters: NESTED_PARAMETERS },
  read: (value, { key: owner }) =>
    readParameters(
      value,
      { ...NESTED_PARAMETERS, nested: optional(nestedKind, "The next level down.") },
      { owner, errorType: Fault.badArgument },
    ),
};

/** What sorts by a field, a script and a distance share. */
export const SORT_OPTIONS: { readonly [Key in keyof SortOptions]: Parameter<SortOptions[Key]> } = {
  order: optional(orderKind, "The direction: `asc` by default."),
  mode: optional(
    kinds.choice("min", "max", "sum", "avg", "median"),
    "What stands for several values: by default the one that sorts first.",
  ),
  nested: optional(nestedKind, "Sorts by a field of nested documents."),
  nested_path: optional(kinds.fieldName("nested"), "Deprecated: use `nested`."),
  nested_filter: optional(subQuery("filter"), "Deprecated: use `nested`."),
};

export function signOf({ order }: Pick<SortOptions, "order">): 1 | -1 {
  return order === "desc" ? -1 : 1;
}

export function modeOf({ mode, order }: SortOptions): SortMode {
  return mode ?? (order === "desc" ? "max" : "min");
}

export function nestingOf({
  nested,
  nested_path: path,
  nested_filter: filter,
}: SortOptions): NestedSort | undefined {
  return nested ?? (path === undefined ? undefined : { path, filter });
}

/** Reads a hit's values: its own, or those of the nested documents that the options pick. */
export function valuesReader<T>(
  shard: SearchShard,
  options: SortOptions,
  read: (doc: number) => T[],
): (doc: number) => T[] {
  const top = nestingOf(options);
  if (!top) return read;
  const levels: { path: string; allowed?: Narrowing }[] = [];
  for (let level: NestedSort | undefined = top; level; level = level.nested) {
    const { path, filter } = level;
    if (!shard.index.mapping.object(path)?.isNested) {
      throw shardError(`[${path}] is not a nested object, so hits cannot be sorted through it`);
    }
    levels.push({ path, allowed: filter && shard.narrowing(filter, path) });
  }
  return (doc) => {
    const children = levels.reduce<Uint32Array>((parents, { path, allowed }) => {
      const found = descendantsOf(shard.store, parents, path);
      return allowed ? allowed(found) : found;
    }, Uint32Array.of(doc));
    const lists = Array.from(children, read).filter((values) => values.length > 0);
    return lists.slice(0, top.max_children).flat();
  };
}

/** The one value that stands for several. Means of whole numbers are rounded. */
export function pick(values: Key[], mode: SortMode, isWhole: boolean): Key | undefined {
  if (values.length <= 1) return values[0];
  if (mode === "min" || mode === "max") return values.sort(compareKeys).at(mode === "min" ? 0 : -1);
  if (mode === "median") {
    const middle = (values.length - 1) / 2;
    return pick(
      values.sort(compareKeys).slice(Math.floor(middle), Math.ceil(middle) + 1),
      "avg",
      isWhole,
    );
  }
  const sum = isWhole
    ? narrowed(
        BigInt.asIntN(
          64,
          values.reduce<bigint>((all, value) => all + BigInt(value), 0n),
        ),
      )
    : values.reduce<number>((all, value) => all + Number(value), 0);
  if (mode === "sum") return sum;
  return isWhole ? Math.round(Number(sum) / values.length) : Number(sum) / values.length;
}

/** Reads a number of `search_after`. */
export function afterNumber(after: JsonScalar): number | bigint {
  try {
    return parseNumber(String(after));
  } catch {
    throw illegalArgument(`[search_after] has [${after}] where the sort needs a number`);
  }
}

export function requireNumbers(mode: SortMode | undefined, what: string): void {
  if (mode === undefined || mode === "min" || mode === "max") return;
  throw badRequest(Fault.unfitQuery, `The mode [${mode}] needs numbers, but ${what} holds text`);
}
