import { Fault, illegalArgument, type Place } from "../../errors";
import { type Json, jsonFloat, JsonObject, kindOf } from "../../json";
import {
  isRefused,
  kinds,
  optional,
  type Reading,
  readParameters,
  refusalOf,
  rulesFor,
  type ValueKind,
} from "../../parameters";
import { placing, reportingAs } from "../../queries/failures";
import { distanceSort } from "./distance-sort";
import { FIELD_SORT_PARAMETERS, fieldSort } from "./field-sort";
import { scriptSort } from "./script-sort";
import { afterNumber, orderKind, signOf } from "./sort-options";
import { doubleColumn, type SortRule } from "./sort-rule";

const TABLE_ERROR = Fault.badMember;
const SCORE_PARAMETERS = { order: optional(orderKind, "The direction.", "desc") };

function scoreSort(sign: 1 | -1): SortRule {
  return {
    by: "_score",
    sign,
    bind: () => ({
      column: ({ docs, scoreOf }) => doubleColumn(docs, sign, scoreOf),
      json: (value) => jsonFloat(Number(value)),
      parse: (after) => Math.fround(Number(afterNumber(after))),
    }),
  };
}

function docSort(sign: 1 | -1): SortRule {
  return {
    by: "_doc",
    sign,
    bind: () => ({
      column: ({ docs }) => doubleColumn(docs, sign, (doc) => doc),
      json: Number,
      parse: afterNumber,
    }),
  };
}

/** The shard's position in the upper 32 bits, and the document's number in the lower. */
export function shardDocSort(sign: 1 | -1): SortRule {
  return {
    by: "_shard_doc",
    sign,
    bind: ({ position }) => ({
      column: ({ docs }) => doubleColumn(docs, sign, (doc) => position * 2 ** 32 + doc),
      json: Number,
      parse: (after) => Number(afterNumber(after)),
    }),
  };
}

/** A server that lacks this sort takes the name for a field's. */
export function isShardDoc({ by }: SortRule): boolean {
  return by === "_shard_doc" && !isRefused("value:sort", by);
}

export const BY_SCORE: readonly SortRule[] = [scoreSort(-1)];

/** Whether these rules ask for nothing but the default order, in which hits show no `sort`. */
export function isByScore(rules: readonly SortRule[]): boolean {
  return (
    rules.length === 0 || (rules.length === 1 && rules[0].by === "_score" && rules[0].sign < 0)
  );
}

/** A name, an object of names, or a list of either. Read it inside `withSyntax`. */
export const sortKind: ValueKind<SortRule[]> = {
  shape: { kind: "list", item: { kind: "field" } },
  read: (value, reading) =>
    (Array.isArray(value) ? value : [value]).flatMap((item) => readItem(item, reading)),
};

function readItem(item: Json, reading: Reading): SortRule[] {
  if (typeof item === "string") return [readRule(item, new JsonObject(), reading.place)];
  if (!(item instanceof JsonObject)) {
    const reason = `Each entry of [sort] must be a name or an object, but one is ${kindOf(item)}`;
    throw illegalArgument(reason, { place: reading.place });
  }
  return Array.from(item, ([key, value]) => {
    const place = { object: item, key };
    const at = { owner: "sort", key, place, errorType: Fault.malformed };
    const body =
      typeof value === "string"
        ? JsonObject.of({ order: orderKind.read(value, at) })
        : kinds.object.read(value, at);
    return placing(place, () => readRule(key, body, place));
  });
}

function readRule(name: string, body: JsonObject, place: Place): SortRule {
  if (name === "_geo_distance" || name === "_geoDistance") return distanceSort(body);
  const isOnlyAName = refusalOf(rulesFor("value:sort"), name, "sort", place);
  if (name === "_script") return scriptSort(body);
  const options = { owner: name, feature: "sort", errorType: TABLE_ERROR };
  if (name === "_score") return scoreSort(signOf(readParameters(body, SCORE_PARAMETERS, options)));
  const values = reportingAs(TABLE_ERROR, place, () =>
    readParameters(body, FIELD_SORT_PARAMETERS, options),
  );
  if (name === "_shard_doc" && !isOnlyAName) return shardDocSort(signOf(values));
  return name === "_doc" ? docSort(signOf(values)) : fieldSort(name, values, place);
}
