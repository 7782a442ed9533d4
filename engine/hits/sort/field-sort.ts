import {
  didYouMean,
  type EngineError,
  illegalArgument,
  type Place,
  unsupported,
} from "../../errors";
import type { JsonScalar } from "../../json";
import type { SortOrder } from "../../mapping/field";
import { INT, LONG, NANOSECONDS, type NumberOrder } from "../../mapping/values/number-order";
import { narrowed, TERM_FORMAT } from "../../mapping/values/value-format";
import { kinds, optional, type Parameter, type Values } from "../../parameters";
import { placing, shardError } from "../../queries/failures";
import { conventions } from "../../runtime";
import type { SearchShard } from "../../shards/search-shard";
import { finest, numberRows, valueField, type ValueField } from "../../shards/doc-values";
import type { Key } from "../../shards/rows";
import { afterInt, extremeColumn, IN_NANOS, missingNumber, orderNamed } from "./number-sort";
import {
  afterNumber,
  modeOf,
  nestingOf,
  pick,
  requireNumbers,
  signOf,
  SORT_OPTIONS,
  valuesReader,
} from "./sort-options";
import { type ShardSort, type SortRule, valueColumn } from "./sort-rule";
import { rankColumn } from "./term-sort";

type FieldSortParameters = typeof SORT_OPTIONS & {
  readonly missing: Parameter<JsonScalar>;
  readonly unmapped_type: Parameter<string | undefined>;
  readonly format: Parameter<string | undefined>;
  readonly numeric_type: Parameter<string | undefined>;
};

export const FIELD_SORT_PARAMETERS: FieldSortParameters = {
  ...SORT_OPTIONS,
  missing: optional(
    kinds.scalar,
    "`_last`, `_first`, or a value for documents with none.",
    "_last",
  ),
  unmapped_type: optional(kinds.string, "The type to assume in an index that lacks the field."),
  format: optional(kinds.string, "The date format of the sort values, and of `search_after`."),
  numeric_type: optional(
    kinds.choice<string>("long", "double", "date", "date_nanos", "unsigned_long"),
    "Compares the numbers as this type, where indices map them differently.",
  ),
};

type FieldSort = Values<FieldSortParameters>;

export function fieldSort(name: string, options: FieldSort, place?: Place): SortRule {
  const rule: SortRule = {
    by: name,
    sign: signOf(options),
    isMissingFirst: options.missing === "_first",
    castTo: options.numeric_type,
    bind: (shard, isTopLevel = false) =>
      placing(place, () => bindField(shard, rule, options, isTopLevel)),
  };
  return rule;
}

function bindField(
  shard: SearchShard,
  rule: SortRule,
  options: FieldSort,
  isTopLevel: boolean,
): ShardSort {
  const mapped = valueField(shard.index, rule.by);
  const field = options.numeric_type === "date" ? mapped : finest(mapped);
  const nestedPath = shard.index.mapping.field(rule.by)?.nestedPath;
  if (nestedPath && !nestingOf(options) && conventions().needsNestedSort && isTopLevel) {
    throw shardError(`[${rule.by}] is inside the nested object [${nestedPath}]`, {
      hint: `Add {"nested": {"path": "${nestedPath}"}} to the sort.`,
    });
  }
  const typeName = field?.type ?? options.unmapped_type;
  if (typeName === undefined) {
    throw shardError(
      `[${rule.by}] is not mapped in [${shard.index.name}], so it cannot be sorted`,
      {
        hint:
          didYouMean(rule.by, shard.index.mapping.fieldNames("*")) ??
          "To allow that, give an `unmapped_type`.",
      },
    );
  }
  const { mapping } = shard.index;
  const own = field ? (field.docValues.order ?? "terms") : orderNamed(mapping, typeName);
  if (!own || field?.docValues.unsortable) {
    throw illegalArgument(
      `[${rule.by}] is a [${typeName}] field, which cannot be sorted`,
      field?.docValues.unsortable,
    );
  }
  if (field?.docValues.holds === "opaque") throw unsupported(`sorting by a [${typeName}] field`);
  if (own !== "terms") {
    const cast = options.numeric_type;
    const order = (cast === IN_NANOS && own.inNanos) || (cast && orderNamed(mapping, cast)) || own;
    const sort = bindNumbers(shard, field, order as NumberOrder, rule, options);
    return options.format === undefined
      ? sort
      : formatted(sort, shard, field, order, options.format);
  }
  if (options.format !== undefined) throw notADate(rule.by);
  requireNumbers(options.mode, `[${rule.by}]`);
  if (options.numeric_type)
    throw shardError(`[numeric_type] needs numbers, but [${rule.by}] holds text`);
  return bindTerms(shard, field, rule, options);
}

function notADate(name: string): EngineError {
  return illegalArgument(`A sort's [format] is for dates, and [${name}] holds none`);
}

/** The same sort, with its values written and read as dates. */
function formatted(
  sort: ShardSort,
  { environment: { now } }: SearchShard,
  field: ValueField | undefined,
  order: SortOrder,
  pattern: string,
): ShardSort {
  if (field && !field.dateFormat) throw notADate(field.name);
  const format = field?.docValues.format({ pattern, now });
  const scale = order === NANOSECONDS ? 1_000_000n : 1n;
  return {
    ...sort,
    json: (value) =>
      format && value !== LONG.lowest && value !== LONG.highest
        ? format.text(narrowed(BigInt(value) / scale), false)
        : null,
    parse: (after) =>
      format && typeof after === "string"
        ? narrowed(BigInt(format.parse(after)) * scale)
        : sort.parse(after),
  };
}

function bindNumbers(
  shard: SearchShard,
  field: ValueField | undefined,
  type: NumberOrder,
  { sign }: SortRule,
  options: FieldSort,
): ShardSort {
  const mode = modeOf(options);
  const missing = missingNumber(options.missing, type, sign);
  const read = valuesReader(shard, options, (doc) => field?.docValues.of(shard, doc) ?? []);
  const isStored =
    !nestingOf(options) && !options.numeric_type && (mode === "min" || mode === "max");
  const valueOf = (doc: number): Key => {
    const values = read(doc).map(type.convert);
    const value = pick(values, mode, type.isWhole);
    return value === undefined ? missing : type === NANOSECONDS ? value : type.convert(value);
  };
  return {
    column: ({ docs }) =>
      field && isStored
        ? extremeColumn(numberRows(shard, field, docs), docs.length, mode === "min", sign, missing)
        : valueColumn(docs, sign, valueOf),
    json: type.json,
    parse(after) {
      const isWord = conventions().takesBooleansAfter && /^(true|false)$/.test(String(after));
      if (field && isWord) return field.docValues.format(shard.environment).parse(String(after));
      if (type === INT) return afterInt(after);
      const value =
        field?.dateFormat && typeof after === "string" && !/^-?\d{10,}$/.test(after)
          ? field.docValues.format(shard.environment).parse(after)
          : afterNumber(after);
      // A fraction is rounded down in a string, but cut off in a number.
      const isFloored = type.isWhole && typeof after === "string" && typeof value === "number";
      return type === NANOSECONDS ? value : type.convert(isFloored ? Math.floor(value) : value);
    },
  };
}

function bindTerms(
  shard: SearchShard,
  field: ValueField | undefined,
  rule: SortRule,
  options: FieldSort,
): ShardSort {
  const mode = modeOf(options);
  const format = field ? field.docValues.format(shard.environment) : TERM_FORMAT;
  const given = String(options.missing);
  const missing = given === "_first" || given === "_last" ? null : String(format.parse(given));
  const terms =
    field && !field.docValues.isComputed && !nestingOf(options)
      ? shard.store.terms(field.name)
      : undefined;
  const read = valuesReader(shard, options, (doc) => field?.docValues.of(shard, doc) ?? []);
  return {
    isText: true,
    column: ({ docs }) =>
      terms
        ? rankColumn(terms, docs, mode === "min", rule, missing)
        : valueColumn(docs, rule.sign, (doc) => pick(read(doc), mode, false) ?? missing),
    json: (value) => format.text(value, false),
    parse: (after) => format.parse(String(after)),
  };
}
