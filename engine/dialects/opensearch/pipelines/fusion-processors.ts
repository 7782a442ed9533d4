// How a `hybrid` query's scores become one. No node confirms this: it follows OpenSearch's manual.
import { Fault, illegalArgument } from "../../../errors";
import type { Hit } from "../../../hits/ranking";
import { isRefused, kinds, optional, type ValueKind } from "../../../parameters";
import { counted, type Explanation, matched } from "../../../queries/primitives";
import { candidatesOf, type Fused, type Fusion } from "../../../search/fusion";
import { defineProcessor, type ProcessorType } from "./processor";

const { fround } = Math;

/** Given to a hit that would get 0, to tell it from a document that the query did not find. */
const LEAST_SCORE = fround(0.001);
const MAX_BOUND = 10_000;
const MAX_RANK_CONSTANT = 10_000;

/** Takes the number of the `hybrid` query's queries. */
export type FusionStep = (queries: number) => Fusion["fuse"];

/** Brings one query's scores to the common scale. */
type Scale = (hit: Hit, rank: number) => { value: number; formula: string; from: Explanation[] };

interface Bound {
  readonly mode: "apply" | "clip" | "ignore";
  readonly score: number;
}

const STRICT = { errorType: Fault.badArgument };

function minMax(scores: readonly number[], lower?: Bound, upper?: Bound): Scale {
  const [least, most] = [
    scores.reduce((a, b) => Math.min(a, b), Infinity),
    scores.reduce((a, b) => Math.max(a, b), 0),
  ];
  const floor = lower && lower.mode !== "ignore" && lower.score <= most ? lower : undefined;
  const ceiling = upper && upper.mode !== "ignore" && upper.score >= least ? upper : undefined;
  return ({ score }) => {
    const min = floor && (score >= floor.score || floor.mode === "clip") ? floor.score : least;
    const max =
      ceiling && (score <= ceiling.score || ceiling.mode === "clip") ? ceiling.score : most;
    const share =
      least === most || max === min ? 1 : fround(fround(score - min) / fround(max - min));
    return {
      value: share <= 0 ? LEAST_SCORE : Math.min(1, share),
      formula: "(score - min) / (max - min), from 0.001 to 1,",
      from: [matched(min, "min"), matched(max, "max")],
    };
  };
}

function l2(scores: readonly number[]): Scale {
  const norm = fround(
    Math.sqrt(scores.reduce((sum, score) => fround(sum + fround(score * score)), 0)),
  );
  return ({ score }) => ({
    value: norm === 0 ? 0 : fround(score / norm),
    formula: "score / norm",
    from: [matched(norm, "norm, the root of the sum of the squared scores")],
  });
}

function zScore(scores: readonly number[]): Scale {
  const exactMean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const variance =
    scores.reduce((sum, score) => sum + (score - exactMean) ** 2, 0) / (scores.length - 1);
  const [mean, deviation] = [fround(exactMean), fround(Math.sqrt(variance || 0))];
  const most = scores.reduce((a, b) => Math.max(a, b), 0);
  return ({ score }) => ({
    value:
      score === mean ? most : score < mean ? LEAST_SCORE : fround(fround(score - mean) / deviation),
    formula: "(score - mean) / deviation, or 0.001 below the mean and the top score at it,",
    from: [matched(mean, "mean"), matched(deviation, "deviation")],
  });
}

type Combination = (values: readonly number[], weights: readonly number[]) => number;

function sumOf(terms: readonly number[]): number {
  return terms.reduce((sum, term) => fround(sum + fround(term)), 0);
}

/** The geometric and harmonic means leave out a query that did not find the document. */
const COMBINATIONS = {
  arithmetic_mean: (values, weights) =>
    fround(sumOf(values.map((value, at) => value * weights[at])) / sumOf(weights)),
  geometric_mean(values, weights) {
    const logs = sumOf(values.map((value, at) => (value > 0 ? weights[at] * Math.log(value) : 0)));
    const weight = sumOf(weights.filter((_, at) => values[at] > 0));
    return weight === 0 ? 0 : fround(Math.exp(fround(logs / weight)));
  },
  harmonic_mean(values, weights) {
    const inverses = sumOf(values.map((value, at) => (value > 0 ? weights[at] / value : 0)));
    return inverses === 0 ? 0 : fround(sumOf(weights.filter((_, at) => values[at] > 0)) / inverses);
  },
  rrf: (values, weights) => sumOf(values.map((value, at) => value * weights[at])),
} satisfies Record<string, Combination>;

function fusing(
  normalization: string,
  scaleOf: (hits: readonly Hit[], side: number) => Scale,
  combination: keyof typeof COMBINATIONS,
  given: readonly number[] | undefined,
): FusionStep {
  return (queries) => {
    checkCount("weights", given, queries);
    const weights = given ?? Array<number>(queries).fill(1);
    const isSum = combination === "rrf" || combination === "arithmetic_mean";
    const whole = combination === "rrf" ? 1 : sumOf(weights);
    return (leaders) => {
      const rankings = leaders.map(({ byShard }) =>
        byShard.flat().sort((left, right) => right.score - left.score || left.doc - right.doc),
      );
      const scales = rankings.map(scaleOf);
      return candidatesOf(rankings).map(({ hit, places }): Fused => {
        const scaled = places.map(
          (place, at) => place && scales[at]({ ...hit, score: place.score }, place.rank),
        );
        const score = COMBINATIONS[combination](
          scaled.map((each) => each?.value ?? 0),
          weights,
        );
        const explain: Fused["explain"] = (side) =>
          matched(
            score,
            `${combination} combination${isSum ? ", sum" : ""} of:`,
            scaled.map((each, at) => {
              const name = `share of query at index [${at}]`;
              if (!each) return matched(0, `${name}, which did not find it`);
              const weight = matched(fround(weights[at] / whole), "weight");
              const normalized = matched(
                each.value,
                `normalized by [${normalization}], computed as ${each.formula} from:`,
                [rescoredTo(places[at]!.score, side(at)), ...each.from],
              );
              return isSum
                ? matched(
                    fround(weight.value * each.value),
                    `${name}, computed as weight * normalized from:`,
                    [weight, normalized],
                  )
                : matched(each.value, `${name}, which enters the mean with its weight:`, [
                    weight,
                    normalized,
                  ]);
            }),
          );
        return { hit, places, score, explain };
      });
    };
  };
}

function rescoredTo(score: number, first: Explanation): Explanation {
  return score === first.value
    ? first
    : matched(score, "rescored, after a first score of:", [first]);
}

function checkCount(name: string, list: readonly unknown[] | undefined, queries: number): void {
  if (!list || list.length === queries) return;
  throw illegalArgument(
    `The pipeline has ${list.length} [${name}], but [hybrid] has ${queries} queries`,
  );
}

const WEIGHTS = optional(
  kinds.refine(kinds.listOf(kinds.float), (weights, { place }) => {
    const isWhole = Math.abs(sumOf(weights) - 1) <= 0.01;
    if (isWhole && weights.every((weight) => weight >= 0 && weight <= 1)) return weights;
    throw illegalArgument("[weights] must each be from 0 to 1, and add up to 1", { place });
  }),
  "One for each query, adding up to 1. Default: all alike.",
);

function boundsKind(key: "min_score" | "max_score", fallback: number): ValueKind<Bound[]> {
  const bound = kinds.objectOf({
    mode: optional(
      kinds.choice("apply", "clip", "ignore"),
      "What becomes of a score beyond it.",
      "apply",
    ),
    [key]: optional(kinds.float, "The bound.", fallback),
  });
  return kinds.listOf(
    kinds.refine(bound, ({ mode, [key]: score }) => {
      if (Math.abs(Number(score)) <= MAX_BOUND) return { mode, score } as Bound;
      throw illegalArgument(`[${key}] must be from -${MAX_BOUND} to ${MAX_BOUND}`);
    }),
  );
}

const RANK_CONSTANT = optional(
  kinds.integer,
  "Added to each rank. The higher it is, the less the first places stand out. Default: 60.",
);

export const FUSION_PROCESSORS: Readonly<Record<string, ProcessorType<FusionStep>>> = {
  "normalization-processor": defineProcessor(
    "Brings each query's scores to one scale, and takes their weighted mean.",
    {
      normalization: optional(
        kinds.objectOf(
          {
            technique: optional(
              kinds.choice("min_max", "l2", "z_score"),
              "How scores are scaled.",
              "min_max",
            ),
            parameters: optional(
              kinds.objectOf({
                lower_bounds: optional(
                  boundsKind("min_score", 0),
                  "For each query, what stands for its lowest score.",
                ),
                upper_bounds: optional(
                  boundsKind("max_score", 1),
                  "For each query, what stands for its highest score.",
                ),
              }),
              "Fixed ends for `min_max`.",
            ),
          },
          STRICT,
        ),
        "Scales each query's scores by those of its own hits.",
      ),
      combination: optional(
        kinds.objectOf(
          {
            technique: optional(
              kinds.choice("arithmetic_mean", "geometric_mean", "harmonic_mean"),
              "Which mean.",
              "arithmetic_mean",
            ),
            parameters: optional(
              kinds.objectOf({ weights: WEIGHTS }),
              "How much each query counts.",
            ),
          },
          STRICT,
        ),
        "Makes one score of them.",
      ),
    },
    ({ normalization, combination }): FusionStep => {
      const { technique = "min_max", parameters } = normalization ?? {};
      const { lower_bounds: lower, upper_bounds: upper } = parameters ?? {};
      const mean = combination?.technique ?? "arithmetic_mean";
      if (technique !== "min_max" && (lower || upper))
        throw illegalArgument("Only [min_max] takes bounds");
      if (technique === "z_score" && mean !== "arithmetic_mean")
        throw illegalArgument("[z_score] goes only with [arithmetic_mean]");
      const scale = { min_max: minMax, l2, z_score: zScore }[technique];
      const step = fusing(
        technique,
        (hits, at) =>
          scale(
            hits.map(({ score }) => score),
            lower?.[at],
            upper?.[at],
          ),
        mean,
        combination?.parameters?.weights,
      );
      return (queries) => {
        checkCount("lower_bounds", lower, queries);
        checkCount("upper_bounds", upper, queries);
        return step(queries);
      };
    },
  ),

  "score-ranker-processor": defineProcessor(
    "Fuses the queries by each hit's places in them, whatever its scores.",
    {
      combination: optional(
        kinds.objectOf(
          {
            technique: optional(kinds.choice("rrf"), "Reciprocal rank fusion.", "rrf"),
            rank_constant: RANK_CONSTANT,
            parameters: optional(
              kinds.objectOf({ weights: WEIGHTS, rank_constant: RANK_CONSTANT }),
              "How much each query counts.",
            ),
          },
          STRICT,
        ),
        "How ranks become a score.",
      ),
    },
    ({ combination }): FusionStep => {
      const constant = combination?.rank_constant ?? combination?.parameters?.rank_constant ?? 60;
      if (constant < 1 || constant > MAX_RANK_CONSTANT)
        throw illegalArgument(`[rank_constant] must be from 1 to ${MAX_RANK_CONSTANT}`);
      const byRank = (hits: readonly Hit[]): Scale => {
        const isByShard = isRefused("form", "ranksAcrossShards");
        const ranksInShard: number[] = [];
        const counts = new Map<unknown, number>();
        for (const { shard } of hits)
          ranksInShard.push(counts.set(shard, (counts.get(shard) ?? 0) + 1).get(shard)!);
        return (_, overall) => {
          const rank = isByShard ? ranksInShard[overall - 1] : overall;
          return {
            value: fround(Number((1 / (constant + rank)).toFixed(10))),
            formula: "1 / (rank + rank_constant)",
            from: [counted(rank, "rank"), counted(constant, "rank_constant")],
          };
        };
      };
      return fusing("rrf", byRank, "rrf", combination?.parameters?.weights);
    },
  ),
};
