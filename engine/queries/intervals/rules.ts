import type { Analyzer } from "../../analysis";
import { badRequest, Fault, illegalArgument, parsingError } from "../../errors";
import { printJson } from "../../json";
import { type AnalyzedField, isAnalyzed } from "../../mapping/field";
import {
  isRefused,
  kinds,
  optional,
  type Parameter,
  type ParameterTable,
  required,
  type ValueKind,
  type Values,
} from "../../parameters";
import { REGEXP_FLAGS } from "../../patterns";
import { compileScript, scriptKind } from "../../script";
import { MAX_CLAUSES } from "../clause-limit";
import { findField, keepsPositions } from "../fields/lookup";
import { checkRegexpLength, regexpSelector, wildcardSelector } from "../fields/patterns";
import {
  fuzzySelector,
  prefixSelector,
  rangeSelector,
  selectedTerms,
  type TermBound,
  type TermSelector,
} from "../primitives/term-selector";
import type { QueryContext } from "../query";
import { wordsOf } from "../text/words";
import { flagsKind } from "../values/flags";
import { AUTO_FUZZINESS } from "../values/fuzziness";
import {
  CASE_INSENSITIVE,
  FUZZINESS,
  PREFIX_LENGTH,
  TRANSPOSITIONS,
} from "../values/term-parameters";
import { anyOf, block, NOTHING, related, type Relation, type Source } from "./source";
import { combined, type Mode, sourceOfWords } from "./text";

/** A rule as it was written, ready to be bound to a field. */
export type Rule = (field: AnalyzedField, context: QueryContext) => Source;
type Filter = (source: Source, field: AnalyzedField, context: QueryContext) => Source;

/** Lucene's own limit on the terms of one pattern. */
export const MAX_EXPANSIONS = 128;

/** Rules hold rules, so the table is filled in below. */
export const RULES: Record<string, Parameter<Rule | undefined>> = {};

/** The one member of `values` that is among `names`. */
export function onlyOne<T>(
  values: Readonly<Record<string, unknown>>,
  names: readonly string[],
  what: string,
): [string, T] {
  const [first, second] = names.filter((name) => values[name] !== undefined);
  if (first && !second) return [first, values[first] as T];
  throw parsingError(
    second
      ? `Only one ${what} can stand here, but there are [${first}] and [${second}]`
      : `A ${what} is missing: one of [${names.join(", ")}]`,
  );
}

const ruleKind: ValueKind<Rule> = kinds.refine(
  kinds.objectOf(RULES, { feature: "interval rule" }),
  (values) => onlyOne<Rule>(values, Object.keys(RULES), "rule")[1],
);

const FILTERS = {
  containing: optional(ruleKind, "Keeps the intervals that hold one of this rule."),
  not_containing: optional(ruleKind, "Keeps those that hold none of this rule."),
  contained_by: optional(ruleKind, "Keeps those that lie in one of this rule."),
  not_contained_by: optional(ruleKind, "Keeps those that lie in none of this rule."),
  overlapping: optional(ruleKind, "Keeps those that overlap one of this rule."),
  not_overlapping: optional(ruleKind, "Keeps those that overlap none of this rule."),
  before: optional(ruleKind, "Keeps those that come before one of this rule."),
  after: optional(ruleKind, "Keeps those that come after one of this rule."),
  script: optional(
    scriptKind,
    "Keeps those for which it is true. It reads `interval.start`, `.end` and `.gaps`.",
  ),
};

const FILTER = optional(
  kinds.refine(kinds.objectOf(FILTERS), (values): Filter => {
    const [name, rule] = onlyOne<Rule>(values, Object.keys(FILTERS), "filter");
    return (source, field, context) => {
      if (values.script) {
        const script = compileScript(values.script, "interval", context.catalog.scripts);
        const label = JSON.stringify([
          values.script.source,
          values.script.id,
          printJson(values.script.params),
        ]);
        return {
          kind: "script",
          parts: [source],
          label,
          accepts: (interval) => script.runAsBoolean({ interval }),
        };
      }
      const other = rule(field, context);
      if (name !== "before" && name !== "after") return related(name as Relation, source, other);
      return related("contained_by", source, {
        kind: name === "before" ? "preceding" : "following",
        parts: [other],
      });
    };
  }),
  "Keeps only some of the intervals.",
);

const ANALYSIS = {
  analyzer: optional(
    kinds.analyzerName,
    "Analyzes the text. Default: the field's search analyzer.",
  ),
  use_field: optional(
    kinds.fieldName("text"),
    "Takes positions from this field, and not the query's.",
  ),
};

const ARRANGEMENT = {
  max_gaps: optional(kinds.integer, "The most positions between the parts. -1 allows any.", -1),
  ordered: optional(kinds.boolean, "Whether the parts must come in this order. Default: false."),
  mode: optional(
    kinds.choice("ordered", "unordered", "unordered_no_overlap"),
    "How the parts may lie to each other.",
  ),
  filter: FILTER,
};

const EXPANSIONS = optional(
  kinds.integer,
  "The most terms that the pattern may match.",
  MAX_EXPANSIONS,
);

function modeOf({ ordered, mode }: Values<typeof ARRANGEMENT>): Mode {
  if (ordered === undefined) return mode ?? "unordered";
  return ordered ? "ordered" : "unordered";
}

/** The real server passes over a name that it does not know. */
function analyzerFor(
  name: string | undefined,
  field: AnalyzedField,
  { index }: QueryContext,
): Analyzer {
  return (name === undefined ? undefined : index.analysis.analyzer(name)) ?? field.searchAnalyzer;
}

export function withPositions(name: string, context: QueryContext): AnalyzedField {
  const field = findField(name, context);
  // The real server does not follow an alias here, and so finds nothing.
  if (isAnalyzed(field) && keepsPositions(field)) return { ...field, name };
  throw illegalArgument(`[intervals] needs a text field with positions, and [${name}] is none`);
}

function defineRule<Table extends ParameterTable>(
  name: string,
  help: string,
  parameters: Table,
  build: (values: Values<Table>, field: AnalyzedField, context: QueryContext) => Source,
): void {
  const options = {
    feature: `interval:${name}`,
    errorType: Fault.badMember,
    missingType: Fault.badArgument,
  };
  const kind = kinds.refine(
    kinds.objectOf(parameters, options),
    (values): Rule =>
      (own, context) => {
        const { use_field: other, filter } = values as { use_field?: string; filter?: Filter };
        if (other !== undefined && !findField(other, context)) return NOTHING;
        const field = other === undefined ? own : withPositions(other, context);
        const built = build(values, field, context);
        const source: Source = other === undefined ? built : { kind: "field", parts: [built] };
        // The real server analyzes a filter's text as the other field's, and seeks it in the query's.
        return filter ? filter(source, { ...field, name: own.name }, context) : source;
      },
  );
  RULES[name] = optional(kind, help);
}

/** A rule for the terms that fit a pattern. `select` is given the analyzer's normalization. */
function definePattern<Table extends ParameterTable>(
  name: string,
  help: string,
  parameters: Table,
  select: (
    values: Values<Table>,
    normalize: (text: string) => string,
    context: QueryContext,
  ) => TermSelector,
): void {
  defineRule(name, help, { ...parameters, ...ANALYSIS }, (values, field, context) => {
    const { analyzer: named, max_expansions: given = MAX_EXPANSIONS } = values as {
      analyzer?: string;
      max_expansions?: number;
    };
    const analyzer = analyzerFor(named, field, context);
    const selector = select(values as Values<Table>, (text) => analyzer.normalize(text), context);
    const terms = selectedTerms(context.view.shard.terms(field.name), selector);
    const limit = isRefused("interval:wildcard", "max_expansions")
      ? MAX_CLAUSES
      : given > 0
        ? given
        : MAX_EXPANSIONS;
    if (limit > MAX_CLAUSES)
      throw illegalArgument(`[max_expansions] must be at most ${MAX_CLAUSES}`);
    const label = selector.describe();
    const limitPassed = terms.length > limit ? limit : undefined;
    return { kind: "terms", field: field.name, terms, label, limitPassed };
  });
}

defineRule(
  "match",
  "Matches the words of a text.",
  { query: required(kinds.string, "The text."), ...ARRANGEMENT, ...ANALYSIS },
  (values, field, context) => {
    const analyzer = analyzerFor(values.analyzer, field, context);
    const words = wordsOf(analyzer.analyze(values.query).tokens);
    return sourceOfWords(field.name, words, values.max_gaps, modeOf(values));
  },
);

defineRule(
  "all_of",
  "Matches the intervals that span one match of each rule.",
  { intervals: required(kinds.oneOrMany(ruleKind), "The rules."), ...ARRANGEMENT },
  (values, field, context) => {
    const sources = values.intervals.map((rule) => rule(field, context));
    const isBlock = sources.length > 1 && values.max_gaps === 0 && modeOf(values) === "ordered";
    return isBlock ? block(sources) : combined(sources, values.max_gaps, modeOf(values));
  },
);

defineRule(
  "any_of",
  "Matches the intervals of any of its rules.",
  { intervals: required(kinds.oneOrMany(ruleKind), "The rules."), filter: FILTER },
  (values, field, context) => anyOf(values.intervals.map((rule) => rule(field, context))),
);

definePattern(
  "prefix",
  "Matches terms that start with some text.",
  { prefix: required(kinds.string, "The start of a term.") },
  ({ prefix }, normalize) => prefixSelector(normalize(prefix)),
);

definePattern(
  "wildcard",
  "Matches terms that fit a pattern with `*` and `?`.",
  { pattern: required(kinds.string, "The pattern."), max_expansions: EXPANSIONS },
  ({ pattern }, normalize) => wildcardSelector(normalize(pattern)),
);

definePattern(
  "regexp",
  "Matches terms that a regular expression covers.",
  {
    pattern: required(kinds.string, "The expression, in Lucene's syntax."),
    flags: optional(flagsKind(REGEXP_FLAGS), "The optional operators to allow, joined by `|`."),
    flags_value: optional(kinds.integer, "The same, as a number."),
    case_insensitive: CASE_INSENSITIVE,
    max_expansions: EXPANSIONS,
  },
  (values, normalize, context) => {
    checkRegexpLength(values.pattern, context);
    const pattern = isRefused("interval:regexp", "flags")
      ? normalize(values.pattern)
      : values.pattern;
    return regexpSelector(pattern, {
      flags: values.flags ?? values.flags_value,
      ignoresCase: values.case_insensitive,
    });
  },
);

definePattern(
  "fuzzy",
  "Matches terms within one or two edits of a word.",
  {
    term: required(kinds.string, "The word."),
    fuzziness: FUZZINESS,
    prefix_length: PREFIX_LENGTH,
    transpositions: TRANSPOSITIONS,
  },
  ({ term, fuzziness = AUTO_FUZZINESS, prefix_length: length, transpositions }, normalize) =>
    fuzzySelector(normalize(term), fuzziness(term), length, transpositions),
);

definePattern(
  "range",
  "Matches terms that lie between two others.",
  {
    gt: optional(kinds.string, "Terms after this one."),
    gte: optional(kinds.string, "Terms from this one on."),
    lt: optional(kinds.string, "Terms before this one."),
    lte: optional(kinds.string, "Terms up to this one."),
  },
  (values, normalize) => {
    const bound = (key: "gt" | "lt"): TermBound => {
      const [open, closed] = [values[key], values[`${key}e`]];
      if ((open === undefined) === (closed === undefined))
        throw badRequest(Fault.badMember, `[range] needs either [${key}] or [${key}e]`);
      return { term: normalize((open ?? closed)!), isInclusive: open === undefined };
    };
    return rangeSelector(bound("gt"), bound("lt"));
  },
);
