import { requiredOrigin } from "../number-column";
import { plainNumber } from "../number-field";
import { type GeoPoint, quantize } from "../../geo";
import { doubleToString, jsonDouble, JsonObject } from "../../json";
import type { Field } from "../../mapping/field";
import { MappedDraft } from "../../mapping/mapped-draft";
import type { DocValues } from "../../mapping/values/doc-values";
import type { Key } from "../../mapping/values/value-format";
import { shardError } from "../../queries/failures";
import { type FieldQueries, queriesOf, withQueries } from "../../queries/fields/field-queries";
import { DocSetPrimitive, type Primitive, ShardView } from "../../queries/primitives";
import {
  type Highlighting,
  type Seeker,
  type Seeking,
  soughtBy,
} from "../../queries/primitives/sought";
import { checkInterrupt } from "../../runtime";
import type { ScriptField } from "../../script";
import { Shard } from "../../store";
import type { Held, RuntimeType } from "./runtime-types";

/** How many documents' values a query holds at a time. */
const BATCH_SIZE = 4096;
const EVERY_MATCH = { rewrite: { method: "constant_score" } } as const;

type ValuesOf = (store: Shard, doc: number) => readonly Held[];

/**
 * A field whose values are computed for each document that a search looks at. `plain` is the mapped
 * field of the same type, whose formats and queries it borrows.
 */
export function runtimeField(plain: Field, type: RuntimeType, valuesOf: ValuesOf): Field {
  const points = (store: Shard, doc: number): GeoPoint[] =>
    (valuesOf(store, doc) as GeoPoint[]).map(quantize);
  const keys = (store: Shard, doc: number): Key[] =>
    plain.hasCoordinates
      ? points(store, doc).map(({ lat, lon }) => `${doubleToString(lat)}, ${doubleToString(lon)}`)
      : [...(valuesOf(store, doc) as Key[])];
  const { holds, order, format, unsortable } = { ...plain.docValues!, ...type.sorting };
  const isFloating = order?.isWhole === false;
  const spelt = (store: Shard, doc: number): string[] => {
    const writer = format({ now: 0 });
    return keys(store, doc).map((key) => writer.text(key, isFloating));
  };
  const forScripts = (store: Shard, doc: number): readonly unknown[] => {
    if (type.inScripts === "geo_point") return points(store, doc);
    if (type.inScripts === "boolean") return keys(store, doc).map(Boolean);
    return type.inScripts === "string" ? spelt(store, doc) : keys(store, doc);
  };
  const docValues: DocValues = {
    ...{ holds, order, format, unsortable },
    isComputed: true,
    of: ({ store }, doc) => keys(store, doc),
    forScripts: ({ store }) =>
      ({ type: type.inScripts, values: (doc: number) => forScripts(store, doc) }) as ScriptField,
  };
  const field: Field = {
    ...plain,
    docValues,
    indexed: spelt,
    computedFetcher(pattern) {
      if (plain.hasCoordinates) {
        const fetch = plain.fetcher(pattern);
        const asJson = ({ lat, lon }: GeoPoint): JsonObject =>
          JsonObject.of({ lat: jsonDouble(lat), lon: jsonDouble(lon) });
        return ({ store }, doc) => fetch((valuesOf(store, doc) as GeoPoint[]).map(asJson));
      }
      const writer = format({ pattern, now: 0 });
      return ({ store }, doc) => keys(store, doc).map((key) => writer.json(key, isFloating));
    },
  };

  const own = queriesOf(plain);
  const computed = (inner: Primitive): Primitive =>
    new ComputedPrimitive(inner, (draft, store, doc) => {
      for (const value of valuesOf(store, doc)) type.write(draft, plain.name, value);
    });
  const lifted = <Arguments extends unknown[]>(
    build: ((...given: Arguments) => Primitive) | undefined,
  ): typeof build => build && ((...given) => computed(build(...given)));
  const { range, prefix, wildcard, regexp, fuzzy, distances } = own;
  const queries: FieldQueries = {
    hint: own.hint,
    computed,
    exists: () => computed(own.exists()),
    term: lifted(own.term),
    termIgnoringCase: lifted(own.termIgnoringCase),
    terms: lifted(own.terms),
    distances:
      distances &&
      ((origin, context) => {
        if (plain.hasCoordinates) {
          throw shardError(`A decay cannot use the runtime [${plain.type}] field [${plain.name}]`);
        }
        // To the real server, even a date is a plain number here.
        const centre = plainNumber(requiredOrigin(origin));
        const from = (key: Key): number => Math.abs(Number(key) - centre);
        return { parse: plainNumber, of: (doc) => keys(context.view.shard, doc).map(from) };
      }),
    range: lifted(
      range && ((ends, at) => range({ ...ends, upper: ends.upper ?? type.openEnd }, at)),
    ),
    prefix:
      prefix && ((text, given, at) => computed(prefix(text, { ...given, ...EVERY_MATCH }, at))),
    wildcard:
      wildcard && ((text, given, at) => computed(wildcard(text, { ...given, ...EVERY_MATCH }, at))),
    regexp:
      regexp && ((text, given, at) => computed(regexp(text, { ...given, ...EVERY_MATCH }, at))),
    fuzzy: fuzzy && ((text, given, at) => computed(fuzzy(text, { ...given, ...EVERY_MATCH }, at))),
  };
  return withQueries(field, queries);
}

type Fill = (draft: MappedDraft, store: Shard, doc: number) => void;

/** Runs a mapped field's query on computed values, and only for the documents that it is asked about. */
class ComputedPrimitive extends DocSetPrimitive implements Seeker {
  constructor(
    private readonly inner: Primitive,
    fill: Fill,
  ) {
    super({
      key: () => `computed(${inner.key})`,
      describe: () => inner.describe(),
      find: (shard) => matching(inner, fill, shard, shard.liveDocs()),
      among: (shard, docs) => matching(inner, fill, shard, docs),
      cost: () => Infinity,
      isCacheable: false,
      runsCode: true,
    });
  }

  seeks(highlighting?: Highlighting): Seeking[] {
    return soughtBy(this.inner, highlighting);
  }
}

function matching(inner: Primitive, fill: Fill, store: Shard, docs: Uint32Array): Uint32Array {
  const kept: number[] = [];
  const primitive = inner.rewrite();
  for (let start = 0; start < docs.length; start += BATCH_SIZE) {
    checkInterrupt();
    const batch = docs.subarray(start, start + BATCH_SIZE);
    const scratch = new Shard();
    batch.forEach((doc, at) => {
      const draft = new MappedDraft();
      fill(draft, store, doc);
      scratch.put({ id: String(at), version: 1, seqNo: at, source: "" }, [draft]);
    });
    const found = primitive.weight(new ShardView(scratch), 1).matches().toArray();
    for (const at of found) kept.push(batch[at]);
  }
  return Uint32Array.from(kept);
}
