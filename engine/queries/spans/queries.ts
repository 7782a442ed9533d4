import { badRequest, Fault, illegalArgument, parsingError, unsupported } from "../../errors";
import { type Field, hasTerms } from "../../mapping/field";
import {
  isRefused,
  kinds,
  optional,
  required,
  type ValueKind,
  warnIfDeprecated,
} from "../../parameters";
import { checkClauseCount } from "../clause-limit";
import { defineFieldQuery, defineQuery } from "../define";
import { findField, keepsPositions } from "../fields/lookup";
import { subQuery } from "../parse";
import { type Primitive, TermPrimitive, withoutScoring } from "../primitives";
import { selectedTerms } from "../primitives/term-selector";
import { TermSetPrimitive } from "../primitives/term-set";
import type { Query, QueryContext, QueryDefinition } from "../query";
import { soughtValue } from "../values/term-parameters";
import { SpanTreePrimitive } from "./span-primitive";
import { fieldOf, type SpanTree } from "./span-tree";

const MULTI_TERM_TYPES = ["prefix", "wildcard", "regexp", "fuzzy", "range"];

function clauseKind(mayBeGap: boolean = false): ValueKind<Query> {
  return kinds.refine(subQuery(), (query, { owner, key, place }) => {
    if (!/^span_|_span$/.test(query.type) || (query.type === "span_gap" && !mayBeGap)) {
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
}

function clausesKind(mayBeGap: boolean): ValueKind<Query[]> {
  return kinds.refine(kinds.listOf(clauseKind(mayBeGap)), (clauses, { owner, place }) => {
    if (clauses.length > 0) return clauses;
    throw parsingError(`[${owner}] needs at least one clause`, { place });
  });
}

function treeOf(query: Query, context: QueryContext): SpanTree {
  if (query.type !== "span_gap") return (query.bind(context) as SpanTreePrimitive).tree;
  const field = query.field!;
  return {
    kind: "gap",
    field: findField(field, context)?.name ?? field,
    width: Number(query.values.width),
  };
}

function treesOf<const Queries extends readonly Query[]>(
  queries: Queries,
  context: QueryContext,
): { [At in keyof Queries]: SpanTree } {
  const trees = queries.map((query) => treeOf(query, context));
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

/** The real server finds out that positions are missing only once it meets one of the terms. */
function leaf(
  name: string,
  field: Field | undefined,
  terms: string[],
  context: QueryContext,
): Primitive {
  const tree = { kind: "terms", field: field?.name ?? name, terms } as const;
  const isMet = terms.some((term) => context.view.termStatistics(tree.field, term).docFreq > 0);
  if (!field || keepsPositions(field)) return spans(tree, context);
  const isEager = isRefused("form", "spanWithoutPositions");
  if (!isEager && !(isMet && field.isIndexed)) return spans({ ...tree, terms: [] }, context);
  const reason = `A span query needs positions, and the field [${field.name}] keeps none`;
  throw badRequest(Fault.badArgument, reason, { hint: "Use a `text` field." });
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
    return leaf(name, field, [field?.toTerm(values.value) ?? String(values.value)], context);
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
    const bound = withoutScoring(match.bind(context));
    if (field && !hasTerms(field))
      throw illegalArgument(`[span_multi] needs terms, but [${field.name}] is [${field.type}]`);
    const terms = expansionOf(bound, context);
    checkClauseCount(terms.length);
    return leaf(match.field!, field, terms, context);
  },
});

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
  bind() {
    throw illegalArgument("[span_gap] can only be a clause of [span_near]");
  },
});

export const spanNear: QueryDefinition = defineQuery({
  name: "span_near",
  help: "Matches spans that stand near each other.",
  parameters: {
    clauses: required(clausesKind(true), "Span queries on one field."),
    slop: optional(kinds.integer, "How many other positions may lie between them, in all.", 0),
    in_order: optional(kinds.boolean, "Whether they must come in this order.", true),
  },
  bind({ values: { clauses, slop, in_order: isOrdered } }, context) {
    const parts = treesOf(clauses, context);
    const gaps = parts.filter(({ kind }) => kind === "gap").length;
    if (gaps > 0 && !isOrdered) throw illegalArgument("[span_gap] needs [in_order] to be true");
    if (gaps === parts.length) throw illegalArgument("[span_near] needs more than gaps");
    return spans(parts.length === 1 ? parts[0] : { kind: "near", parts, slop, isOrdered }, context);
  },
});

export const spanOr: QueryDefinition = defineQuery({
  name: "span_or",
  help: "Matches the spans of any of its clauses.",
  parameters: { clauses: required(clausesKind(false), "Span queries on one field.") },
  bind: ({ values }, context) =>
    spans({ kind: "or", parts: treesOf(values.clauses, context) }, context),
});

export const spanNot: QueryDefinition = defineQuery({
  name: "span_not",
  help: "Matches spans that neither overlap others nor stand near them.",
  parameters: {
    include: required(clauseKind(), "The spans to match."),
    exclude: required(clauseKind(), "The spans that rule one out."),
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
    match: required(clauseKind(), "The spans to match."),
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
      big: required(clauseKind(), "The outer spans."),
      little: required(clauseKind(), "The inner spans."),
    },
    missingType: Fault.badArgument,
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
      query: required(clauseKind(), "The span query."),
      field: required(kinds.fieldName("text"), "The field that it passes as."),
    },
    check: () => warnIfDeprecated("form", name),
    bind({ values }, context) {
      const field = findField(values.field, context)?.name ?? values.field;
      return spans({ kind: "mask", parts: treesOf([values.query], context), field }, context);
    },
  });
}

export const fieldMaskingSpan: QueryDefinition = masking("field_masking_span");
export const spanFieldMasking: QueryDefinition = masking("span_field_masking");
