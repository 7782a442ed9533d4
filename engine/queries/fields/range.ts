import type { DateFormat, TimeZone } from "../../dates";
import { illegalArgument } from "../../errors";
import type { Bound, DateField, Field } from "../../mapping/field";
import { boosted, MatchNonePrimitive, type Primitive } from "../primitives";
import { rangeSelector, type TermSelector } from "../primitives/term-selector";
import { TermSetPrimitive } from "../primitives/term-set";
import type { QueryContext } from "../query";
import { textOf } from "../values/scalars";
import { allOrNone } from "../../field-types/constant-values";
import { anyOf } from "./exact";
import { checkSearchable, hasTerms } from "./lookup";
import { numberRange } from "../../field-types/number-column";

export interface Range {
  readonly lower?: Bound;
  readonly upper?: Bound;
  /** These two apply to dates alone. */
  readonly format?: DateFormat;
  readonly zone?: TimeZone;
}

const EMPTY = new MatchNonePrimitive("the range is empty");

/** The documents with a value in the range. Strings compare by their bytes. */
export function between(field: Field, range: Range, context: QueryContext): Primitive {
  if (
    field.kind === "geo_point" ||
    field.kind === "binary" ||
    field.kind === "id" ||
    field.name === "_index"
  ) {
    throw illegalArgument(
      `The [${field.type}] field [${field.name}] has no order to take a range of`,
    );
  }
  checkSearchable(field);
  if (field.kind === "date") return dateRange(field, range, context);
  if (field.kind === "number") {
    const ends = field.toRange(range.lower, range.upper);
    return ends ? boosted(numberRange(field, ...ends), field.boost) : EMPTY;
  }
  const selector = termRange(field, range);
  if (field.kind === "constant") return allOrNone(field, context, selector.matches);
  if (field.kind !== "boolean") return new TermSetPrimitive(field, selector);
  const values = [false, true].filter((value) => selector.matches(field.toTerm(value)));
  return values.length === 0 ? EMPTY : anyOf(field, values, context);
}

function termRange(field: Field, range: Range): TermSelector {
  const [lower, upper] = [range.lower, range.upper].map(
    (bound) =>
      bound && {
        term: hasTerms(field) ? field.toTerm(bound.value) : textOf(bound.value),
        isInclusive: bound.isInclusive,
      },
  );
  return rangeSelector(lower, upper, (term) => (field.kind === "ip" ? field.format(term) : term));
}

/** `gt` and `lte` round up, so that a whole day or month is left out or taken in. */
function dateRange(field: DateField, range: Range, { now }: QueryContext): Primitive {
  const { lower, upper, format = field.format, zone } = range;
  const instant = ({ value }: Bound, roundUp: boolean): number =>
    format.parseMath(textOf(value), () => now, { zone, roundUp });
  const first = lower && instant(lower, !lower.isInclusive) + (lower.isInclusive ? 0 : 1);
  const last = upper && instant(upper, upper.isInclusive) - (upper.isInclusive ? 0 : 1);
  return numberRange(field, first ?? -Infinity, last ?? Infinity);
}
