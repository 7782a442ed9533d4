import { defineFieldQuery } from "../define";
import { onField } from "../fields/lookup";
import type { QueryDefinition } from "../query";
import { IntervalPrimitive } from "./interval-primitive";
import { onlyOne, type Rule, RULES, withPositions } from "./rules";

const ruleIn = (values: Readonly<Record<string, unknown>>): Rule =>
  onlyOne<Rule>(values, Object.keys(RULES), "rule")[1];

export const intervals: QueryDefinition = defineFieldQuery({
  name: "intervals",
  help: "Matches words by their order and their distance, with rules that nest.",
  fieldKey: { style: "keyed", types: ["text"] },
  parameters: RULES,
  check: ({ values }) => void ruleIn(values),
  bind: ({ field, values }, context) =>
    onField(
      field,
      context,
      () => new IntervalPrimitive(field, ruleIn(values)(withPositions(field, context), context)),
    ),
});
