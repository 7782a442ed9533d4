// Decides whether an answer is the one a real server gave. docs/agreement.md states the rules.
import { printJson } from "./case-file";

export const ANY = "<any>";
const VOLATILE = new Set([
  "took",
  "ingest_took",
  "_shards",
  "_shard",
  "_node",
  "_scroll_id",
  "profile",
  "explanations",
  "uuid",
  "creation_date",
]);
const SCORES = new Set(["_score", "max_score"]);
const EXPLANATIONS = new Set(["_explanation", "explanation"]);
const FLOAT_TOLERANCE = 2.5e-7; // two steps of a 32-bit float
const DOUBLE_TOLERANCE = 1e-9;

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isNumeric = (value) => typeof value === "number" || typeof value === "bigint";
const errorType = (error) => error?.root_cause?.[0]?.type ?? error?.type ?? ANY;

/** Keeps what two correct servers agree on; the rest becomes ANY. */
export function essence(value, key = "") {
  if (key === "_source") return value;
  if (VOLATILE.has(key)) return ANY;
  if (key === "error") return { type: errorType(value) };
  if (key === "version" && isObject(value)) return ANY;
  if (EXPLANATIONS.has(key)) return isObject(value) ? { value: value.value } : ANY;
  if (Array.isArray(value)) return value.map((item) => essence(item));
  if (!isObject(value)) return value;
  if ("error" in value && "status" in value && !("_index" in value))
    return { error: essence(value.error, "error") };
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, essence(item, name)]),
  );
}

/** The hits as a sorted list of ids, for answers whose scores and order are not comparable. */
export function withoutScores(answer) {
  if (!Array.isArray(answer?.hits?.hits)) return answer;
  const { total, hits } = answer.hits;
  const ids = hits.map((hit) => `${hit._index}/${hit._id}`).sort();
  return {
    total: total?.value ?? total ?? null,
    ids,
    aggregations: answer.aggregations ?? null,
    facets: answer.facets ?? null,
  };
}

function sameNumber(expected, actual, isFloat) {
  if (typeof expected === "bigint" || typeof actual === "bigint")
    return String(expected) === String(actual);
  const tolerance = isFloat ? FLOAT_TOLERANCE : DOUBLE_TOLERANCE;
  if (Number.isInteger(expected) && Math.abs(expected) > 1e6 && !isFloat)
    return Math.abs(expected - actual) <= Math.abs(expected) * 1e-15;
  return (
    Math.abs(expected - actual) <= tolerance * Math.max(Math.abs(expected), isFloat ? 0 : 1e-3)
  );
}

/** Returns the first difference as text, or undefined. Counts scores, and exact ones, in `tally`. */
export function difference(expected, actual, tally, path = []) {
  const report = (note) => `${path.join(".") || "answer"}: ${note}`;
  const mismatch = () =>
    report(
      `expected ${printJson(expected)?.slice(0, 160)}, got ${printJson(actual)?.slice(0, 160)}`,
    );
  if (expected === ANY) return actual === undefined ? report("missing") : undefined;
  if (isNumeric(expected) && isNumeric(actual)) {
    const [parent, key] = [path.at(-2), path.at(-1)];
    if (key === "_score") {
      tally.scores += 1;
      if (Math.fround(expected) === Math.fround(actual)) tally.exactScores += 1;
    }
    const isFloat =
      SCORES.has(key) ||
      EXPLANATIONS.has(parent) ||
      (parent === "sort" && !Number.isInteger(expected));
    return sameNumber(expected, actual, isFloat) ? undefined : mismatch();
  }
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual)) return mismatch();
    if (expected.length !== actual.length)
      return report(`expected ${expected.length} items, got ${actual.length}`);
    if (path.at(-1) === "matched_queries")
      [expected, actual] = [expected.toSorted(), actual.toSorted()];
  } else if (!isObject(expected) || !isObject(actual)) {
    return expected === actual ? undefined : mismatch();
  }
  for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const found = difference(expected[key], actual[key], tally, [...path, key]);
    if (found) return found;
  }
  return undefined;
}
