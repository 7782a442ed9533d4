// Seeded changes to bytes, text and JSON.
import { JsonObject, parseJson, printJson } from "@/engine/json";
import { integer, many, pick, random } from "../conformance/generator/random";

const NAMES = ["__proto__", "constructor", "prototype", "toString", "valueOf", "length", "size"];
const NUMBERS =
  `0 -1 1 2 -0.0 0.5 1e-320 1e39 1e400 -1e400 255 65536 2147483647 2147483648 -2147483649
  9007199254740993 9223372036854775807 -9223372036854775808 99999999999999999999999`.split(/\s+/);
const PIECES = [
  ..."\"'`\\/(){}[]<>,.:;*?+-~^|&!=#@$%_ \t\n\r\0é\u00a0\u2028\ufeff“😀",
  ...["\ud800", "\\u", '"""', "/*", "//", "${", "{{", "}}", "||", "..", "```", "---", "%zz"],
  ...["null", "NaN", "Infinity", ...NAMES, ...NUMBERS],
];
const WORDS =
  `* ** . a. .a a..b _id _index _source _score _doc _routing _seq_no _all _key _count now
  NaN Infinity -Infinity true 1d 0s -1d 100% -200% 0km auto +99:00`.split(/\s+/);
const VALUES = [
  ...["null", "true", "false", "{}", "[]", "[[]]", "[{}]", "[null]", '{"":{}}', '""', '" "'],
  ...NUMBERS,
  ...[...NUMBERS, ...NAMES, ...WORDS].map((word) => `"${word}"`),
];

function spliced(items, donor, piece) {
  const start = integer(0, items.length);
  const end = Math.min(items.length, start + pick([0, 1, 1, 2, 5, 20]));
  const from = integer(0, donor.length);
  const middle = pick([
    () => [],
    () => [piece()],
    () => [piece()],
    () => [donor.slice(from, from + integer(1, 30))],
    () => many(2, pick([2, 3, 40]), () => items.slice(start, end)),
  ])();
  return [items.slice(0, start), ...middle, random() < 0.05 ? items.slice(0, 0) : items.slice(end)];
}

/** `donor` is another sample, from which stretches are borrowed. */
export function mutateText(text, donor = text) {
  for (let left = pick([1, 1, 2, 4]); left > 0; left--) {
    text = spliced(text, donor, () => pick(PIECES)).join("");
  }
  return text;
}

export function mutateBytes(bytes) {
  const changed = Uint8Array.from(bytes);
  const byte = () => pick([0, 1, 127, 128, 255, integer(0, 255)]);
  if (random() < 0.3)
    return new Uint8Array(Buffer.concat(spliced(changed, changed, () => Uint8Array.of(byte()))));
  for (let left = integer(1, 3); left > 0; left--) changed[integer(0, bytes.length - 1)] = byte();
  return changed;
}

/** Every `[container, key, value]` in a tree. */
function slotsOf(json) {
  if (!(json instanceof JsonObject || Array.isArray(json))) return [];
  return [...json.entries()].flatMap(([key, value]) => [[json, key, value], ...slotsOf(value)]);
}

function mutateTree(json, donor) {
  const slots = slotsOf(json);
  if (slots.length === 0) return parseJson(pick(VALUES));
  const [container, key, value] = pick(slots);
  const donors = slotsOf(donor);
  const [, otherKey, other] = pick(donors.length > 0 ? donors : slots);
  const isList = Array.isArray(container);
  const set = (at, next) => (isList ? (container[key] = next) : container.set(String(at), next));
  const remove = () => (isList ? container.splice(key, 1) : container.delete(key));
  const copy = parseJson(printJson(other));
  const [, , alike] = pick([...donors, ...slots].filter((slot) => typeof slot[2] === typeof value));
  pick([
    () => set(key, parseJson(pick(VALUES))),
    () => set(key, parseJson(pick(typeof value === "number" ? NUMBERS : VALUES))),
    () => set(key, typeof value === "string" ? mutateText(value) : [value, value]),
    () => set(key, parseJson(printJson(alike))),
    () => set(otherKey, copy),
    () => remove(),
    () => (remove(), set(pick([otherKey, otherKey, "", pick(NAMES), pick(WORDS)]), value)),
  ])();
  return json;
}

function parsedOrNot(text) {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** Mostly keeps JSON, or each line of it, well formed, so that the change gets past the parser. */
export function mutateBody(text, donor) {
  if (random() < 0.1) return mutateText(text, donor);
  const parts = parsedOrNot(text) === undefined ? text.split("\n") : [text];
  const at = integer(0, parts.length - 1);
  let json = parsedOrNot(parts[at]);
  if (json === undefined) return mutateText(text, donor);
  for (let left = pick([1, 1, 1, 2, 3]); left > 0; left--)
    json = mutateTree(json, parsedOrNot(donor));
  return parts.with(at, printJson(json)).join("\n");
}

const URL_PARAMETERS = `pretty filter_path size from q sort routing preference scroll _source fields
  _source_includes version version_type if_seq_no op_type explain typed_keys h s v timeout`.split(
  /\s+/,
);

export function mutatePath(path) {
  if (random() < 0.5) return mutateText(path);
  const value = encodeURIComponent(pick(["", pick(NAMES), pick(WORDS), pick(NUMBERS)]));
  return `${path}${path.includes("?") ? "&" : "?"}${pick(URL_PARAMETERS)}=${value}`;
}
