import type { ReactElement } from "react";
import { formatScore } from "@/lib/answers/evaluation";
import { addedByRank, type Measurement, stopsOf } from "@/lib/course/rank-lesson/measure";
import { inIdealOrder, type Ranking, TOP_RATING } from "@/lib/course/rank-lesson/ranking";
import { Formula, Fraction, SumOf } from "./formula";
import { Columns, Picture, Stacks } from "./pictures";

// The metrics that use the whole scale of ratings.

const gainOf = (rating: number = 0): number => 2 ** rating - 1;
const rounded = (value: number, places: number): string => String(Number(value.toFixed(places)));
const percent = (share: number): string => `${rounded(100 * share, share < 0.1 ? 1 : 0)}%`;

function countedRatings({ articles, k, unknownRating }: Ranking): (number | undefined)[] {
  return articles.slice(0, k).map(({ rating }) => rating ?? unknownRating);
}

export function DcgWorking(dcg: Measurement): ReactElement {
  const gains = countedRatings(dcg.ranking).map((rating) => gainOf(rating));
  const added = addedByRank(dcg);
  const columns = gains.map((gain, at) => ({
    name: String(at + 1),
    whole: gain / gainOf(TOP_RATING),
    part: added[at] / gainOf(TOP_RATING),
    figure: rounded(added[at], 2),
  }));
  const gain = (
    <>
      2<span className="sr-only"> to the power of </span>
      <sup>rating</sup> − 1
    </>
  );
  const discount = (
    <>
      log<sub>2</sub>(rank + 1)
    </>
  );
  return (
    <>
      <Formula
        rule={
          <SumOf>
            <Fraction over={gain} under={discount} />
          </SumOf>
        }
        terms={gains.map((over, at) => (
          <Fraction key={at} over={over} under={rounded(Math.log2(at + 2), 2)} />
        ))}
        result={dcg.score}
      />
      <Picture
        label={`By rank, the hits add ${columns.map(({ figure }) => figure).join(", ")}.`}
        legend="Faint: the gain. Solid: what the discount leaves."
      >
        <Columns columns={columns} />
      </Picture>
    </>
  );
}

export function NdcgWorking(ndcg: Measurement): ReactElement {
  const actual = formatScore(ndcg.details.get("dcg"));
  const ideal = ndcg.details.get("ideal_dcg");
  const ratings = countedRatings(ndcg.ranking);
  const best = inIdealOrder(ndcg.ranking).articles;
  const stacks = [
    {
      name: "Actual",
      parts: addedByRank(ndcg, "dcg").map((size, at) => ({ size, rating: ratings[at] })),
    },
    {
      name: "Ideal",
      parts: addedByRank(ndcg, "ideal_dcg").map((size, at) => ({ size, rating: best[at].rating })),
    },
  ];
  const share = <Fraction over={actual} under={formatScore(ideal)} />;
  return (
    <>
      <Formula
        rule={<Fraction over="DCG" under="ideal DCG" />}
        terms={[ideal ? share : "nothing has any gain"]}
        result={ndcg.score}
      />
      <Picture
        label={`The DCG is ${actual}, against an ideal of ${formatScore(ideal ?? 0)}.`}
        legend="What each hit adds, end to end, with its rating."
      >
        <Stacks stacks={stacks} />
      </Picture>
    </>
  );
}

export function ErrWorking(err: Measurement): ReactElement {
  const { stops, leaving } = stopsOf(err);
  const columns = stops.map(({ arriving, stopping }, at) => ({
    name: String(at + 1),
    whole: arriving,
    part: stopping,
    figure: percent(stopping),
  }));
  const figures = columns.map(({ figure }) => figure).join(", ");
  return (
    <>
      <Formula
        rule={
          <SumOf>
            <Fraction over="chance of stopping here" under="rank" />
          </SumOf>
        }
        terms={stops.map(({ stopping }, at) => (
          <Fraction key={at} over={rounded(stopping, 3)} under={at + 1} />
        ))}
        result={err.score}
      />
      <Picture
        label={`By rank, the readers who stop are ${figures}.`}
        legend={`Faint: still reading. Solid: stop here. ${percent(leaving)} give up.`}
      >
        <Columns columns={columns} />
      </Picture>
    </>
  );
}
