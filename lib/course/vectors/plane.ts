// The figure of the drinks in two dimensions.
import { listAt, numberAt, textAt } from "../../answers/members";
import { jsonOrNothing } from "../../answers/read";
import { expectSuccess, type Target } from "../../targets/target";
import type { Similarity, VectorSyntax } from "../../words/vector-syntax";

export type Point = readonly [x: number, y: number];

export interface Drink {
  readonly name: string;
  readonly point: Point;
  readonly score: number;
}

/** The plane runs this far from its centre, each way. */
export const REACH: number = 5;
const DRINKS = 8;
const FIELDS = { l2: "taste", cosine: "taste_cosine", dot: "taste_dot" };

/** The nearest point of the plane, to one decimal. */
export function onPlane(x: number, y: number): Point {
  const fit = (value: number): number =>
    Math.round(10 * Math.max(-REACH, Math.min(REACH, value))) / 10 + 0;
  return [fit(x), fit(y)];
}

/** Every drink, the nearest first. Rejects with the server's reason. */
export async function rankDrinks(
  target: Target,
  syntax: VectorSyntax,
  similarity: Similarity,
  vector: Point,
): Promise<Drink[]> {
  const search = syntax.nearest({ field: FIELDS[similarity], vector, k: DRINKS });
  const body = JSON.stringify({ ...search, _source: ["name", "taste"] });
  const answer = expectSuccess(await target.request("POST", "/drinks/_search", body));
  return listAt(jsonOrNothing(answer), "hits", "hits").map((hit) => {
    const [x, y] = listAt(hit, "_source", "taste").map(Number);
    const name = textAt(hit, "_source", "name") ?? "";
    return { name, point: [x, y], score: numberAt(hit, "_score") ?? 0 };
  });
}
