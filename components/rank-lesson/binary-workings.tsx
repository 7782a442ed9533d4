import type { ReactElement } from "react";
import type { Measurement } from "@/lib/course/rank-lesson/measure";
import { isRelevant } from "@/lib/course/rank-lesson/ranking";
import { Formula, Fraction } from "./formula";
import { Columns, Picture, type Tile, Tiles } from "./pictures";

// The metrics to which a hit is either relevant or not.

export function PrecisionWorking({ score, details, ranking }: Measurement): ReactElement {
  const found = details.get("relevant_docs_retrieved");
  const hits = details.get("docs_retrieved");
  const tiles = ranking.articles.slice(0, ranking.k).map((article, at): Tile => {
    if (ranking.ignoresUnrated && article.rating === undefined) {
      return { rank: at + 1, kind: "ignored" };
    }
    return { rank: at + 1, kind: isRelevant(article, ranking) ? "counted" : "uncounted" };
  });
  return (
    <>
      <Formula
        rule={<Fraction over="relevant hits" under="hits" />}
        terms={[hits ? <Fraction key="share" over={found} under={hits} /> : "no hit is counted"]}
        result={score}
      />
      <Picture
        label={`${found} of ${hits} hits are relevant.`}
        legend="The hits, by rank. Filled ones are relevant."
      >
        <Tiles tiles={tiles} />
      </Picture>
    </>
  );
}

export function RecallWorking({ score, details, ranking }: Measurement): ReactElement {
  const found = details.get("relevant_docs_retrieved");
  const all = details.get("relevant_docs");
  const tiles = ranking.articles.flatMap((article, at): Tile[] =>
    isRelevant(article, ranking)
      ? [{ rank: at + 1, kind: at < ranking.k ? "counted" : "uncounted" }]
      : [],
  );
  return (
    <>
      <Formula
        rule={<Fraction over="relevant hits" under="relevant articles" />}
        terms={[all ? <Fraction key="share" over={found} under={all} /> : "none is relevant"]}
        result={score}
      />
      <Picture
        label={`${found} of ${all} relevant articles are among the hits.`}
        legend="The relevant articles. Filled ones are within k."
      >
        <Tiles tiles={tiles} />
      </Picture>
    </>
  );
}

export function ReciprocalRankWorking({ score, details, ranking }: Measurement): ReactElement {
  const first = details.get("first_relevant") ?? -1;
  const columns = Array.from({ length: ranking.k }, (_, at) => ({
    name: String(at + 1),
    whole: 1 / (at + 1),
    part: at + 1 === first ? score : 0,
    figure: at + 1 === first ? score.toFixed(2) : undefined,
  }));
  return (
    <>
      <Formula
        rule={<Fraction over="1" under="first relevant rank" />}
        terms={[first > 0 ? <Fraction key="share" over="1" under={first} /> : "none within k"]}
        result={score}
      />
      <Picture
        label={first > 0 ? `The first relevant hit is at rank ${first}.` : "No hit is relevant."}
        legend="Faint: what a rank would pay. Solid: paid."
      >
        <Columns columns={columns} />
      </Picture>
    </>
  );
}
