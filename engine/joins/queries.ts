import { didYouMean, Fault, illegalArgument } from "../errors";
import type { JsonObject } from "../json";
import { isRefused, kinds, optional, required } from "../parameters";
import {
  defineQuery,
  type Query,
  type QueryContext,
  type QueryDefinition,
  subQuery,
} from "../queries";
import { shardError } from "../queries/failures";
import {
  BoolPrimitive,
  MatchNonePrimitive,
  type Primitive,
  TermPrimitive,
} from "../queries/primitives";
import {
  type JoinField,
  joinFieldOf,
  type Relation,
  relationAbove,
  relationBelow,
} from "./join-field";
import { JoinPrimitive, type JoinRule } from "./join-primitive";
import { type JoinStep, named, relativesOf, reversed, stepUp } from "./relatives";

const MOST_CHILDREN = 2 ** 31 - 1;

const IGNORE_UNMAPPED = optional(
  kinds.boolean,
  "Matches nothing in an index that lacks the relation.",
  false,
);

export const hasChild: QueryDefinition = defineQuery({
  name: "has_child",
  help: "Matches the parents whose child documents match a query.",
  parameters: {
    type: required(kinds.string, "The children's name in the `join` field."),
    query: required(subQuery(), "The query for one child."),
    score_mode: optional(
      kinds.choice("none", "avg", "sum", "min", "max"),
      "How the scores of the matching children make the parent's score.",
      "none",
    ),
    min_children: optional(kinds.integer, "The fewest children that must match.", 1),
    max_children: optional(kinds.integer, "The most children that may match.", MOST_CHILDREN),
    ignore_unmapped: IGNORE_UNMAPPED,
    inner_hits: optional(kinds.object, "Returns the children that matched, with each hit."),
  },
  missingType: Fault.badArgument,
  check({ values: { min_children: least, max_children: most } }) {
    if (least < (isRefused("form", "zeroChildren") ? 1 : 0))
      throw illegalArgument(`[min_children] must be at least 1, but is [${least}]`);
    if (most < least) throw illegalArgument("[max_children] must not be below [min_children]");
  },
  bind({ type, values }, context) {
    const { score_mode: mode, min_children: least, max_children: most } = values;
    return onRelation(type, values.type, "child", values, context, (join, relation) =>
      joined(stepUp(join, relation, [values.type]), { mode, least, most }, values, context),
    );
  },
});

export const hasParent: QueryDefinition = defineQuery({
  name: "has_parent",
  help: "Matches the children whose parent document matches a query.",
  parameters: {
    parent_type: required(kinds.string, "The parent's name in the `join` field."),
    query: required(subQuery(), "The query for the parent."),
    score: optional(kinds.boolean, "Gives each child its parent's score.", false),
    ignore_unmapped: IGNORE_UNMAPPED,
    inner_hits: optional(kinds.object, "Returns the parent, with each hit."),
  },
  missingType: Fault.badArgument,
  bind({ type, values }, context) {
    const rule = { mode: values.score ? "max" : "none", least: 1, most: MOST_CHILDREN } as const;
    return onRelation(type, values.parent_type, "parent", values, context, (join, relation) =>
      joined(reversed(stepUp(join, relation, relation.children)), rule, values, context),
    );
  },
});

export const parentId: QueryDefinition = defineQuery({
  name: "parent_id",
  help: "Matches the children of one parent document.",
  parameters: {
    type: required(kinds.string, "The children's name in the `join` field."),
    id: required(kinds.string, "The parent's id."),
    ignore_unmapped: IGNORE_UNMAPPED,
  },
  missingType: Fault.unfitQuery,
  bind: ({ type, values }, context) =>
    onRelation(type, values.type, "child", values, context, (join, { ids }) =>
      among(new TermPrimitive(ids, values.id), join, [values.type]),
    ),
});

function onRelation(
  query: string,
  name: string,
  role: "parent" | "child",
  options: { readonly ignore_unmapped: boolean },
  context: QueryContext,
  build: (join: JoinField, relation: Relation) => Primitive,
): Primitive {
  const join = joinFieldOf(context.index.mapping);
  const relation = (role === "child" ? relationAbove : relationBelow)(join, name);
  if (join && relation) return build(join, relation);
  if (options.ignore_unmapped) return new MatchNonePrimitive(`unmapped relation [${name}]`);
  if (!join) {
    throw shardError(`[${query}] needs a [join] field, and [${context.index.name}] has none`, {
      hint: "For objects inside a document, use a `nested` query.",
    });
  }
  const known = join.relations.flatMap((each) => (role === "child" ? each.children : each.parent));
  throw shardError(`The join field [${join.name}] has no ${role} called [${name}]`, {
    hint: didYouMean(name, known),
  });
}

function among(primitive: Primitive, join: JoinField, names: readonly string[]): Primitive {
  return new BoolPrimitive([
    { occur: "must", primitive },
    { occur: "filter", primitive: named(join, names) },
  ]);
}

function joined(
  step: JoinStep,
  rule: JoinRule,
  { query, inner_hits: json }: { query: Query; inner_hits: JsonObject | undefined },
  context: QueryContext,
): Primitive {
  const inner: QueryContext = { ...context, innerHits: [] };
  const primitive = query.bind(inner);
  if (json) {
    // A parent that another clause makes a hit is listed as its own parent, as on the real server.
    const isToParent = step.from.includes(step.relation.parent);
    const back = reversed(isToParent ? { ...step, to: [...step.to, ...step.from] } : step);
    context.innerHits.push({
      json,
      path: step.from[0],
      parentPath: context.nestedPaths.at(-1),
      primitive,
      children: inner.innerHits,
      relativesOf: (doc) => relativesOf(context.view.shard, back, Uint32Array.of(doc)),
    });
  }
  return new JoinPrimitive(among(primitive, step.join, step.from), step, rule);
}
