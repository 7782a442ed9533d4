import { listAt, textAt } from "../../answers/members";
import { answerJson } from "../../answers/read";
import { expectSuccess, type Target } from "../../targets/target";
import type { InformationNeed } from "./needs";

export const INDEX = "help";
export const TOP_RATING = 3;
const FIRST_K = 5;

export interface Article {
  readonly id: string;
  readonly title: string;
  readonly body: string;
  readonly rating?: number;
}

/** A list in the reader's own order, and how it is to be judged. */
export interface Ranking {
  readonly articles: readonly Article[];
  readonly k: number;
  readonly threshold: number;
  readonly ignoresUnrated: boolean;
  readonly unknownRating?: number;
}

/** The top hits of a plain search for the need, followed by the relevant articles it missed. */
export async function firstRanking(target: Target, need: InformationNeed): Promise<Ranking> {
  const ratings = new Map(Object.entries(need.ratings));
  const should = [
    { multi_match: { query: need.query, fields: ["title", "body"] } },
    { ids: { values: [...ratings.keys()], boost: 0 } },
  ];
  const search = JSON.stringify({ size: 100, query: { bool: { should } } });
  const answer = await target.request("POST", `/${INDEX}/_search`, search);
  expectSuccess(answer);
  const articles = listAt(answerJson(answer), "hits", "hits")
    .map((hit): Article => {
      const id = textAt(hit, "_id") ?? "";
      const text = (field: string): string => textAt(hit, "_source", field) ?? "";
      return { id, title: text("title"), body: text("body"), rating: ratings.get(id) };
    })
    .filter(({ rating = 0 }, position) => position < FIRST_K || rating > 0);
  if (articles.length === 0) throw new Error("The search found nothing.");
  return { articles, k: Math.min(FIRST_K, articles.length), threshold: 1, ignoresUnrated: false };
}

/** A position beyond either end stands for that end. */
export function withMove(ranking: Ranking, id: string, position: number): Ranking {
  const moved = ranking.articles.filter((article) => article.id === id);
  const others = ranking.articles.filter((article) => article.id !== id);
  return { ...ranking, articles: others.toSpliced(Math.max(0, position), 0, ...moved) };
}

export function withRating(ranking: Ranking, id: string, rating: number | undefined): Ranking {
  const rate = (article: Article): Article =>
    article.id === id ? { ...article, rating } : article;
  return { ...ranking, articles: ranking.articles.map(rate) };
}

export function inIdealOrder(ranking: Ranking): Ranking {
  const articles = ranking.articles.toSorted((a, b) => (b.rating ?? -1) - (a.rating ?? -1));
  return { ...ranking, articles };
}

export function isRelevant({ rating }: Article, { threshold }: Ranking): boolean {
  return rating !== undefined && rating >= threshold;
}
