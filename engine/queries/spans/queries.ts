import { Fault, illegalArgument, parsingError, unsupported } from "../../errors";
import { type Field, hasTerms } from "../../mapping/field";
import { isRefused, kinds, optional, required, type ValueKind } from "../../parameters";
import { checkClauseCount } from "../clause-limit";
import { defineFieldQuery, defineQuery } from "../define";
import { shardError } from "../failures";
import { findField, keepsPositions } from "../fields/lookup";
import { subQuery } from "../parse";
import { type Primitive, TermPrimitive } from "../primitives";
import { completions, selectedTerms } from "../primitives/term-selector";
import { TermSetPrimitive } from "../primitives/term-set";
import type { Query, QueryContext, QueryDefinition } from "../query";
import { parseRewrite } from "../values/rewrite";
import { soughtValue } from "../values/term-parameters";
import { noPositions, SpanTreePrimitive } from "./span-primitive";
import { fieldOf, type SpanTree } from "./span-tree";

const MULTI_TERM_TYPES = ["prefix", "wildcard", "regexp", "fuzzy", "range"];

const CLAUSE: ValueKind<Query> = kinds.refine(subQuery(), (query, { owner, key, place }) => {
  if (!/^span_|_span$/.test(query.type)) {
    throw parsingError(`[${key}] in [${owner}] must be a span query, but is [${query.type}]`, {
      place,
      hint: "Use `span_term` for a word, or wrap a pattern in `span_multi`.",
    });
  }
  if (query.boost === 1) return query;
  throw parsingError(`A clause of [${owner}] cannot have a [boost]`, {
    place,
    hint: "Boost the outermost span query.",
  });
});

const CLAUSES: ValueKind<Query[]> = kinds.refine(
  kinds.listOf(CLAUSE),
  (clauses, { owner, place }) => {
    if (clauses.length > 0) return clauses;
    throw parsingError(`[${owner}] needs at least one clause`, { place });
  },
);

/** The contexts of the clauses of a `span_near`, where alone a gap can stand. */
const contextsOfGaps = new WeakSet<QueryContext>();

function insideNear(context: QueryContext): QueryContext {
  const inner = { ...context };
  contextsOfGaps.add(inner);
  return inner;
}

function treesOf<const Queries extends readonly Query[]>(
  queries: Queries,
  context: QueryContext,
  inner: QueryContext = { ...context },
): { [At in keyof Queries]: SpanTree } {
  const trees = queries.map((query) => (query.bind(inner) as SpanTreePrimitive).tree);
  const [first, second] = new Set(trees.map(fieldOf));
  if (second === undefined) return trees as { [At in keyof Queries]: SpanTree };
  throw illegalArgument(
    `Span clauses must share one field, but are on [${first}] and [${second}]`,
    {
      hint: "`field_masking_span` lets a clause pass as one on another field.",
    },
  );
}

function spans(tree: SpanTree, context: QueryContext): Primitive {
  let scored = tree;
  while (scored.kind === "mask") [scored] = scored.parts;
  const field = context.index.mapping.field(fieldOf(scored));
  if (hasTerms(field) || scored.kind === "terms" || !hasMask(scored)) {
    return new SpanTreePrimitive(tree, hasTerms(field) ? field : undefined);
  }
  throw unsupported(`spans that are masked as [${fieldOf(scored)}], which has no terms`);
}

function hasMask(tree: SpanTree): boolean {
  return tree.kind === "mask" || ("parts" in tree && tree.parts.some(hasMask));
}

/** Unless `isChecked`, the real server finds that positions are missing only on meeting a term. */
function leaf(
  name: string,
  field: Field | undefined,
  terms: string[],
  isChecked: boolean,
  context: QueryContext,
): Primitive {
  const tree = { kind: "terms", field: field?.name ?? name, terms } as const;
  if (!field || keepsPositions(field)) return spans(tree, context);
  if (isChecked) throw noPositions(field.name, 400);
  return spans(
    field.isIndexed ? { ...tree, lacksPositions: true } : { ...tree, terms: [] },
    context,
  );
}

export const spanTerm: QueryDefinition = defineFieldQuery({
  name: "span_term",
  help: "Matches one term, as a span that other span queries can place.",
  fieldKey: { style: "keyed", shorthand: "value", types: ["text"] },
  parameters: { value: soughtValue("The term. It is not analyzed.") },
  synonyms: { term: "value" },
  missingType: Fault.badArgument,
  bind({ field: name, values }, context) {
    const field = findField(name, context);
    if (field && !hasTerms(field))
      throw illegalArgument(`[span_term] needs terms, but [${name}] is [${field.type}]`);
    return leaf(
      name,
      field,
      [field?.toTerm(values.value) ?? String(values.value)],
      isRefused("form", "spanWithoutPositions"),
      context,
    );
  },
});

export const spanMulti: QueryDefinition = defineQuery({
  name: "span_multi",
  help: "Matches the terms of a pattern, as spans.",
  parameters: {
    match: required(
      kinds.refine(subQuery(), (query, { place }) => {
        if (MULTI_TERM_TYPES.includes(query.type)) return query;
        const reason = `[span_multi] takes one of [${MULTI_TERM_TYPES.join(", ")}], but not [${query.type}]`;
        throw parsingError(reason, { place });
      }),
      "A `prefix`, `wildcard`, `regexp`, `fuzzy` or `range` query.",
    ),
  },
  bind({ values: { match } }, context) {
    const field = findField(match.field!, context);
    const bound = match.type === "prefix" ? undefined : match.bind(context);
    if (field && !hasTerms(field))
      throw illegalArgument(`[span_multi] needs terms, but [${field.name}] is [${field.type}]`);
    const terms = bound ? expansionOf(bound, context) : completionsOf(match, context);
    checkClauseCount(terms.length);
    return leaf(match.field!, field, terms, match.type === "prefix", context);
  },
});

/** The real server reads only the text and `rewrite` of a prefix here. */
function completionsOf({ field, values }: Query, context: QueryContext): string[] {
  const rewrite = parseRewrite(values.rewrite as string | undefined);
  const terms = context.view.shard.terms(findField(field!, context)?.name ?? field!);
  return completions(
    terms,
    String(values.value),
    rewrite && "size" in rewrite ? rewrite.size : Infinity,
  );
}

function expansionOf(primitive: Primitive, context: QueryContext): string[] {
  if (primitive instanceof TermPrimitive) return [primitive.term];
  if (primitive instanceof TermSetPrimitive) {
    return selectedTerms(context.view.shard.terms(primitive.field.name), primitive.selector);
  }
  return primitive.children.flatMap((child) => expansionOf(child, context));
}

export const spanGap: QueryDefinition = defineFieldQuery({
  name: "span_gap",
  help: "Stands for any words, among the clauses of an ordered `span_near`.",
  fieldKey: { style: "beside", holds: "width", types: ["text"] },
  parameters: { width: required(kinds.integer, "How many positions it takes.") },
  bind({ field, values: { width } }, context) {
    if (!contextsOfGaps.has(context))
      throw shardError("[span_gap] can only be a clause of [span_near]");
    return spans({ kind: "gap", field: findField(field, context)?.name ?? field, width }, context);
  },
});

export const spanNear: QueryDefinition = defineQuery({
  name: "span_near",
  help: "Matches spans that stand near each other.",
  parameters: {
    clauses: required(CLAUSES, "Span queries on one field."),
    slop: optional(kinds.integer, "How many other positions may lie between them, in all.", 0),
    in_order: optional(kinds.boolean, "Whether they must come in this order.", true),
  },
  childContext: (_query, context) => insideNear(context),
  bind({ values: { clauses, slop, in_order: isOrdered } }, context) {
    const parts = treesOf(clauses, context, insideNear(context));
    const gaps = parts.filter(({ kind }) => kind === "gap").length;
    if (gaps > 0 && !isOrdered) throw illegalArgument("[span_gap] needs [in_order] to be true");
    return spans(
      parts.length === 1 && gaps === 0 ? parts[0] : { kind: "near", parts, slop, isOrdered },
      context,
    );
  },
});

export const spanOr: QueryDefinition = defineQuery({
  name: "span_or",
  help: "Matches the spans of any of its clauses.",
  parameters: { clauses: required(CLAUSES, "Span queries on one field.") },
  bind: ({ values }, context) =>
    spans({ kind: "or", parts: treesOf(values.clauses, context) }, context),
});

export const spanNot: QueryDefinition = defineQuery({
  name: "span_not",
  help: "Matches spans that neither overlap others nor stand near them.",
  parameters: {
    include: required(CLAUSE, "The spans to match."),
    exclude: required(CLAUSE, "The spans that rule one out."),
    pre: optional(kinds.integer, "How many positions before a span must be clear too.", 0),
    post: optional(kinds.integer, "How many positions after it must be clear too.", 0),
    dist: optional(kinds.integer, "Sets both `pre` and `post`."),
  },
  check({ written }) {
    if (!written.includes("dist") || !written.some((key) => key === "pre" || key === "post"))
      return;
    throw parsingError("[span_not] takes either [dist], or [pre] and [post]");
  },
  bind({ values }, context) {
    const [pre, post] = [values.pre, values.post].map((each) => Math.max(0, values.dist ?? each));
    const parts = treesOf([values.include, values.exclude], context);
    return spans({ kind: "not", parts, pre, post }, context);
  },
});

export const spanFirst: QueryDefinition = defineQuery({
  name: "span_first",
  help: "Matches spans near the start of a field.",
  parameters: {
    match: required(CLAUSE, "The spans to match."),
    end: required(kinds.atLeast(0, kinds.integer), "Within how many positions a span must end."),
  },
  bind: ({ values: { match, end } }, context) =>
    spans({ kind: "first", parts: treesOf([match], context), end }, context),
});

function nesting(kind: "containing" | "within", help: string): QueryDefinition {
  return defineQuery({
    name: `span_${kind}`,
    help,
    parameters: {
      big: required(CLAUSE, "The outer spans."),
      little: required(CLAUSE, "The inner spans."),
    },
    missingType: kind === "containing" ? Fault.badArgument : Fault.malformed,
    bind: ({ values }, context) =>
      spans({ kind, parts: treesOf([values.big, values.little], context) }, context),
  });
}

export const spanContaining: QueryDefinition = nesting(
  "containing",
  "Matches the `big` spans that hold a `little` one.",
);
export const spanWithin: QueryDefinition = nesting(
  "within",
  "Matches the `little` spans that lie in a `big` one.",
);

function masking(name: string): QueryDefinition {
  return defineQuery({
    name,
    help: "Lets a span query pass as one on another field, so that the two can be combined.",
    parameters: {
      query: required(CLAUSE, "The span query."),
      field: required(kinds.fieldName("text"), "The field that it passes as."),
    },
    bind({ values }, context) {
      const field = findField(values.field, context)?.name ?? values.field;
      return spans({ kind: "mask", parts: treesOf([values.query], context), field }, context);
    },
  });
}

export const fieldMaskingSpan: QueryDefinition = masking("field_masking_span");
export const spanFieldMasking: QueryDefinition = masking("span_field_masking");
