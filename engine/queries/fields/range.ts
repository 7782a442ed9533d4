import { illegalArgument } from "../../errors";
import type { Field } from "../../mapping/field";
import { MatchNonePrimitive, Primitive } from "../primitives";
import type { QueryContext } from "../query";
import { queriesOf, type Range } from "./field-queries";
import { checkSearchable } from "./lookup";

export const EMPTY_RANGE: Primitive = new MatchNonePrimitive("the range is empty");

/** The documents with a value in the range. Strings compare by their bytes. */
export function between(field: Field, range: Range, context: QueryContext): Primitive {
  const build = queriesOf(field).range;
  if (!build) {
    throw illegalArgument(
      `The [${field.type}] field [${field.name}] has no order to take a range of`,
    );
  }
  checkSearchable(field);
  return build(range, context);
}
