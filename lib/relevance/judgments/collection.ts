export interface SourceDocument {
  readonly id: string;
  /** A JSON object, as text. */
  readonly source: string;
}

export interface Topic {
  readonly id: string;
  /** What a template gets as `{{query}}`. */
  readonly query: string;
  readonly description?: string;
  /** Further template parameters: a JSON object, as text. */
  readonly params?: string;
}

export interface Judgment {
  readonly topic: string;
  readonly document: string;
  /** A whole number. */
  readonly rating: number;
}

/** By topic id, then by document id. */
export type Ratings = ReadonlyMap<string, ReadonlyMap<string, number>>;

export interface ScoredHit {
  readonly id: string;
  readonly score: number;
}

/** Each topic's hits, best first, by topic id. */
export type Rankings = ReadonlyMap<string, readonly ScoredHit[]>;

/** Rankings that some other system made. */
export interface Run {
  readonly name: string;
  readonly rankings: Rankings;
}

/** A test collection: documents, what people ask of them, and how good each answer is. */
export interface Collection {
  readonly name: string;
  readonly index: string;
  /** The body that creates the index, as JSON text. */
  readonly definition: string;
  readonly documents: readonly SourceDocument[];
  readonly topics: readonly Topic[];
  readonly ratings: Ratings;
  readonly runs: readonly Run[];
  /** The top of the scale, where a rating above the usual top has been given, even if none is left. */
  readonly top?: number;
}

export const EMPTY_COLLECTION: Collection = {
  name: "Collection",
  index: "collection",
  // Otherwise a first title that looks like a date would make the next one a mistake.
  definition: '{"mappings":{"date_detection":false}}',
  documents: [],
  topics: [],
  ratings: new Map(),
  runs: [],
};

/** A rating given, or with `null` taken back. */
export interface RatingChange extends Omit<Judgment, "rating"> {
  readonly rating: number | null;
}

export function withChanges(ratings: Ratings, changes: Iterable<RatingChange>): Ratings {
  const changed = new Map<string, Map<string, number>>();
  for (const { topic, document, rating } of changes) {
    const own = changed.get(topic) ?? new Map(ratings.get(topic));
    changed.set(topic, own);
    if (rating === null) own.delete(document);
    else own.set(document, rating);
  }
  return new Map([...ratings, ...changed]);
}

export function judgmentsOf({
  topics,
  ratings,
}: Pick<Collection, "topics" | "ratings">): Judgment[] {
  return topics.flatMap(({ id: topic }) =>
    Array.from(ratings.get(topic) ?? [], ([document, rating]) => ({ topic, document, rating })),
  );
}

/** The topics that a mean is taken over. */
export function ratedTopics({ topics, ratings }: Pick<Collection, "topics" | "ratings">): Topic[] {
  return topics.filter(({ id }) => ratings.get(id)?.size);
}

const USUAL_TOP = 3;

/** The top of the rating scale: 3, unless the collection has had a higher rating. */
export function topRating({
  ratings,
  top = USUAL_TOP,
}: Pick<Collection, "ratings" | "top">): number {
  for (const own of ratings.values())
    for (const rating of own.values()) top = Math.max(top, rating);
  return top;
}

/** The collection with other ratings. Its scale may grow, and never shrinks. */
export function withRatings(collection: Collection, ratings: Ratings): Collection {
  const top = topRating({ ratings, top: topRating(collection) });
  return { ...collection, ratings, ...(top > USUAL_TOP && { top }) };
}
