import { illegalArgument } from "../../errors";
import type { Index } from "../../indices/contracts";
import { doubleToString } from "../../json";
import type { Field } from "../../mapping/field";
import { compareTerms, gallop } from "../../store";
import type { SearchShard } from "../search-shard";
import { type Key, type KeyRows, keyRowsOf, type NumberRows, numberRowsOf } from "./rows";
import { keysOfNumbers } from "./number-keys";

/** `_seq_no`, which can be sorted and aggregated though no mapping lists it. */
interface SequenceField {
  readonly kind: "sequence";
  readonly name: "_seq_no";
  readonly type: "long";
}

/** A field whose values can be read by document. */
export type ValueField = Field | SequenceField;

const SEQUENCE: SequenceField = { kind: "sequence", name: "_seq_no", type: "long" };
const UNREADABLE_METADATA = new Set([
  "_version",
  "_source",
  "_routing",
  "_ignored",
  "_field_names",
]);

/** `undefined` if the field is unmapped. Throws if it has no doc values. */
export function valueField(index: Index, name: string): ValueField | undefined {
  if (name === SEQUENCE.name) return SEQUENCE;
  if (UNREADABLE_METADATA.has(name)) {
    throw illegalArgument(`The metadata field [${name}] cannot be sorted or aggregated`);
  }
  const field = index.mapping.field(name);
  if (!field || field.kind === "id" || field.kind === "constant") return field;
  if (field.kind === "text" ? field.hasFielddata : field.hasDocValues) return field;
  if (field.kind !== "text") {
    throw illegalArgument(`[${name}] cannot be sorted or aggregated, as it has no doc values`, {
      hint: "Map the field with `doc_values: true`.",
    });
  }
  const exact = index.mapping
    .fieldNames(`${name}.*`)
    .find((each) => index.mapping.field(each)?.kind === "keyword");
  throw illegalArgument(`[${name}] is a text field, which cannot be sorted or aggregated`, {
    hint: exact
      ? `Use \`${exact}\`, which holds each value whole.`
      : "Give it a `keyword` multi-field, or set `fielddata: true` to use its separate words.",
  });
}

export function isNumeric({ kind }: ValueField): boolean {
  return kind === "number" || kind === "date" || kind === "boolean" || kind === "sequence";
}

export function isFloating(field: ValueField): boolean {
  return field.kind === "number" && !field.isInteger;
}

/** One document's values in rising order: numbers for a numeric field, and otherwise terms. */
export function valuesOf({ index, store }: SearchShard, field: ValueField, doc: number): Key[] {
  switch (field.kind) {
    case "number":
    case "date":
      return store.numbers(field.name)?.valuesOf(doc) ?? [];
    case "sequence":
      return [store.document(doc).seqNo];
    case "id":
      return [store.id(doc)];
    case "constant":
      // The real server gives the index's name for a `constant_keyword` too.
      return [index.name];
    case "geo_point": {
      const numbers = store.numbers(field.name)?.valuesOf(doc) ?? [];
      const points = numbers.flatMap((lat, at) =>
        at % 2 === 0 ? [[Number(lat), Number(numbers[at + 1])]] : [],
      );
      // Lucene orders them by their encoding, in which western longitudes follow eastern ones.
      const eastward = (lon: number): number => (lon < 0 ? lon + 360 : lon);
      points.sort((left, right) => left[0] - right[0] || eastward(left[1]) - eastward(right[1]));
      return points.map((point) => point.map(doubleToString).join(", "));
    }
    default: {
      const terms = store.terms(field.name);
      if (!terms) return [];
      const ids = new Set(terms.tokens.subarray(terms.ranges.start(doc), terms.ranges.end(doc)));
      const texts = Array.from(ids, (id) => terms.dictionary.text(id)).sort(compareTerms);
      return field.kind === "boolean" ? texts.map((text) => Number(text === "T")) : texts;
    }
  }
}

/** The values of a numeric field. `docs` must be in rising order. */
export function numberRows(shard: SearchShard, field: ValueField, docs: Uint32Array): NumberRows {
  const column = shard.store.numbers(field.name);
  if (!column) return numberRowsOf(docs, (doc) => valuesOf(shard, field, doc) as number[]);
  const { offsets, docLimit } = column.ranges.state;
  const exact = column.fitsDoubles ? undefined : column.exact.bind(column);
  return { rows: below(docs, docLimit), offsets, values: column.values, exact };
}

/** The distinct values of any field. `docs` must be in rising order. */
export function keyRows(shard: SearchShard, field: ValueField, docs: Uint32Array): KeyRows {
  if (field.kind === "number" || field.kind === "date") {
    return keysOfNumbers(numberRows(shard, field, docs));
  }
  const terms = shard.store.terms(field.name);
  if (!terms || terms.state.countsFrequency) {
    return keyRowsOf(docs, (doc) => valuesOf(shard, field, doc));
  }
  const { dictionary, ranges, tokens: ids } = terms;
  const shared = { rows: below(docs, ranges.state.docLimit), offsets: ranges.state.offsets, ids };
  if (field.kind === "boolean") {
    return { ...shared, size: dictionary.size, key: (id) => Number(dictionary.text(id) === "T") };
  }
  return { ...shared, size: dictionary.size, key: (id) => dictionary.text(id), dictionary };
}

function below(docs: Uint32Array, limit: number): Uint32Array {
  const isAllBelow = docs.length === 0 || docs[docs.length - 1] < limit;
  return isAllBelow ? docs : docs.subarray(0, gallop(docs, limit, 0, docs.length));
}
