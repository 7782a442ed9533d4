import { murmur3 } from "../../indices/murmur3";
import { doubleToString } from "../../json";
import { javaHash } from "../../json/java-hash";
import type { ScriptField } from "../../script";
import { compareTerms } from "../../store";

const encoder = new TextEncoder();

/** A hash of the seed, the index's name, the shard's number and a value, as a share from 0 to 1. */
export function randomValues(
  seed: number,
  indexName: string,
  shard: number,
  field: ScriptField | undefined,
): (doc: number) => number {
  const salted = mixed(seed ^ ((javaHash(indexName) << 10) | shard));
  const hashOf = (doc: number): number => {
    if (!field) return mixed(doc ^ salted);
    const [first] = textsOf(field, doc).sort(compareTerms);
    return first === undefined ? salted : murmur3(encoder.encode(first), salted);
  };
  return (doc) => (hashOf(doc) & 0xffffff) / 2 ** 24;
}

function textsOf(field: ScriptField, doc: number): string[] {
  if (field.type === "double") return field.values(doc).map(doubleToString);
  if (field.type === "geo_point") {
    return field.values(doc).map(({ lat, lon }) => [lat, lon].map(doubleToString).join(", "));
  }
  return field.values(doc).map((value) => String(typeof value === "boolean" ? +value : value));
}

/** MurmurHash3's last step. */
function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
