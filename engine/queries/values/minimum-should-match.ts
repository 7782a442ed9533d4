import { badRequest, Fault } from "../../errors";
import { kinds, optional, type Parameter, type ValueKind } from "../../parameters";
import { BoolPrimitive, type Primitive } from "../primitives";

const specKind: ValueKind<string | undefined> = {
  shape: { kind: "any" },
  read: (value, reading) => (value === null ? undefined : kinds.string.read(value, reading)),
};

export const MINIMUM_SHOULD_MATCH: Parameter<string | undefined> = optional(
  specKind,
  'How many optional clauses must match: 2, -1, "75%", or "3<90%" to apply only above 3.',
);

/** Only a boolean query has optional clauses: on anything else the setting has no effect. */
export function withMinimumShouldMatch<T>(primitive: T, spec: string | undefined): T | Primitive {
  if (spec === undefined || !(primitive instanceof BoolPrimitive)) return primitive;
  const minimum = requiredOf(primitive.in("should").length, spec);
  return minimum > 0 ? new BoolPrimitive(primitive.clauses, minimum) : primitive;
}

/** May be more than `count`, and then nothing matches. */
export function requiredOf(count: number, spec: string): number {
  const whole = (text: string | undefined): number => {
    if (/^[+-]?\d{1,9}$/.test(text ?? "")) return Number(text);
    throw badRequest(Fault.notANumber, `[minimum_should_match] cannot be [${spec}]`, {
      hint: 'Use a whole number, a percentage such as "75%", or a condition such as "3<90%".',
    });
  };
  const plain = (text: string | undefined): number => {
    const amount = text?.endsWith("%")
      ? Math.fround(count * whole(text.slice(0, -1)) * Math.fround(0.01))
      : whole(text);
    return Math.max(0, Math.trunc(amount) + (amount < 0 ? count : 0));
  };
  if (!spec.includes("<")) return plain(spec.trim());

  let required = count;
  const conditions = spec.split("<").map((part) => part.trim());
  for (const condition of conditions.join("<").split(" ")) {
    const [bound, rule] = condition.split("<");
    if (count <= whole(bound)) break;
    required = plain(rule);
  }
  return required;
}
