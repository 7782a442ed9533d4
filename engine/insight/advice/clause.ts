import { JsonObject } from "../../json";
import type { Field, Mapping } from "../../mapping/field";
import type { Query } from "../../queries";
import type { Advice, JsonPath } from "./advice";

/** A clause where it stands in a request. */
export interface Clause {
  readonly query: Query;
  /** Leads to the object that holds its type. */
  readonly path: JsonPath;
  /** The enclosing clause's type and parameter, such as `bool.must`. */
  readonly role: string;
  /** Whether its score is ignored, only ranks the hits, or is computed with or cut off. */
  readonly score: "ignored" | "ranks" | "computed";
  /** Those of the indices searched. Empty if none is known. */
  readonly mappings: readonly Mapping[];
}

export type Rule = (clause: Clause) => Advice | undefined;

/** The clause's field, in each index that has it. */
export function fieldsOf({ query: { field }, mappings }: Clause): Field[] {
  return field === undefined ? [] : mappings.flatMap((mapping) => mapping.field(field) ?? []);
}

/** For a clause that is keyed by field: the key that holds its value, unless the field does. */
export function valueKey({ json, type, field = "" }: Query): string | undefined {
  const body = json.get(type);
  const held = body instanceof JsonObject ? body.get(field) : undefined;
  if (!(held instanceof JsonObject)) return undefined;
  return held.has("value") ? "value" : type;
}
