// The sources of a `composite` aggregation: each gives one part of a bucket's key.
import { badRequest, Fault, illegalArgument, unsupported } from "../../errors";
import { MAX_ZOOM, parseTile } from "../../geo/geotile";
import { tileGrid } from "../../geo/grids/grid";
import { isNumber, type JsonScalar } from "../../json";
import { jsonLong, parseNumber } from "../../mapping/values/value-format";
import {
  kinds,
  optional,
  type ParameterTable,
  required,
  type ValueKind,
  type Values,
} from "../../parameters";
import { sidesKind } from "../../queries/types/geo/geo-bounding-box";
import { conventions } from "../../runtime";
import type { Matches } from "../../shards/matches";
import { extentOf, keysOfRounded } from "../../shards/number-keys";
import { type Key, type KeyRows, keyRowsOf, sequence } from "../../shards/rows";
import type { AggregationContext } from "../aggregation";
import { bucketStarts } from "../buckets/date-histogram";
import {
  checkOneInterval,
  DATE_INTERVAL_PARAMETERS,
  type DateInterval,
  roundingOf,
} from "../buckets/date-intervals";
import { intervalKind } from "../buckets/histogram";
import { GeoSource } from "../geo/geo-source";
import { between, cellsOf } from "../geo/grids";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { DATE_SOURCES, NUMERIC_SOURCES, TERM_SOURCES, ValueSource } from "../value-source";

/** How one source's keys are found, written, and read back from `after`. */
export interface KeyPart {
  keys(matches: Matches): KeyRows;
  print(key: Key): unknown;
  parse(after: JsonScalar): Key;
}

export interface Source {
  readonly name: string;
  readonly sign: 1 | -1;
  /** Where documents without a value come: -1 is first. Absent if they are left out. */
  readonly missingSide: 1 | -1 | undefined;
  /** Present for a `date_histogram`. */
  readonly dateInterval?: DateInterval;
  prepare(context: AggregationContext): KeyPart;
}

const { field, script, value_type } = sourceParameters();

const SHARED = {
  field,
  script,
  value_type,
  order: optional(kinds.choice("asc", "desc"), "The direction of this part of the key.", "asc"),
  missing_bucket: optional(kinds.boolean, "Gives documents without a value the key null.", false),
  missing_order: optional(
    kinds.choice("default", "first", "last"),
    "Where the null key comes. By default, it is the least.",
    "default",
  ),
};

type Settings<Table extends ParameterTable> = Values<Table> &
  Values<typeof SHARED> & { missing: undefined };

function sourceKind<Table extends ParameterTable>(
  type: string,
  own: Table,
  define: (values: Settings<Table>) => Pick<Source, "prepare" | "dateInterval">,
): ValueKind<Omit<Source, "name">> {
  const table = kinds.objectOf(
    { ...SHARED, ...own },
    { feature: `aggregation:${type}`, errorType: Fault.badMember },
  );
  return kinds.refine(table, (read) => {
    const values = read as Settings<Table>;
    const { order, missing_bucket: hasMissing, missing_order: side } = values;
    const sign = order === "asc" ? 1 : -1;
    const { prepare, dateInterval } = define(values);
    const isFirst = side === "default" ? sign > 0 : side === "first";
    return {
      sign,
      missingSide: hasMissing ? (isFirst ? -1 : 1) : undefined,
      dateInterval,
      prepare(context) {
        checkSource(values);
        if (hasMissing || side === "default") return prepare(context);
        throw illegalArgument("[missing_order] needs [missing_bucket] to be true");
      },
    };
  });
}

/** Without a `format` of the source's own, dates are milliseconds. */
function longPart(source: ValueSource, pattern: string | undefined): Omit<KeyPart, "keys"> {
  const isRaw = source.format.isRaw || (pattern === undefined && source.field?.type !== "boolean");
  return {
    print: (key) => (isRaw ? jsonLong(key) : source.format.json(key, false)),
    parse(after) {
      if (!isRaw && String(after).startsWith("now"))
        throw badRequest(Fault.unreadable, "[after] cannot refer to [now]");
      const key = isRaw ? parseNumber(String(after)) : source.format.parse(String(after));
      return typeof key === "number" ? Math.floor(key) : key;
    },
  };
}

function doublePart({ format }: ValueSource): Omit<KeyPart, "keys"> {
  return {
    print: (key) => format.json(key, true),
    parse: (after) => Number(isNumber(after) ? String(after) : format.parse(String(after))),
  };
}

/** On a server that counts each number, the keys with their repeats, if a document can have any. */
function repeatedKeys(
  source: ValueSource,
  matches: Matches,
  round: (value: number) => number = Number,
): KeyRows | undefined {
  if (!source.isNumeric || !conventions().repeatsCompositeNumbers) return undefined;
  const { rows, offsets, values, exact } = source.numbers(matches);
  if (exact || rows.every((row) => offsets[row + 1] - offsets[row] < 2)) return undefined;
  const keys: number[] = [];
  const starts = new Uint32Array(rows.length + 1);
  rows.forEach((row, at) => {
    for (const value of values.subarray(offsets[row], offsets[row + 1])) keys.push(round(value));
    starts[at + 1] = keys.length;
  });
  const distinct = keyRowsOf(sequence(keys.length), (at) => [keys[at]]);
  return { ...distinct, rows: sequence(rows.length), offsets: starts };
}

const terms = sourceKind("terms", {}, (values) => ({
  prepare(context) {
    const source = new ValueSource(values, { ...context, type: "terms" }, TERM_SOURCES);
    const keys = (matches: Matches): KeyRows =>
      repeatedKeys(source, matches) ?? source.keys(matches);
    if (source.isFloating) return { keys, ...doublePart(source) };
    if (source.isNumeric) return { keys, ...longPart(source, undefined) };
    return {
      keys,
      print: (key) => source.format.text(key, false),
      parse(after) {
        if (typeof after === "string") return source.format.parse(after);
        throw illegalArgument(`[after] must hold a string for [${values.field}], not [${after}]`);
      },
    };
  },
}));

const histogram = sourceKind(
  "histogram",
  { interval: required(intervalKind, "The width of a bucket.") },
  (values) => ({
    prepare(context) {
      const source = new ValueSource(values, context, NUMERIC_SOURCES);
      const round = (value: number): number =>
        Math.floor(value / values.interval) * values.interval + 0;
      return {
        keys: (matches) =>
          repeatedKeys(source, matches, round) ?? keysOfRounded(source.numbers(matches), round),
        ...doublePart(source),
      };
    },
  }),
);

const dateHistogram = sourceKind(
  "date_histogram",
  { ...DATE_INTERVAL_PARAMETERS, format: formatParameter },
  (values) => {
    checkOneInterval(values);
    return {
      dateInterval: values,
      prepare(context) {
        const rounding = roundingOf(values, context.name);
        const source = new ValueSource(values, context, DATE_SOURCES);
        return {
          keys(matches) {
            const numbers = source.numbers(matches);
            return (
              repeatedKeys(source, matches, rounding.round) ??
              bucketStarts(numbers, extentOf(numbers), rounding)
            );
          },
          ...longPart(source, values.format),
        };
      },
    };
  },
);

const tiles = sourceKind(
  "geotile_grid",
  {
    precision: optional(between(0, MAX_ZOOM), "The zoom, 0 to 29.", 7),
    bounds: optional(sidesKind, "Keeps to a box, written as for `geo_bounding_box`."),
  },
  (values) => ({
    prepare(context) {
      if (values.script) throw unsupported("[script] in a [geotile_grid] source");
      const source = new GeoSource(values, context, { takesShapes: true });
      const cells = cellsOf(tileGrid(values.precision), values.bounds);
      return {
        keys: ({ shard, docs }) =>
          shard.guard(() =>
            keyRowsOf(docs, (doc) =>
              cells(source.of(shard, doc), source.holdsShapes(shard)).map(sortableTile),
            ),
          ),
        print: (key) => String(key).split("/").map(Number).join("/"),
        parse: (after) => sortableTile(String(after)),
      };
    },
  }),
);

/** A tile's key, spelt so that its numbers sort as text. */
function sortableTile(key: string): string {
  const { zoom, x, y } = parseTile(key);
  return [zoom, x, y].map((each) => String(each).padStart(9, "0")).join("/");
}

const typesKind = kinds.objectOf({
  terms: optional(terms, "Each value of a field."),
  histogram: optional(histogram, "Steps of equal width over a number."),
  date_histogram: optional(dateHistogram, "Days, months or other stretches of time."),
  geotile_grid: optional(tiles, "The map tiles that hold a place."),
});

const namedSource: ValueKind<Source> = {
  shape: { kind: "named", item: typesKind.shape },
  read(value, reading) {
    const [first, second] = kinds.object.read(value, reading);
    const types =
      first &&
      Object.values(typesKind.read(first[1], { ...reading, errorType: Fault.malformed })).filter(
        (each) => each !== undefined,
      );
    if (!second && types?.length === 1) return { name: first[0], ...types[0] };
    throw badRequest(
      Fault.malformed,
      "Each of [sources] must have one name, and one type under it",
      {
        place: reading.place,
        hint: 'For example: {"brand": {"terms": {"field": "brand"}}}.',
      },
    );
  },
};

export const sourcesKind: ValueKind<Source[]> = kinds.refine(
  kinds.oneOrMany(namedSource),
  (sources, { place }) => {
    const names = new Set(sources.map(({ name }) => name));
    if (sources.length > 0 && names.size === sources.length) return sources;
    const reason = "[sources] must list at least one source, each with a name of its own";
    throw badRequest(Fault.badMember, reason, { place });
  },
);
