import { illegalArgument } from "../errors";
import { kinds, optional, type ParameterTable, type ValueKind } from "../parameters";
import { failingAs } from "./failures";
import type { Primitive } from "./primitives";
import type { FieldKey, FieldQuery, Query, QueryContext, QueryDefinition } from "./query";

const boostKind: ValueKind<number> = kinds.refine(kinds.float, (boost, { owner, place }) => {
  if (boost >= 0) return boost;
  throw illegalArgument(`[boost] in [${owner}] must not be negative, but is [${boost}]`, {
    place,
    hint: "To push matches down, use a boost between 0 and 1, or a `boosting` query.",
  });
});

const COMMON_PARAMETERS: ParameterTable = {
  boost: optional(boostKind, "Multiplies this clause's score.", 1),
  _name: optional(kinds.string, "A label, listed in `matched_queries` of each hit it matches."),
};

type QuerySpec<Table extends ParameterTable, Clause> = Pick<
  QueryDefinition,
  "name" | "help" | "synonyms" | "errorType" | "missingType" | "isWidenedForInnerHits"
> & {
  /** `boost` and `_name` are added to these. */
  readonly parameters: Table;
  check?(query: Clause): void;
  childContext?(query: Clause, context: QueryContext): QueryContext;
} & (
    { bind(query: Clause, context: QueryContext): Primitive } | { rewrite(query: Clause): unknown }
  );

const bindRewritten: QueryDefinition["bind"] = (query, context) =>
  query.children[0].query.bind(context);

/** Defines a query type whose body is its parameters, as `bool` and `exists` are. */
export function defineQuery<Table extends ParameterTable>(
  spec: QuerySpec<Table, Query<Table>>,
): QueryDefinition {
  const { errorType } = spec;
  const entries = Object.entries({ ...spec.parameters, ...COMMON_PARAMETERS }).map(
    ([key, each]) => [key, errorType ? { ...each, kind: failingAs(errorType, each.kind) } : each],
  );
  return {
    bind: bindRewritten,
    ...spec,
    parameters: Object.fromEntries(entries),
  } as QueryDefinition;
}

/** Defines a query type that names its field with a key, as `term` and `match` do. */
export function defineFieldQuery<Table extends ParameterTable>(
  spec: QuerySpec<Table, FieldQuery<Table>> & {
    readonly fieldKey?: FieldKey<NoInfer<keyof Table & string>>;
  },
): QueryDefinition {
  const definition = defineQuery(spec as QuerySpec<Table, Query<Table>>);
  return { ...definition, fieldKey: spec.fieldKey ?? { style: "keyed" } };
}
