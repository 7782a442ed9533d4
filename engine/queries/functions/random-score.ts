import { parsingError } from "../../errors";
import { murmur3 } from "../../indices/murmur3";
import { doubleToString, isNumber } from "../../json";
import { kinds, optional, type ValueKind, warnIfDeprecated } from "../../parameters";
import { conventions } from "../../runtime";
import type { ScriptField } from "../../script";
import { compareTerms } from "../../store";
import { shardError } from "../failures";
import { scriptDocuments } from "../fields/doc-values";
import { matched } from "../primitives";
import { javaHash } from "../../json/java-hash";
import type { FunctionBinder } from "./score-function";

const encoder = new TextEncoder();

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

/** A hash of the seed, the index's name, the shard and a value, as a share from 0 to 1. */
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
      const salted = mixed(
        seed ^ ((javaHash(index.name) << 10) | index.shards.indexOf(view.shard)),
      );
      const hashOf = (doc: number): number => {
        if (!field) return mixed(doc ^ salted);
        const [first] = textsOf(field, doc).sort(compareTerms);
        return first === undefined ? salted : murmur3(encoder.encode(first), salted);
      };
      const value = (doc: number): number => (hashOf(doc) & 0xffffff) / 2 ** 24;
      const description = `random score function${label} (seed: ${seed}, field: ${name ?? "null"})`;
      return { description, value, explain: (doc) => matched(value(doc), description) };
    },
);

/** What a seed is hashed with, where no field is named. */
function seedField(): string {
  warnIfDeprecated("form", "seedAlone");
  return conventions().metadataWithDocValues === "_id" ? "_id" : "_seq_no";
}

function textsOf(field: ScriptField, doc: number): string[] {
  if (field.type === "double") return field.values(doc).map(doubleToString);
  if (field.type === "geo_point") {
    return field.values(doc).map(({ lat, lon }) => [lat, lon].map(doubleToString).join(", "));
  }
  return field.values(doc).map((value) => String(typeof value === "boolean" ? +value : value));
}

/** Java's `Long.hashCode`. */
function foldedLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

/** MurmurHash3's last step. */
function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
