import { illegalArgument, unsupported } from "../errors";
import { doubleToString, isNumber, type Json, JsonNumber, printJson } from "../json";
import type { Numeric } from "../mapping/field";
import type { KeyKind } from "../mapping/values/doc-values";
import * as formats from "../mapping/values/value-format";
import { placing } from "../queries/failures";
import type { CompiledScript } from "../script/core/script";
import { mergeFailure } from "../shards/failures";
import type { Matches } from "../shards/matches";
import type { SearchShard } from "../shards/search-shard";
import * as docValues from "../shards/doc-values";
import { keysOfNumbers } from "../shards/number-keys";
import * as rows from "../shards/rows";
import type { AggregationContext } from "./aggregation";
import { executionError } from "./aggregator-set";
import {
  INSTANTS,
  NUMBERS,
  type SourceSettings,
  STRINGS,
  VALUE_TYPES,
  type ValueType,
} from "./source-parameters";

/** The values that an aggregation can use, and what it takes them to be when nothing says. */
export interface Sources {
  readonly accepted: readonly KeyKind[];
  readonly assumed: ValueType;
  /** The range fields that it can use too. */
  readonly spans?: "numbers" | "dates";
}

export const NUMERIC_SOURCES: Sources = { accepted: ["numbers"], assumed: NUMBERS };
export const DATE_SOURCES: Sources = { accepted: ["numbers"], assumed: INSTANTS };
export const TERM_SOURCES: Sources = {
  accepted: ["strings", "bytes", "numbers"],
  assumed: STRINGS,
};
const ALL_SOURCES: Sources = { ...TERM_SOURCES, accepted: [...TERM_SOURCES.accepted, "opaque"] };

/** An aggregation's values: a field's, a script's, or the `missing` one. */
export class ValueSource {
  readonly holds: KeyKind;
  private readonly isDistinct: boolean;
  readonly isFloating: boolean;
  readonly format: formats.ValueFormat;
  /** The field as the first index that has it maps it. */
  readonly field: docValues.ValueField | undefined;
  private readonly fields: Map<SearchShard, docValues.ValueField> = new Map();
  private readonly script: CompiledScript | undefined;
  readonly missing: rows.Key | undefined;
  /** Whether a numeric field is read as text. */
  private readonly isSpelt: boolean;

  constructor(
    private readonly settings: SourceSettings,
    context: AggregationContext,
    sources: Sources,
  ) {
    const { accepted, assumed } = sources;
    const { field: name, script, missing, value_type: hint } = settings;
    for (const shard of name === undefined ? [] : context.shards) {
      const resolve = (): void => this.resolve(shard, name!, context, sources);
      shard.guard(() => placing(context.placeOf("field"), resolve));
    }
    const fields = [...this.fields.values()];
    if (new Set(fields.map(docValues.isNumeric)).size > 1) {
      throw mergeFailure(500, `[${name}] holds numbers in one index and text in another`);
    }
    this.field = fields[0];
    const type = hint ? VALUE_TYPES[hint] : this.field ? typeOfField(this.field) : assumed;
    this.holds = type.holds;
    this.isDistinct = type.isDistinct ?? false;
    if (!accepted.includes(this.holds)) {
      throw illegalArgument(`A [${context.type}] aggregation cannot use values of type [${hint}]`);
    }
    if (script && hint === "ip") throw unsupported("[value_type: ip] with a [script]");
    this.isSpelt = !this.isNumeric && fields.some(docValues.isNumeric);
    const options = { pattern: settings.format, zone: settings.time_zone, now: context.now };
    const formatted = this.field && !this.isSpelt ? this.field.docValues : type;
    this.format = placing(context.placeOf("format"), () => formatted.format(options));
    this.script = script && context.shards[0].compile(script, "aggregation");
    this.missing = placing(context.placeOf("missing"), () =>
      missing === undefined ? undefined : this.format.parse(String(missing)),
    );
    this.isFloating =
      this.isNumeric &&
      ((script ? type.isFloating === true : fields.some(docValues.isFloating)) ||
        (typeof this.missing === "number" && !Number.isInteger(this.missing)));
  }

  get isNumeric(): boolean {
    return this.holds === "numbers";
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
    const isShared = field && shard.store.terms(field.name)?.state.countsFrequency === false;
    const stored =
      isShared && field.docValues.holds === "strings"
        ? docValues.keyRows(shard, field, docs)
        : undefined;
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

  /** Each document's ranges, if the shard has the field as a range. */
  spans(shard: SearchShard): ((doc: number) => (readonly [number, number])[]) | undefined {
    const spans = this.fields.get(shard)?.docValues.spans;
    return spans && ((doc) => spans.of(shard, doc));
  }

  /** Where the values lie, for counting them. */
  extents(matches: Matches): rows.Rows {
    if (this.isNumeric && !this.isDistinct) return this.numbers(matches);
    const isComputed = this.script || this.fields.get(matches.shard)?.docValues.isComputed;
    if (!isComputed) return this.keys(matches);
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
      values = field.docValues.of(shard, doc);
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
    { accepted, spans }: Sources,
  ): void {
    const field = docValues.valueField(shard.index, name);
    if (!field) return;
    if (field.docValues.unsupportedIn?.includes(context.type)) {
      throw unsupported(`a [${context.type}] aggregation on a [${field.type}] field`);
    }
    const ranges = field.docValues.spans;
    if (ranges && (spans === "numbers" || spans === ranges.kind)) {
      const { script, missing } = this.settings;
      if (script || missing !== undefined) {
        throw illegalArgument(`[${name}] is a range field, which takes no [script] or [missing]`);
      }
      const values = {
        ...field.docValues,
        holds: "numbers",
        format: ranges.format,
      } as const;
      this.fields.set(shard, { ...field, docValues: values });
      return;
    }
    const hint = this.settings.value_type;
    const needsNumbers = hint !== undefined && VALUE_TYPES[hint].holds === "numbers";
    if (
      !accepted.includes(field.docValues.holds) ||
      (needsNumbers && !docValues.isNumeric(field))
    ) {
      const use = `a [${context.type}] aggregation${needsNumbers ? ` of [${hint}] values` : ""}`;
      throw illegalArgument(`[${name}] is a [${field.type}] field, which ${use} cannot use`);
    }
    this.fields.set(shard, field);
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

/** A script over plain numbers gives fractions, even if the field has none. */
function typeOfField({ docValues: values, dateFormat }: docValues.ValueField): ValueType {
  const isDistinct = values.keyOfTerm !== undefined;
  return {
    holds: values.holds,
    format: values.format,
    isDistinct,
    isFloating: !isDistinct && !dateFormat,
  };
}
