import { EngineError, Fault, illegalArgument } from "../../errors";
import { doubleToString, floatToString } from "../../json";
import { kinds, optional, required, type ValueKind } from "../../parameters";
import { numericValues } from "../fields/doc-values";
import { findField } from "../fields/lookup";
import { matched } from "../primitives";
import type { FunctionBinder } from "./score-function";

const MODIFIERS = {
  none: (value) => value,
  log: Math.log10,
  log1p: (value) => Math.log10(value + 1),
  log2p: (value) => Math.log10(value + 2),
  ln: Math.log,
  ln1p: Math.log1p,
  ln2p: (value) => Math.log1p(value + 1),
  square: (value) => value * value,
  sqrt: Math.sqrt,
  reciprocal: (value) => 1 / value,
} as const satisfies Record<string, (value: number) => number>;

const settings = kinds.objectOf({
  field: required(kinds.fieldName(), "A numeric field. Of several values, the lowest is used."),
  factor: optional(kinds.float, "Multiplies the value, before the modifier.", 1),
  modifier: optional(
    kinds.choice(...(Object.keys(MODIFIERS) as (keyof typeof MODIFIERS)[])),
    "A function to apply. The `log` ones are to base 10.",
    "none",
  ),
  missing: optional(kinds.double, "The value for documents that have none."),
  _name: optional(kinds.string, "A label, shown in explanations."),
});

export const fieldValueFactor: ValueKind<FunctionBinder> = kinds.refine(
  settings,
  ({ field: name, factor, modifier, missing, _name }, { place }): FunctionBinder =>
    (context, outerLabel) => {
      const lacking = (status: number, problem: string): EngineError =>
        new EngineError(
          status,
          Fault.functionFailed,
          `[field_value_factor] needs [${name}], but ${problem}`,
          {
            place,
            hint: "Set `missing` to the value that such documents should count as having.",
          },
        );
      const field = findField(name, context);
      if (!field && missing === undefined) throw lacking(400, "it is not mapped");
      const valuesOf = field && numericValues(field, context);
      const value = (doc: number): number => {
        const given = valuesOf?.(doc)[0] ?? missing;
        if (given === undefined) throw lacking(500, "a document has no value in it");
        const result = MODIFIERS[modifier](given * factor);
        if (!(result < 0)) return result;
        throw illegalArgument(
          `[field_value_factor] gives the negative score [${result}] for [${given}]`,
          {
            place,
            hint: modifier.startsWith("l") ? "`log1p` and `ln1p` stay at 0 or above." : undefined,
          },
        );
      };
      const label = _name === undefined ? outerLabel : `(_name: ${_name})`;
      const fallback = missing === undefined ? "" : `?:${doubleToString(missing)}`;
      const formula = `${modifier}(doc['${name}'].value${fallback} * factor=${floatToString(factor)})`;
      const description = `field value function${label}: ${formula}`;
      return { description, value, explain: (doc) => matched(value(doc), description) };
    },
);
