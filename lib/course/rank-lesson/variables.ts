import type { Variables } from "../../console";
import { type InformationNeed, NEEDS } from "./needs";
import { INDEX } from "./ranking";

function ratingsOf({ ratings }: InformationNeed): object[] {
  return Object.entries(ratings).map(([_id, rating]) => ({ _index: INDEX, _id, rating }));
}

/** What the lesson's cells would otherwise repeat: the first need's ratings, and every need. */
export function lessonVariables(): Variables {
  const requests = NEEDS.map((need) => ({
    id: need.id,
    template_id: "search",
    params: { query: need.query },
    summary_fields: ["title"],
    ratings: ratingsOf(need),
  }));
  return new Map([
    ["ratings", JSON.stringify(ratingsOf(NEEDS[0]))],
    ["needs", JSON.stringify(requests)],
  ]);
}
