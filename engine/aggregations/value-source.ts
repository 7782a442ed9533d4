import { DEFAULT_DATE_FORMAT } from "../dates";
import { illegalArgument, unsupported } from "../errors";
import { doubleToString, isNumber, type Json, JsonNumber, printJson } from "../json";
import type { Numeric } from "../mapping/field";
import { placing } from "../queries/failures";
import type { CompiledScript } from "../script/core/script";
import { mergeFailure } from "../search/failures";
import type { Matches } from "../search/matches";
import type { SearchShard } from "../search/search-shard";
import * as docValues from "../search/values/doc-values";
import { keysOfNumbers } from "../search/values/number-keys";
import * as rows from "../search/values/rows";
import * as formats from "../mapping/values/value-format";
import type { AggregationContext } from "./aggregation";
import { executionError } from "./aggregator-set";
import type { SourceSettings } from "./source-parameters";

export type SourceType = "string" | "number" | "date" | "boolean" | "ip" | "geo_point";

export const NUMERIC_SOURCES: readonly SourceType[] = ["number", "date", "boolean"];
export const DATE_SOURCES: readonly SourceType[] = ["date", "number", "boolean"];
export const TERM_SOURCES: readonly SourceType[] = ["string", "ip", ...NUMERIC_SOURCES];
const ALL_SOURCES: readonly SourceType[] = [...TERM_SOURCES, "geo_point"];

const FLOATING_TYPES = new Set(["double", "float", "number", "numeric"]);

/** An aggregation's values: a field's, a script's, or the `missing` one. */
export class ValueSource {
  readonly type: SourceType;
  readonly isFloating: boolean;
  readonly format: formats.ValueFormat;
  /** The field as the first index that has it maps it. */
  readonly field: docValues.ValueField | undefined;
  private readonly fields: Map<SearchShard, docValues.ValueField> = new Map();
  private readonly script: CompiledScript | undefined;
  readonly missing: rows.Key | undefined;
  /** Whether a numeric field is read as text. */
  private readonly isSpelt: boolean;

  /** `accepted` starts with the type that values have when nothing else says. */
  constructor(
    private readonly settings: SourceSettings,
    context: AggregationContext,
    accepted: readonly SourceType[],
  ) {
    const { field: name, script, missing, value_type: hint } = settings;
    for (const shard of name === undefined ? [] : context.shards) {
      const resolve = (): void => this.resolve(shard, name!, context, accepted);
      shard.guard(() => placing(context.placeOf("field"), resolve));
    }
    const fields = [...this.fields.values()];
    if (new Set(fields.map(docValues.isNumeric)).size > 1) {
      throw mergeFailure(500, `[${name}] holds numbers in one index and text in another`);
    }
    this.field = fields[0];
    this.type = hint ? typeOfHint(hint) : this.field ? typeOfField(this.field) : accepted[0];
    if (!accepted.includes(this.type)) {
      throw illegalArgument(`A [${context.type}] aggregation cannot use values of type [${hint}]`);
    }
    this.isSpelt = !this.isNumeric && fields.some(docValues.isNumeric);
    this.format = placing(context.placeOf("format"), () => this.chooseFormat(context.now));
    this.script = script && context.shards[0].compile(script, "aggregation");
    this.missing = placing(context.placeOf("missing"), () =>
      missing === undefined ? undefined : this.format.parse(String(missing)),
    );
    const isScriptFloating = hint === undefined ? this.type === "number" : FLOATING_TYPES.has(hint);
    this.isFloating =
      this.isNumeric &&
      ((script ? isScriptFloating : fields.some(docValues.isFloating)) ||
        (typeof this.missing === "number" && !Number.isInteger(this.missing)));
  }

  get isNumeric(): boolean {
    return NUMERIC_SOURCES.includes(this.type);
  }

  /** Only for a numeric source. */
  numbers(matches: Matches): rows.NumberRows {
    const { shard, docs } = matches;
    const { missing } = this;
    const field = this.storedField(shard);
    const stored = field && docValues.numberRows(shard, field, docs);
    if (stored && missing === undefined) return stored;
    if (stored && !stored.exact && typeof missing === "number") {
      return rows.filled(stored, stored.values, Float64Array, docs.length, missing);
    }
    return shard.guard(() =>
      rows.numberRowsOf(docs, (doc) => this.read(matches, doc) as Numeric[]),
    );
  }

  keys(matches: Matches): rows.KeyRows {
    const { shard, docs } = matches;
    const { missing } = this;
    const field = this.storedField(shard);
    if (field && missing === undefined) return docValues.keyRows(shard, field, docs);
    if (this.isNumeric) return keysOfNumbers(this.numbers(matches));
    const stored = field?.kind === "keyword" ? docValues.keyRows(shard, field, docs) : undefined;
    if (stored?.dictionary && missing !== undefined) {
      const known = stored.dictionary.find(String(missing));
      const filler = known < 0 ? stored.size : known;
      const { values: ids, ...copy } = rows.filled(
        stored,
        stored.ids,
        Uint32Array,
        docs.length,
        filler,
      );
      const key = (id: number): rows.Key => (id === filler ? missing : stored.key(id));
      return { ...copy, ids, size: stored.size + 1, key };
    }
    return shard.guard(() => rows.keyRowsOf(docs, (doc) => this.read(matches, doc)));
  }

  /** Where the values lie, for counting them. */
  extents(matches: Matches): rows.Rows {
    if (this.isNumeric && this.type !== "boolean") return this.numbers(matches);
    if (!this.script) return this.keys(matches);
    const blanks = (doc: number): number[] => this.read(matches, doc).map(() => 0);
    return matches.shard.guard(() => rows.numberRowsOf(matches.docs, blanks));
  }

  /** The shard's field, if its values can be used as they are stored. */
  storedField(shard: SearchShard): docValues.ValueField | undefined {
    return this.script || this.isSpelt ? undefined : this.fields.get(shard);
  }

  private read({ shard, scoreOf }: Matches, doc: number): rows.Key[] {
    const { script, missing } = this;
    const field = this.fields.get(shard);
    const run = (value?: Json): rows.Key[] => {
      const score = script!.usesScore ? scoreOf(doc) : undefined;
      const result = script!.run({ documents: shard.documents, doc, score, value });
      const items = Array.isArray(result) ? result : [result];
      return items.filter((item) => item !== null).map((item) => this.keyOf(item));
    };
    let values: rows.Key[] = [];
    if (field) {
      values = docValues.valuesOf(shard, field, doc);
      if (this.isSpelt) values = values.map((value) => spelt(value, docValues.isFloating(field)));
      if (script) values = values.flatMap((value) => run(this.scriptValue(value)));
    } else if (this.settings.field === undefined) {
      values = run();
    }
    return values.length === 0 && missing !== undefined ? [missing] : values;
  }

  private scriptValue(value: rows.Key): Json {
    return typeof value === "string" ? value : new JsonNumber(spelt(value, this.isFloating));
  }

  private keyOf(result: Json): rows.Key {
    if (!this.isNumeric) return typeof result === "string" ? result : printJson(result);
    if (typeof result === "boolean") return Number(result);
    if (typeof result === "string" && /^\d{4}-.*T/.test(result)) return Date.parse(result);
    if (!isNumber(result)) {
      throw executionError(`The script must return numbers, but gave ${printJson(result)}`);
    }
    const value = typeof result === "number" ? result : formats.parseNumber(result.text);
    if (this.isFloating) return Number(value);
    return typeof value === "number" ? Math.trunc(value) : value;
  }

  private resolve(
    shard: SearchShard,
    name: string,
    context: AggregationContext,
    accepted: readonly SourceType[],
  ): void {
    const field = docValues.valueField(shard.index, name);
    if (!field) return;
    const hint = this.settings.value_type;
    const needsNumbers = hint !== undefined && NUMERIC_SOURCES.includes(typeOfHint(hint));
    if (!accepted.includes(typeOfField(field)) || (needsNumbers && !docValues.isNumeric(field))) {
      const use = `a [${context.type}] aggregation${needsNumbers ? ` of [${hint}] values` : ""}`;
      throw illegalArgument(`[${name}] is a [${field.type}] field, which ${use} cannot use`);
    }
    this.fields.set(shard, field);
  }

  private chooseFormat(now: number): formats.ValueFormat {
    const options = { pattern: this.settings.format, zone: this.settings.time_zone, now };
    if (this.field && !this.isSpelt) return formats.formatOf(this.field, options);
    switch (this.type) {
      case "date":
        return formats.instantFormat(DEFAULT_DATE_FORMAT, options);
      case "number":
        return formats.numberFormat(options.pattern);
      case "boolean":
        return formats.BOOLEAN_FORMAT;
      case "ip":
        throw unsupported("[value_type: ip] without a mapped [ip] field");
      default:
        return formats.TERM_FORMAT;
    }
  }
}

/** A source for each shard, for aggregations that count values of whatever type an index has. */
export function sourcesByShard(
  settings: SourceSettings,
  context: AggregationContext,
): (matches: Matches) => ValueSource {
  const sources = new Map(
    context.shards.map((shard) => [
      shard,
      new ValueSource(settings, { ...context, shards: [shard] }, ALL_SOURCES),
    ]),
  );
  return ({ shard }) => sources.get(shard)!;
}

function spelt(value: rows.Key, isDouble: boolean): string {
  return isDouble ? doubleToString(Number(value)) : String(formats.jsonLong(value));
}

function typeOfHint(hint: string): SourceType {
  const isOwnType = hint === "string" || hint === "date" || hint === "boolean" || hint === "ip";
  return isOwnType ? hint : "number";
}

function typeOfField({ kind }: docValues.ValueField): SourceType {
  if (kind === "number" || kind === "sequence") return "number";
  const isOwnType = kind === "date" || kind === "boolean" || kind === "ip" || kind === "geo_point";
  return isOwnType ? kind : "string";
}
