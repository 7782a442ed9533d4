import { unsupported } from "../errors";
import type { Bound, Field, FieldBase } from "../mapping/field";
import { type DocValues, termsOf } from "../mapping/values/doc-values";
import { instantFormat, numberFormat } from "../mapping/values/value-format";
import { hasValue } from "../queries/fields/exists";
import { type Range, withQueries } from "../queries/fields/field-queries";
import { checkSearchable } from "../queries/fields/lookup";
import { EMPTY_RANGE } from "../queries/fields/range";
import { boosted, DocSetPrimitive, type Primitive } from "../queries/primitives";
import { rangeSelector } from "../queries/primitives/term-selector";
import { docsWithAny, NO_DOCS } from "../queries/primitives/term-set";
import type { QueryContext } from "../queries/query";
import type { Scale } from "./range-scales";
import { backwards, digitsOf, type Ends, fetched, storedRange } from "./range-values";
import { levelByLevel } from "./source-values";
import { stringValues } from "./term-values";

export function rangeField(base: FieldBase, scale: Scale): Field {
  const field: Field = {
    ...base,
    docValues: base.hasDocValues ? rangeValues(base, scale) : undefined,
    fetcher: (format) => (found) =>
      found
        .flatMap(levelByLevel)
        .flatMap((value) => (value === null ? [] : fetched(value, scale, format))),
    stored: (value) => storedRange(value, scale),
    indexed: (shard, doc) =>
      termsOf(shard, base.name, doc).map((term) => {
        const halves = [term.slice(0, term.length / 2), term.slice(term.length / 2)];
        return halves
          .map((digits) => (scale.shown ?? scale.spelt)(BigInt(`0x${digits}`)))
          .join(" to ");
      }),
  };
  const range = (sought: Range, { now }: QueryContext): Primitive => {
    // Here, doc values cannot stand in for the index.
    checkSearchable({ ...base, hasDocValues: false });
    const ends = soughtEnds(sought, scale, now);
    return ends ? lyingTo(base, scale, ends, sought.relation) : EMPTY_RANGE;
  };
  return withQueries(field, {
    exists: () => hasValue(base),
    term(value, context) {
      const bound = { value, isInclusive: true };
      return boosted(range({ lower: bound, upper: bound }, context), base.boost);
    },
    range,
  });
}

/** The real server packs all of a document's ranges into one value, whose bytes mean little. */
function rangeValues(base: FieldBase, scale: Scale): DocValues {
  const refuse = (): never => {
    throw unsupported(`reading the bytes in which [${base.name}] keeps its ranges`);
  };
  const packed = stringValues(
    base,
    ({ store }, doc) => {
      const terms = termsOf(store, base.name, doc);
      return terms.length === 0 ? [] : [terms.sort().join()];
    },
    { isRaw: true, json: refuse, text: refuse, parse: refuse },
  );
  return { ...packed, holds: "opaque", spans: scale.blocks ? undefined : spansOf(base, scale) };
}

function spansOf({ name }: FieldBase, scale: Scale): DocValues["spans"] {
  const { dateFormat } = scale;
  const valueOf = (digits: string): number => {
    const value = Number(scale.spelt(BigInt(`0x${digits}`)));
    return Math.abs(value) === 2 ** 63 ? value * Infinity : value;
  };
  return {
    kind: dateFormat ? "dates" : "numbers",
    of: ({ store }, doc) =>
      termsOf(store, name, doc).map((term) => [
        valueOf(term.slice(0, term.length / 2)),
        valueOf(term.slice(term.length / 2)),
      ]),
    format: (options) =>
      dateFormat ? instantFormat(dateFormat, options) : numberFormat(options.pattern),
  };
}

/** `undefined` if nothing lies between the ends. */
function soughtEnds(
  { lower, upper, format, zone }: Range,
  scale: Scale,
  now: number,
): Ends | undefined {
  const rankOf = ({ value }: Bound, roundUp: boolean): bigint =>
    scale.sought(value, { format, zone, now, roundUp });
  const from = lower ? rankOf(lower, !lower.isInclusive) : scale.lowest;
  const to = upper ? rankOf(upper, upper.isInclusive) : scale.highest;
  if (from > to) throw backwards([from, to], scale);
  const first = lower?.isInclusive === false ? scale.next(from, 1n) : from;
  const last = upper?.isInclusive === false ? scale.next(to, -1n) : to;
  return first <= last ? [first, last] : undefined;
}

/** The documents with a range that lies in this relation to the ends. */
function lyingTo(
  { name, hasDocValues }: FieldBase,
  scale: Scale,
  [from, to]: Ends,
  relation: Range["relation"] = "intersects",
): Primitive {
  const { lowest, highest, spelt } = scale;
  // The least and greatest first value that such a range can have, and then the same for its last.
  const limits = {
    intersects: [lowest, to, from, highest],
    within: [from, to, from, to],
    contains: [lowest, from, to, highest],
  }[relation].map((rank) => digitsOf(rank, scale));
  const [leastFirst, greatestFirst, leastLast, greatestLast] = limits;
  const starting = rangeSelector(
    { term: leastFirst + leastLast, isInclusive: true },
    { term: greatestFirst + greatestLast, isInclusive: true },
  );
  return new DocSetPrimitive({
    key: () => `ranges${JSON.stringify([name, limits])}`,
    describe: () =>
      hasDocValues
        ? `BinaryDocValuesRangeQuery(fieldName=,from=${spelt(from)},to=${spelt(to)})`
        : `${name}:<ranges:[${spelt(from)} : ${spelt(to)}]>`,
    find(shard) {
      const terms = shard.terms(name);
      if (!terms) return NO_DOCS;
      const ids = Array.from(starting.ids(terms.dictionary)).filter((id) => {
        const last = terms.dictionary.text(id).slice(leastFirst.length);
        return last >= leastLast && last <= greatestLast;
      });
      return docsWithAny(shard, terms, ids);
    },
  });
}
