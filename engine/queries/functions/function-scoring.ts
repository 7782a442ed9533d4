import { EngineError, Fault } from "../../errors";
import { type Explanation, matched, type Primitive, type Weight } from "../primitives";
import type { Rescorer } from "../primitives/rescored";
import type { ScoreFunction } from "./score-function";

export interface FunctionEntry {
  /** Without one, the entry is its weight alone. */
  readonly scorer: ScoreFunction | undefined;
  readonly weight: number | undefined;
  readonly filter: Primitive | undefined;
  readonly label: string;
}

type Combiner = (left: number, right: number) => number;

/** An average is a sum, divided at the end by the weights. */
const SCORE_MODES = {
  multiply: (total, value) => total * value,
  sum: (total, value) => total + value,
  avg: (total, value) => total + value,
  first: (total) => total,
  max: Math.max,
  min: Math.min,
} as const satisfies Record<string, Combiner>;

/** With how an explanation words each. */
const BOOST_MODES = {
  multiply: [(score, factor) => score * factor, "function score, product of:"],
  replace: [(_, factor) => factor, ""],
  sum: [(score, factor) => score + factor, "sum of"],
  avg: [(score, factor) => (score + factor) / 2, "avg of"],
  max: [Math.max, "max of:"],
  min: [Math.min, "min of"],
} as const satisfies Record<string, readonly [Combiner, string]>;

export const SCORE_MODE_NAMES = Object.keys(SCORE_MODES) as (keyof typeof SCORE_MODES)[];
export const BOOST_MODE_NAMES = Object.keys(BOOST_MODES) as (keyof typeof BOOST_MODES)[];

export interface FunctionSettings {
  readonly scoreMode: keyof typeof SCORE_MODES;
  readonly boostMode: keyof typeof BOOST_MODES;
  readonly maxBoost: number;
  readonly minScore: number | undefined;
}

export function functionScoring(
  entries: readonly FunctionEntry[],
  given: FunctionSettings,
): Rescorer {
  // A lone function without a filter is used as it is: `avg` does not divide it by its weight.
  const isLone = entries.length === 1 && !entries[0].filter;
  const settings: FunctionSettings = isLone ? { ...given, scoreMode: "first" } : given;
  const [combine, heading] = BOOST_MODES[settings.boostMode];
  const parts = (filterText: (filter: Primitive) => string): string[] =>
    entries.map(({ scorer, weight, filter }) =>
      [filter && filterText(filter), scorer?.description, weight]
        .filter((part) => part !== undefined)
        .join(", "),
    );
  return {
    key: () => `functions${JSON.stringify([settings, parts((filter) => filter.key)])}`,
    describe: (inner) =>
      `function score (${inner}, functions: [${parts((filter) => filter.describe())
        .map((part) => `{${part}}`)
        .join("")}])`,
    minScore: settings.minScore,
    boostsInner: true,
    start(view) {
      const filters = entries.map(({ filter }) => filter && view.filter(filter.rewrite()));
      const factorsOf = (docs: Uint32Array, scores: Float32Array): Float64Array =>
        factors(entries, filters, settings.scoreMode, docs, scores);
      return {
        apply(docs, scores) {
          if (entries.length === 0) return;
          factorsOf(docs, scores).forEach((factor, at) => {
            scores[at] = combine(scores[at], Math.min(factor, settings.maxBoost));
            if (!(scores[at] >= 0)) throw invalidScore(scores[at]);
          });
        },
        explain(doc, inner) {
          if (entries.length === 0) return inner;
          const [factor] = factorsOf(Uint32Array.of(doc), Float32Array.of(inner.value));
          const applied = entries.filter((_, at) => filters[at]?.isMatch(doc) ?? true);
          const details = applied.map((entry) => explainEntry(entry, doc, inner));
          let functions = matched(
            factor,
            `function score, score mode [${settings.scoreMode}]`,
            details,
          );
          if (details.length === 0) functions = matched(1, "No function matched");
          else if (isLone) functions = details[0];
          const maxBoost = matched(settings.maxBoost, "maxBoost");
          const capped = matched(Math.min(Math.fround(factor), maxBoost.value), "min of:", [
            functions,
            maxBoost,
          ]);
          // From the rounded factor, as on the real server, so its last bit may not be the score's.
          const score = Math.fround(combine(inner.value, capped.value));
          return heading === "" ? capped : matched(score, heading, [inner, capped]);
        },
      };
    },
  };
}

/** What the functions together give each document: 1 if none of them applies. */
function factors(
  entries: readonly FunctionEntry[],
  filters: readonly (Weight | undefined)[],
  mode: FunctionSettings["scoreMode"],
  docs: Uint32Array,
  scores: Float32Array,
): Float64Array {
  const totals = new Float64Array(docs.length).fill(1);
  const weightSums = new Float64Array(docs.length);
  const isStarted = new Uint8Array(docs.length);
  entries.forEach(({ scorer, weight = 1 }, index) => {
    const chosen = filters[index]?.matchesAmong(docs) ?? docs;
    for (let at = 0, next = 0; next < chosen.length; at++) {
      if (docs[at] !== chosen[next]) continue;
      next++;
      if (isStarted[at] && mode === "first") continue;
      const value = (scorer?.value(docs[at], scores[at]) ?? 1) * weight;
      totals[at] = isStarted[at] ? SCORE_MODES[mode](totals[at], value) : value;
      weightSums[at] += weight;
      isStarted[at] = 1;
    }
  });
  if (mode !== "sum" && mode !== "avg") return totals;
  return totals.map((total, at) =>
    weightSums[at] === 0 ? 1 : total / (mode === "avg" ? weightSums[at] : 1),
  );
}

function explainEntry(entry: FunctionEntry, doc: number, inner: Explanation): Explanation {
  const { scorer, weight, filter, label } = entry;
  let own =
    scorer?.explain(doc, inner) ?? matched(1, `constant score 1.0${label} - no function provided`);
  if (weight !== undefined) {
    own = matched(Math.fround(own.value) * weight, "product of:", [
      own,
      matched(weight, `weight${label}`),
    ]);
  }
  if (!filter) return own;
  const passed = matched(1, `match filter${label}: ${filter.rewrite().describe()}`);
  return matched(own.value, "function score, product of:", [passed, own]);
}

function invalidScore(score: number): EngineError {
  return new EngineError(
    500,
    Fault.functionFailed,
    `[function_score] gave the invalid score [${score}]`,
    {
      hint: "Look for the root or logarithm of a negative value.",
    },
  );
}
