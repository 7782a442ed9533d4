import { illegalArgument } from "../../../errors";
import { JsonObject } from "../../../json";
import { kinds, optional } from "../../../parameters";
import { scriptKind, type ScriptSpec } from "../../../script";
import { bindScript } from "../../fields/bound-script";
import { checkClauseCount } from "../../clause-limit";
import { defineFieldQuery } from "../../define";
import { shardError } from "../../failures";
import { numericValues } from "../../fields/doc-values";
import { equalTo } from "../../fields/exact";
import { findField, onField } from "../../fields/lookup";
import { MatchNonePrimitive } from "../../primitives";
import { CoveringPrimitive, type Requirement } from "../../primitives/covering";
import type { QueryContext, QueryDefinition } from "../../query";
import { MINIMUM_SHOULD_MATCH, requiredOf } from "../../values/minimum-should-match";

export const termsSet: QueryDefinition = defineFieldQuery({
  name: "terms_set",
  help: "Matches when enough of a list of values are present; each document says how many.",
  parameters: {
    terms: optional(kinds.listOf(kinds.scalar), "The values to look for.", []),
    minimum_should_match: MINIMUM_SHOULD_MATCH,
    minimum_should_match_field: optional(
      kinds.fieldName("long", "integer", "short", "byte"),
      "A numeric field that holds how many must match.",
    ),
    minimum_should_match_script: optional(
      scriptKind,
      "A script that returns how many must match. `params.num_terms` is the list's length.",
    ),
  },
  check({ values }) {
    const { minimum_should_match_field: name, minimum_should_match_script: script } = values;
    if ([values.minimum_should_match, name, script].filter(Boolean).length > 1) {
      throw illegalArgument("[terms_set] takes its minimum from one place only");
    }
  },
  bind({ field, values }, context) {
    const { terms, minimum_should_match_field: name, minimum_should_match_script: script } = values;
    if (terms.length === 0) return new MatchNonePrimitive("there are no terms to look for");
    checkClauseCount(terms.length);
    const clauses = terms.map((value) =>
      onField(field, context, (found) => equalTo(found, value, context)),
    );
    if (values.minimum_should_match !== undefined) {
      const least = requiredOf(terms.length, values.minimum_should_match);
      const fixed = { description: `constant(${least})`, isCacheable: true, canFail: false };
      return new CoveringPrimitive(clauses, { ...fixed, of: () => least });
    }
    if (name !== undefined) return new CoveringPrimitive(clauses, fromField(name, context));
    if (script) return new CoveringPrimitive(clauses, fromScript(script, terms.length, context));
    throw shardError(
      "[terms_set] needs [minimum_should_match_field] or [minimum_should_match_script]",
    );
  },
});

function fromField(name: string, context: QueryContext): Requirement {
  const field = findField(name, context);
  if (!field) throw shardError(`The [minimum_should_match_field] [${name}] is not mapped`);
  const valuesOf = numericValues(field, context);
  // The real server reads a fraction's bits as a whole number, which is then out of reach.
  const isFractional = field.docValues?.order?.isWhole === false;
  return {
    description: `long(${field.name})`,
    isCacheable: true,
    canFail: false,
    of(doc) {
      const [least = Infinity] = valuesOf(doc);
      return isFractional && least > 0 ? Infinity : least;
    },
  };
}

function fromScript(spec: ScriptSpec, termCount: number, context: QueryContext): Requirement {
  const params = new JsonObject(spec.params).set("num_terms", termCount);
  const script = bindScript({ ...spec, params }, "terms_set", context);
  return {
    description: `script(${script.description})`,
    isCacheable: false,
    canFail: true,
    of: (doc) => Math.trunc(script.asNumber(doc)),
  };
}
