// How retrievers fuse rankings. No node confirms `rrf` and `linear`: they follow Elastic's manual.
import { floatToString } from "../../../json";
import { counted, matched } from "../../../queries/primitives";
import { type Candidate, candidatesOf, type Fused, type Fusion } from "../../../search/fusion";

const { fround } = Math;

interface Part {
  readonly weight: number;
  readonly name: string | undefined;
}

interface Normalizer {
  readonly formula: string;
  readonly constants: readonly (readonly [value: number, meaning: string])[];
  apply(score: number): number;
}

export const NORMALIZERS = {
  none: (): Normalizer => ({ formula: "score", constants: [], apply: (score) => score }),
  minmax(scores: readonly number[]): Normalizer {
    const [min, max] = [Math.min(...scores), Math.max(...scores)];
    return {
      formula: "(score - min) / (max - min)",
      constants: [
        [min, "min, the lowest score in the window"],
        [max, "max, the highest score in the window"],
      ],
      apply: (score) => (max - min < 1e-6 ? 1 : fround(fround(score - min) / fround(max - min))),
    };
  },
  l2_norm(scores: readonly number[]): Normalizer {
    const norm = Math.sqrt(scores.reduce((sum, score) => sum + fround(score * score), 0));
    return {
      formula: "score / norm",
      constants: [[norm, "norm, the root of the sum of the squared scores in the window"]],
      apply: (score) => (norm < 1e-6 ? score : fround(score / norm)),
    };
  },
};

function label({ name }: Part, at: number): string {
  return `query ${name === undefined ? `at index [${at}]` : `[${name}]`}`;
}

function total(shares: readonly number[]): number {
  return shares.reduce((sum, share) => fround(sum + share), 0);
}

/** Reciprocal rank fusion. A tie goes to the better place in the first ranking that tells them apart. */
export function byRank(parts: readonly Part[], constant: number): Fusion["fuse"] {
  const rankIn = ({ places }: Candidate, at: number): number =>
    places[at]?.rank ?? Number.MAX_VALUE;
  const fuse = ({ hit, places }: Candidate): Fused => {
    const shares = places.map((place, at) =>
      place ? fround(parts[at].weight * fround(1 / (constant + place.rank))) : 0,
    );
    const ranks = places.map((place) => place?.rank ?? 0).join(", ");
    const score = total(shares);
    const explain: Fused["explain"] = (side) =>
      matched(
        score,
        `rrf score: [${floatToString(score)}] computed for initial ranks [${ranks}] with rankConstant: [${constant}] as sum of:`,
        places.map((place, at) =>
          place
            ? matched(
                shares[at],
                `share of ${label(parts[at], at)}, computed as weight / (rank + rankConstant) from:`,
                [
                  matched(parts[at].weight, "weight"),
                  { ...counted(place.rank, "rank, by the score of:"), details: [side(at)] },
                  counted(constant, "rankConstant"),
                ],
              )
            : matched(0, `share of ${label(parts[at], at)}, which did not find it`),
        ),
      );
    return { hit, places, score, explain };
  };
  return (leaders) =>
    candidatesOf(leaders.map(({ hits }) => hits))
      .map(fuse)
      .sort((left, right) =>
        parts.reduce(
          (order, _, at) => order || rankIn(left, at) - rankIn(right, at),
          right.score - left.score,
        ),
      );
}

export function byScore(
  parts: readonly (Part & { readonly normalizer: keyof typeof NORMALIZERS })[],
): Fusion["fuse"] {
  return (leaders) => {
    const scales = leaders.map(({ hits }, at) =>
      NORMALIZERS[parts[at].normalizer](hits.map(({ score }) => score)),
    );
    const fuse = ({ hit, places }: Candidate): Fused => {
      const scaled = places.map((place, at) => (place ? scales[at].apply(place.score) : 0));
      const shares = scaled.map((value, at) => fround(parts[at].weight * value));
      const score = total(shares);
      const explain: Fused["explain"] = (side) =>
        matched(
          score,
          `weighted linear combination score: [${floatToString(score)}], sum of:`,
          places.map((place, at) =>
            place
              ? matched(
                  shares[at],
                  `share of ${label(parts[at], at)}, computed as weight * normalized from:`,
                  [
                    matched(parts[at].weight, "weight"),
                    matched(
                      scaled[at],
                      `normalized by [${parts[at].normalizer}], computed as ${scales[at].formula} from:`,
                      [
                        side(at),
                        ...scales[at].constants.map(([value, meaning]) => matched(value, meaning)),
                      ],
                    ),
                  ],
                )
              : matched(0, `share of ${label(parts[at], at)}, which did not find it`),
          ),
        );
      return { hit, places, score, explain };
    };
    return candidatesOf(leaders.map(({ hits }) => hits))
      .map(fuse)
      .sort(
        (left, right) =>
          right.score - left.score ||
          left.hit.shard.number - right.hit.shard.number ||
          left.hit.doc - right.hit.doc,
      );
  };
}

/** The one ranking, whose search has done the rescoring. */
export const rescored: Fusion["fuse"] = ([{ hits }]) =>
  hits.map((hit, at) => ({
    hit,
    score: hit.score,
    places: [{ rank: at + 1, score: hit.score }],
    explain: (side) => matched(hit.score, "rescored, after a first score of:", [side(0)]),
  }));
