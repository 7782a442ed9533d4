import { BoolPrimitive, type Primitive } from "../../../queries/primitives";
import type { Change } from "../evidence/report";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import { counted } from "../evidence/wording";

const KEY = "minimum_should_match";

/** More optional clauses are required than there are, so no document can match. */
export function minimumShouldMatch(failed: FailedClause): Suspicion | undefined {
  const { clause, query } = failed;
  if (query.values[KEY] === undefined || !clause.primitive) return;
  const isBool = failed.is("bool");
  const words = isBool ? undefined : unmeetable(clause.primitive);
  const required = isBool ? clause.requiredShoulds : (words?.minimumShouldMatch ?? 0);
  const count =
    words?.in("should").length ?? query.children.filter(({ role }) => role === "should").length;
  if (required <= count) return;
  const all: Change = { label: `Require all ${count}`, edits: failed.set(KEY, count) };
  const has = isBool
    ? `the \`bool\` has ${counted(count, "`should` clause")}`
    : `the text has ${counted(count, "optional term")}`;
  const reason = `\`${KEY}\` asks for ${required}, but ${has}, so no document can meet it.`;
  return {
    type: KEY,
    remedies: [
      ...(count > 1 ? [all] : []),
      { label: `Remove \`${KEY}\``, edits: failed.unset(KEY) },
    ],
    confirm: (_, isCured) => (isCured || isBool || failed.field ? reason : undefined),
  };
}

function unmeetable(primitive: Primitive): BoolPrimitive | undefined {
  const isBool = primitive instanceof BoolPrimitive;
  if (isBool && primitive.minimumShouldMatch > primitive.in("should").length) return primitive;
  return primitive.children.map(unmeetable).find(Boolean);
}
