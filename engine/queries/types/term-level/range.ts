import { dateFormat } from "../../../dates";
import { Fault } from "../../../errors";
import { kinds, optional, type Values } from "../../../parameters";
import { defineFieldQuery } from "../../define";
import { placing } from "../../failures";
import { exists } from "../../fields/exists";
import type { Range } from "../../fields/field-queries";
import { onField } from "../../fields/lookup";
import { between } from "../../fields/range";
import type { QueryDefinition } from "../../query";
import { nullable, timeZoneKind } from "../../values/scalars";

const bound = nullable(kinds.scalar);
const formatKind = kinds.refine(kinds.string, (pattern, { place }) =>
  placing(place, () => dateFormat(pattern)),
);

const PARAMETERS = {
  gt: optional(bound, "Greater than."),
  gte: optional(bound, "Greater than or equal to."),
  lt: optional(bound, "Less than."),
  lte: optional(bound, "Less than or equal to."),
  format: optional(formatKind, "The format of the dates given here, if not the field's own."),
  time_zone: optional(timeZoneKind, "The time zone of dates that name none, and of rounding."),
  relation: optional(
    kinds.choice("intersects", "contains", "within"),
    "How a range field must lie to this range. A single value is in it or not, whichever is set.",
  ),
  from: optional(bound, "An old name for `gte`."),
  to: optional(bound, "An old name for `lte`."),
  include_lower: optional(kinds.boolean, "Whether `from` itself is in the range."),
  include_upper: optional(kinds.boolean, "Whether `to` itself is in the range."),
};

export const range: QueryDefinition = defineFieldQuery({
  name: "range",
  help: "Matches values between two ends: numbers, dates with date math, addresses or strings.",
  parameters: PARAMETERS,
  missingType: Fault.badArgument,
  bind(query, context) {
    const { field, values } = query;
    const ends = endsOf(values, query.written);
    const range = {
      ...ends,
      format: values.format,
      zone: values.time_zone,
      relation: values.relation,
    };
    return onField(field, context, (found) =>
      ends.lower || ends.upper ? between(found, range, context) : exists(field, context),
    );
  },
});

/** Where several parameters speak of one end, the last one written wins. */
function endsOf(values: Values<typeof PARAMETERS>, written: readonly string[]): Range {
  const last = <Key extends string>(...keys: Key[]): Key | undefined =>
    written.findLast((key): key is Key => keys.includes(key as Key));
  const end = (
    open: "gt" | "lt",
    closed: "gte" | "lte",
    plain: "from" | "to",
    flag: "include_lower" | "include_upper",
  ): Range["lower"] => {
    const value = values[last(open, closed, plain) ?? plain];
    const decider = last(open, closed, flag);
    const isInclusive = decider === flag ? values[flag] === true : decider !== open;
    return value === undefined ? undefined : { value, isInclusive };
  };
  return {
    lower: end("gt", "gte", "from", "include_lower"),
    upper: end("lt", "lte", "to", "include_upper"),
  };
}
