import type { Analyzer } from "../../../analysis";
import { isScalar, type Json, JsonObject, printJson } from "../../../json";
import type { Field, Mapping, TokenizedField } from "../../../mapping/field";
import type { Query } from "../../../queries";
import { orDefaultFields, resolveFields } from "../../../queries/fields/field-list";
import type { Clause } from "./clause";
import type { MissedDocument } from "./missed-document";
import type { Change, Edit } from "./report";
import { applyEdits, JsonText, spell } from "./text-edits";
import { code } from "./wording";

/** Of a long `terms` list, how many values are examined. */
const MAX_EXAMINED_VALUES = 50;
const MANY_FIELD_TYPES = ["multi_match", "query_string", "simple_query_string"];

/** A mistake that a clause may hold. Nothing is said of it until a document bears it out. */
export interface Suspicion {
  readonly type: string;
  /** Best first. Their edits are to the failed's own text. */
  readonly remedies: readonly Change[];
  /** Further ones that depend on the document, and come first. */
  remediesFor?(missed: MissedDocument): readonly Change[];
  /** The cause, if the document bears it out. `isCured`: some remedy makes the clause match it. */
  confirm(missed: MissedDocument, isCured: boolean): string | undefined;
}

export type Detector = (failed: FailedClause) => Suspicion | undefined;

/** A failed clause with a text of its own, on which remedies can be written and tried. */
export class FailedClause {
  readonly source: JsonText;
  /** Parsed from `source`. */
  readonly query: Query;
  readonly mapping: Mapping;
  readonly field: Field | undefined;
  /** What the clause's type holds. */
  readonly body: JsonObject;

  constructor(
    readonly clause: Clause,
    request: JsonText,
  ) {
    const { json } = clause.query;
    const span = request.holds(json) ? request.spanOf(json) : undefined;
    this.source = new JsonText(span ? request.text.slice(span.start, span.end) : printJson(json));
    this.query = clause.instead(this.source.text)!.query;
    this.mapping = clause.context.index.mapping;
    this.field = clause.field;
    this.body = this.query.json.get(this.query.type) as JsonObject;
  }

  is(...types: string[]): boolean {
    return types.includes(this.query.type);
  }

  /** Whether it analyzes its text. */
  get isFullText(): boolean {
    return this.is(
      "match",
      "match_phrase",
      "match_phrase_prefix",
      "match_bool_prefix",
      ...MANY_FIELD_TYPES,
    );
  }

  /** The text or the values that it seeks. */
  get texts(): string[] {
    const { value, query, values } = this.query.values;
    const given = [value ?? query ?? values].flat();
    return given.slice(0, MAX_EXAMINED_VALUES).filter(isScalar).map(String);
  }

  /** The mapped fields that it searches. */
  get fields(): Field[] {
    if (!this.is(...MANY_FIELD_TYPES)) return this.field ? [this.field] : [];
    const { context, error } = this.clause;
    const { fields, default_field: only } = this.query.values;
    const patterns = typeof only === "string" ? new Map([[only, 1]]) : fields;
    const named = orDefaultFields(patterns as Map<string, number> | undefined, context);
    return error ? [] : resolveFields(named, context).map(({ field }) => field);
  }

  /** The object that holds its parameters; `undefined` in the short form, which has none. */
  get parameters(): JsonObject | undefined {
    const { field } = this.query;
    if (field === undefined || this.is("terms", "exists")) return this.body;
    const own = this.body.get(field);
    return own instanceof JsonObject ? own : undefined;
  }

  /** The analyzer that its text meets in a text field. */
  analyzerFor(field: TokenizedField): Analyzer {
    const { analyzer, type } = this.query.values;
    const named =
      typeof analyzer === "string" && this.clause.context.index.analysis.analyzer(analyzer);
    const isPhrase = `${this.query.type} ${type}`.includes("phrase");
    return named || (isPhrase ? field.searchQuoteAnalyzer : field.searchAnalyzer);
  }

  /** The other fields that are filled from the same values, as multi-fields and `copy_to` are. */
  siblings(field: Field): Field[] {
    return this.mapping
      .fieldNames("*")
      .flatMap((name) => this.mapping.field(name) ?? [])
      .filter((other) => other.name !== field.name && other.isIndexed)
      .filter((other) => other.sourcePaths.some((path) => field.sourcePaths.includes(path)));
  }

  /** Whether a query in its place, given as data, matches the document. */
  probe(query: object, { doc }: MissedDocument): boolean {
    return this.clause.instead(query)?.matches(doc) ?? false;
  }

  changedBy({ edits }: Change): Clause | undefined {
    return this.clause.instead(applyEdits(this.source.text, edits));
  }

  set(parameter: string, value: Json): Edit[] {
    const { parameters, source, body, query } = this;
    if (parameters) return source.set(parameters, parameter, value);
    const opening = `{ ${spell(this.valueKey)}: `;
    const closing = `, ${spell(parameter)}: ${spell(value)} }`;
    return source.wrap(source.valueSpan(body, query.field!), opening, closing);
  }

  unset(parameter: string): Edit[] {
    return this.parameters ? this.source.remove(this.parameters, parameter) : [];
  }

  /** Replaces each text that it seeks. */
  respell(change: (text: string) => string): Edit[] {
    const { source, body, parameters, query } = this;
    return this.texts.flatMap((text, at) => {
      const changed = change(text);
      if (changed === text) return [];
      if (this.is("terms")) return source.setElement(body, query.field!, at, changed);
      return source.set(parameters ?? body, parameters ? this.valueKey : query.field!, changed);
    });
  }

  /** Makes a clause on one field search another. */
  moveTo(name: string): Edit[] {
    const { source, body, query } = this;
    if (body.get("field") === query.field) return source.set(body, "field", name);
    return source.renameKey(body, query.field!, name);
  }

  searchInstead(name: string): Change {
    return { label: `Search ${code(name)}`, edits: this.moveTo(name) };
  }

  /** Turns a clause that seeks one value into one of the `match` family. */
  retype(type: string): Edit[] {
    const { source, parameters, query } = this;
    return [
      ...source.renameKey(query.json, query.type, type),
      ...(parameters?.has("value") ? source.renameKey(parameters, "value", "query") : []),
      ...this.unset("case_insensitive"),
    ];
  }

  private get valueKey(): string {
    return "query" in this.query.values ? "query" : "value";
  }
}

export function termsOf(analyzer: Analyzer, text: string): string[] {
  return analyzer.analyze(text).tokens.map(({ term }) => term);
}
