import { isAnalyzed } from "../../mapping/field";
import { checkClauseCount } from "../clause-limit";
import type { BoostedField } from "../fields/field-list";
import { MAX_QUERY_DEPTH } from "../parse";
import { BoolPrimitive, MATCH_ALL, MatchNonePrimitive, type Primitive } from "../primitives";
import type { QueryContext } from "../query";
import { OperandBuilder, type StringOptions } from "./operand-builder";
import { parseSimpleSyntax, type SimpleOperand, type Step, tooDeep } from "./simple-syntax";

export interface SimpleOptions extends StringOptions {
  readonly flags: number;
  readonly fields: readonly BoostedField[];
  readonly quotedFields: readonly BoostedField[];
}

export function buildSimpleQuery(
  source: string,
  options: SimpleOptions,
  context: QueryContext,
): Primitive {
  if (source.trim() === "*") return MATCH_ALL;
  const builder = new OperandBuilder(options, context);
  const { fields, quotedFields } = options;
  // The real server looks an analyzed prefix up among indexed terms, whatever the field's type.
  const prefixFields = options.analyzesWildcards
    ? fields.filter(({ field }) => field.isIndexed && isAnalyzed(field))
    : fields;
  const depths = new Map<Primitive, number>();

  const join = (occur: "must" | "should", parts: readonly Primitive[]): Primitive => {
    if (parts.length === 1) return parts[0];
    const bool = BoolPrimitive.of(occur, parts);
    const depth = 1 + Math.max(...parts.map((part) => depths.get(part) ?? 0));
    depths.set(bool, depth);
    return depth > MAX_QUERY_DEPTH ? tooDeep() : bool;
  };

  const operandQuery = (operand: SimpleOperand): Primitive | undefined => {
    switch (operand.kind) {
      case "word":
        return builder.words(fields, operand.text);
      case "prefix":
        return builder.prefix(prefixFields, operand.text, () => true) ?? new MatchNonePrimitive();
      case "fuzzy":
        return builder.fuzzy(fields, operand.text, () => operand.distance);
      case "phrase":
        return builder.phrase(quotedFields, operand.text, operand.distance);
      case "group":
        return fold(operand.steps);
    }
  };

  /** Operators apply from left to right: each change of operator wraps all that came before. */
  const fold = (steps: readonly Step[]): Primitive | undefined => {
    let parts: Primitive[] = [];
    let occur = options.occur;
    let pending: typeof occur | undefined;
    for (const step of steps) {
      if (step.kind !== "operand") {
        pending = step.kind === "blank" || parts.length === 0 ? undefined : (pending ?? step.kind);
        continue;
      }
      const primitive = operandQuery(step.operand);
      if (!primitive) continue;
      const next = pending ?? options.occur;
      if (next !== occur && parts.length > 0) parts = [join(occur, parts)];
      const part = step.isNegated ? allBut(primitive) : primitive;
      if (step.isNegated) depths.set(part, 1 + (depths.get(primitive) ?? 0));
      checkClauseCount(parts.push(part));
      [occur, pending] = [next, undefined];
    }
    return parts.length === 0 ? undefined : join(occur, parts);
  };

  const primitive = fold(parseSimpleSyntax(source, options.flags));
  return primitive ?? new MatchNonePrimitive("the query string has no terms");
}

function allBut(primitive: Primitive): Primitive {
  return new BoolPrimitive([
    { occur: "must_not", primitive },
    { occur: "should", primitive: MATCH_ALL },
  ]);
}
