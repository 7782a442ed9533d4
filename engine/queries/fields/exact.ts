import type { JsonScalar } from "../../json";
import type { Field, IpField, TermsField } from "../../mapping/field";
import { compileWildcard, escapeWildcard } from "../../patterns";
import { boolOf } from "../combine";
import { shardError } from "../failures";
import {
  boosted,
  ConstantScorePrimitive,
  DocSetPrimitive,
  MatchNonePrimitive,
  type Primitive,
  TermPrimitive,
} from "../primitives";
import { listSelector, patternSelector, rangeSelector } from "../primitives/term-selector";
import { TermSetPrimitive } from "../primitives/term-set";
import type { QueryContext } from "../query";
import { textOf } from "../values/scalars";
import { constantFits } from "../../field-types/constant-values";
import { hasValue } from "./exists";
import { checkSearchable, hasTerms } from "./lookup";
import { numberRange, numberSet } from "../../field-types/number-column";
import { between } from "./range";

function checkComparable(field: Field): void {
  if (field.kind !== "geo_point" && field.kind !== "binary") return checkSearchable(field);
  throw shardError(`The [${field.type}] field [${field.name}] cannot be searched for a value`, {
    hint: field.kind === "geo_point" ? "Use `geo_distance` or `geo_bounding_box`." : undefined,
  });
}

/** The documents with this value. Only an indexed term is scored by how rare it is. */
export function equalTo(field: Field, value: JsonScalar, context: QueryContext): Primitive {
  checkComparable(field);
  switch (field.kind) {
    case "text":
    case "keyword":
    case "boolean":
      return boosted(singleTerm(field, field.toTerm(value)), field.boost);
    case "number": {
      const sought = field.toValue(value);
      if (sought === undefined) return new MatchNonePrimitive(`no [${field.type}] is [${value}]`);
      return boosted(numberRange(field, sought, sought), field.boost);
    }
    case "date": {
      // A date without a time stands for its whole day.
      const bound = { value, isInclusive: true };
      return boosted(between(field, { lower: bound, upper: bound }, context), field.boost);
    }
    case "ip":
      return addresses(field, textOf(value));
    default:
      return anyOf(field, [value], context);
  }
}

export function equalIgnoringCase(
  field: Field,
  value: JsonScalar,
  context: QueryContext,
): Primitive {
  if (field.kind === "constant") return constantFits(field, [textOf(value)], context, true);
  if (field.kind === "id") return new MatchNonePrimitive("ids are not indexed as text");
  if (!hasTerms(field) || field.kind === "ip") {
    throw shardError(
      `[case_insensitive] needs a text or keyword field, but [${field.name}] is [${field.type}]`,
    );
  }
  checkSearchable(field);
  const wildcard = escapeWildcard(field.toTerm(value));
  const selector = patternSelector(compileWildcard(wildcard, true), wildcard, ["wildcard", true]);
  return boosted(new TermSetPrimitive(field, selector), field.boost);
}

/** The documents with any of the values, all scoring alike. */
export function anyOf(
  field: Field,
  values: readonly JsonScalar[],
  context: QueryContext,
): Primitive {
  checkComparable(field);
  switch (field.kind) {
    case "text":
    case "keyword":
      return new TermSetPrimitive(field, listSelector(values.map((value) => field.toTerm(value))));
    case "boolean": {
      const isBoth = new Set(values.map((value) => field.toTerm(value))).size === 2;
      return isBoth ? hasValue(field) : equalTo(field, values[0], context);
    }
    case "number": {
      const sought = values.map((value) => field.toValue(value));
      const possible = sought.filter((value) => value !== undefined);
      return boosted(numberSet(field, possible), field.boost);
    }
    case "constant":
      return constantFits(field, values.map(textOf), context);
    case "id":
      return withIds(values.map(textOf));
    case "ip":
      if (values.some((value) => textOf(value).includes("/"))) break;
      return new TermSetPrimitive(field, listSelector(values.map((value) => field.toTerm(value))));
  }
  const each = values.map((value) => equalTo(field, value, context));
  return new ConstantScorePrimitive(boolOf("should", each));
}

/** Nested documents have their root's id. */
export function withIds(ids: readonly string[]): Primitive {
  if (ids.includes("")) throw shardError("An id cannot be empty");
  const distinct = [...new Set(ids)].sort();
  return new DocSetPrimitive({
    key: () => `ids${JSON.stringify(distinct)}`,
    describe: () => `_id:(${distinct.join(" ")})`,
    cost: () => distinct.length,
    find(shard) {
      const docs: number[] = [];
      for (const root of distinct.map((id) => shard.find(id)).filter((doc) => doc >= 0)) {
        for (let doc = shard.blockStart(root); doc <= root; doc++) docs.push(doc);
      }
      return Uint32Array.from(docs).sort();
    },
  });
}

function singleTerm(field: TermsField, term: string): Primitive {
  if (field.isIndexed) return new TermPrimitive(field, term);
  return new TermSetPrimitive(field, { ...listSelector([term]), isUnmarked: true });
}

function addresses(field: IpField, block: string): Primitive {
  const [lower, upper] = field.toTermRange(block).map((term) => ({ term, isInclusive: true }));
  return new TermSetPrimitive(
    field,
    rangeSelector(lower, upper, (term) => field.format(term)),
  );
}
