import { illegalArgument } from "../errors";
import type { Index } from "../indices/contracts";
import { type Field, isTokenized, isUntokenized } from "../mapping/field";
import type { DocValues } from "../mapping/values/doc-values";
import { LONG } from "../mapping/values/number-order";
import { checkFormatOptions, numberFormat } from "../mapping/values/value-format";
import { warnIfDeprecated } from "../parameters";
import { gallop } from "../store";
import type { SearchShard } from "./search-shard";
import { keysOfNumbers } from "./number-keys";
import { type KeyRows, keyRowsOf, type NumberRows, numberRowsOf } from "./rows";

/** A field whose values can be read by document. */
export interface ValueField extends Pick<Field, "name" | "type" | "isIndexed" | "dateFormat"> {
  readonly docValues: DocValues;
}

/** `_seq_no`, which can be sorted and aggregated though no mapping lists it. */
const SEQUENCE: ValueField = {
  name: "_seq_no",
  type: "long",
  isIndexed: false,
  docValues: {
    holds: "numbers",
    order: LONG,
    of: ({ store }, doc) => [store.document(doc).seqNo],
    format(options) {
      checkFormatOptions(SEQUENCE, options, true);
      return numberFormat(options.pattern);
    },
    forScripts: ({ store }) => ({ type: "long", values: (doc) => [store.document(doc).seqNo] }),
  },
};

const UNREADABLE_METADATA = new Set([
  "_id",
  "_version",
  "_source",
  "_routing",
  "_ignored",
  "_field_names",
]);

/** `undefined` if the field is unmapped. Throws if it has no doc values. */
export function valueField(index: Index, name: string): ValueField | undefined {
  if (name === SEQUENCE.name) return SEQUENCE;
  if (name === "_id") warnIfDeprecated("form", "idValues");
  const field = index.mapping.field(name);
  if (UNREADABLE_METADATA.has(name) && !field?.docValues) {
    throw illegalArgument(`The metadata field [${name}] cannot be sorted or aggregated`);
  }
  if (!field || field.docValues) return field as ValueField | undefined;
  if (!isTokenized(field)) {
    throw illegalArgument(`[${name}] cannot be sorted or aggregated, as it has no doc values`, {
      hint: "Map the field with `doc_values: true`.",
    });
  }
  const exact = index.mapping
    .fieldNames(`${name}.*`)
    .find((each) => isUntokenized(index.mapping.field(each)));
  throw illegalArgument(`[${name}] is a text field, which cannot be sorted or aggregated`, {
    hint: exact
      ? `Use \`${exact}\`, which holds each value whole.`
      : "Give it a `keyword` multi-field, or set `fielddata: true` to use its separate words.",
  });
}

export function finest(field: ValueField | undefined): ValueField | undefined {
  return field && { ...field, ...field.docValues.finer };
}

export function isNumeric({ docValues }: ValueField): boolean {
  return docValues.holds === "numbers";
}

export function isFloating({ docValues }: ValueField): boolean {
  return docValues.order?.isWhole === false;
}

/** The values of a numeric field. `docs` must be in rising order. */
export function numberRows(shard: SearchShard, field: ValueField, docs: Uint32Array): NumberRows {
  const column = field.docValues.isComputed ? undefined : shard.store.numbers(field.name);
  if (!column) return numberRowsOf(docs, (doc) => field.docValues.of(shard, doc) as number[]);
  const { offsets, docLimit } = column.ranges.state;
  const exact = column.fitsDoubles ? undefined : column.exact.bind(column);
  return { rows: below(docs, docLimit), offsets, values: column.values, exact };
}

/** The distinct values of any field. `docs` must be in rising order. */
export function keyRows(shard: SearchShard, field: ValueField, docs: Uint32Array): KeyRows {
  const { holds, isColumn, keyOfTerm } = field.docValues;
  if (isColumn) {
    return keysOfNumbers(numberRows(shard, field, docs));
  }
  const terms = field.docValues.isComputed ? undefined : shard.store.terms(field.name);
  if (!terms || holds === "opaque" || terms.state.countsFrequency) {
    return keyRowsOf(docs, (doc) => field.docValues.of(shard, doc));
  }
  const { dictionary, ranges, tokens: ids } = terms;
  const shared = { rows: below(docs, ranges.state.docLimit), offsets: ranges.state.offsets, ids };
  if (keyOfTerm) {
    return { ...shared, size: dictionary.size, key: (id) => keyOfTerm(dictionary.text(id)) };
  }
  return { ...shared, size: dictionary.size, key: (id) => dictionary.text(id), dictionary };
}

function below(docs: Uint32Array, limit: number): Uint32Array {
  const isAllBelow = docs.length === 0 || docs[docs.length - 1] < limit;
  return isAllBelow ? docs : docs.subarray(0, gallop(docs, limit, 0, docs.length));
}
