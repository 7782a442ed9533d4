import { parsingError } from "../../errors";
import { isNumber } from "../../json";
import { kinds, optional, type ValueKind, warnIfDeprecated } from "../../parameters";
import { conventions } from "../../runtime";
import { shardError } from "../failures";
import { scriptDocuments } from "../fields/doc-values";
import { randomValues } from "../fields/random-values";
import { matched } from "../primitives";
import { javaHash } from "../../json/java-hash";
import type { FunctionBinder } from "./score-function";

const seedKind = kinds.refine(kinds.scalar, (seed, { place }) => {
  if (typeof seed === "string") return javaHash(seed);
  if (isNumber(seed) && /^-?\d+$/.test(String(seed))) {
    const whole = BigInt(String(seed));
    return whole === BigInt.asIntN(32, whole) ? Number(whole) : foldedLong(whole);
  }
  throw parsingError("[seed] in [random_score] must be a whole number or a string", { place });
});

const settings = kinds.objectOf({
  seed: optional(seedKind, "Makes the scores repeatable. Without it they change each time."),
  field: optional(
    kinds.fieldName(),
    "The field whose value is hashed with the seed, as `_seq_no`.",
  ),
});

export const randomScore: ValueKind<FunctionBinder> = kinds.refine(
  settings,
  ({ seed: givenSeed, field: givenField }): FunctionBinder =>
    (context, label) => {
      const { index, view, now } = context;
      const seed = givenSeed ?? foldedLong(BigInt(now));
      const name = givenSeed === undefined ? undefined : (givenField ?? seedField());
      const field = name === undefined ? undefined : scriptDocuments(context).field(name);
      if (name !== undefined && !field)
        throw shardError(`[random_score] cannot use [${name}], which is not mapped`);
      const value = randomValues(seed, index.name, index.shards.indexOf(view.shard), field);
      const description = `random score function${label} (seed: ${seed}, field: ${name ?? "null"})`;
      return { description, value, explain: (doc) => matched(value(doc), description) };
    },
);

/** What a seed is hashed with, where no field is named. */
function seedField(): string {
  warnIfDeprecated("form", "seedAlone");
  return conventions().metadataWithDocValues === "_id" ? "_id" : "_seq_no";
}

/** Java's `Long.hashCode`. */
function foldedLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}
