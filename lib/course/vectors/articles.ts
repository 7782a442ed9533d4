// The searches of the help articles that the figures set side by side.
import { listAt, numberAt, textAt } from "../../answers/members";
import { jsonOrNothing } from "../../answers/read";
import { expectSuccess, type Target } from "../../targets/target";
import type { VectorSyntax } from "../../words/vector-syntax";

export interface Article {
  readonly id: string;
  readonly title: string;
  readonly score: number;
}

export interface Question {
  readonly words: string;
  /** Absent if none of the words is known. */
  readonly vector?: readonly number[];
  /** How to fuse the two: by rank, or by score with this weight for the vector. */
  readonly fusion?: "rank" | number;
}

/** Each side gives a fusion this many hits, and a figure shows them all. */
const DEPTH = 10;

/** The hits by words, by meaning, and fused. A search that cannot be made has none. */
export function searchArticles(
  target: Target,
  syntax: VectorSyntax,
  { words, vector, fusion }: Question,
): Promise<Article[][]> {
  const query = { multi_match: { query: words, fields: ["title", "body"] } };
  const knn = { field: "embedding", vector, k: DEPTH };
  const searches: (object | undefined)[] = [{ query }, vector && syntax.nearest(knn)];
  if (fusion === "rank") searches.push(vector && syntax.byRank(query, knn));
  else if (fusion !== undefined) searches.push(vector && syntax.byScore(query, knn, fusion));
  return Promise.all(searches.map(async (search) => (search ? hitsOf(target, search) : [])));
}

async function hitsOf(target: Target, search: object): Promise<Article[]> {
  const body = JSON.stringify({ ...search, size: DEPTH, _source: ["title"] });
  const answer = expectSuccess(await target.request("POST", "/articles/_search", body));
  return listAt(jsonOrNothing(answer), "hits", "hits").map((hit) => ({
    id: textAt(hit, "_id") ?? "",
    title: textAt(hit, "_source", "title") ?? "",
    score: numberAt(hit, "_score") ?? 0,
  }));
}
