import { counted } from "../../text/wording";
import {
  type Collection,
  EMPTY_COLLECTION,
  type Judgment,
  type Run,
  type Topic,
  withChanges,
  withRatings,
} from "./collection";
import { definitionFor } from "./column-types";
import { type Contents, oneLine, type RequestMetric } from "./contents";
import {
  describeMisfit,
  numberedByPosition,
  type Numbering,
  someOf,
  topicKey,
} from "./topic-numbers";
import { trecId } from "./trec";

export interface Pairing {
  readonly collection: Collection;
  /** False if the files only add to the collection that was open. */
  readonly isNew: boolean;
  /** The ratings that the files brought, under the collection's ids. */
  readonly judgments: readonly Judgment[];
  /** The search that came with a `_rank_eval` body. */
  readonly template?: string;
  readonly metric?: RequestMetric;
  /** Why the topic numbers are in doubt. Someone must then choose a `Numbering`. */
  readonly misfit?: string;
  /** What could not be paired, as sentences. */
  readonly warnings: readonly string[];
}

/**
 * Joins files into a collection. Files with documents, or with other topics, make a new one; any
 * others add to `open`.
 */
export function pairFiles(
  files: readonly Contents[],
  open: Collection = EMPTY_COLLECTION,
  numbering?: Numbering,
): Pairing {
  const warnings: string[] = [];
  const warn = (names: Iterable<string>, noun: string, what: string): void => {
    const all = new Set(names);
    if (all.size > 0) warnings.push(`${counted(all.size, noun)} ${what}: ${someOf(all)}.`);
  };
  const distinct = <Item extends { id: string }>(items: Item[], noun: string): Item[] => {
    const byId = new Map(items.map((item) => [item.id, item]));
    const earlier = items.filter((item) => byId.get(item.id) !== item).map(({ id }) => id);
    warn(earlier, `${noun} id`, "came more than once, and the last was kept");
    return [...byId.values()];
  };

  const plain = files.filter((file) => !file.isSelfContained);
  const judged = new Set(plain.flatMap((file) => file.judgments.map((j) => topicKey(j.topic))));
  const asRead = plain.flatMap((file) => file.topics);
  const misfit = describeMisfit(asRead, judged);
  const listed = distinct(numbering === "position" ? numberedByPosition(asRead) : asRead, "topic");
  const documents = distinct(
    files.flatMap((file) => file.documents),
    "document",
  );
  const base = baseFor(files, open, listed, judged);
  const known = documents.length > 0 ? documents : base.documents;
  const topics = new TopicList([...base.topics, ...listed]);
  if (topics.all.length === 0 && plain.some((file) => file.runs.length > 0)) {
    for (const id of judged) topics.add({ id, query: id });
  }

  const ids = new Set(known.map(({ id }) => id));
  const respelt = new Map(known.map(({ id }) => [trecId(id), id]));
  // A spreadsheet or a data frame may have made 11.0 of the id 11.
  const documentId = (id: string): string =>
    ids.has(id) ? id : (respelt.get(id) ?? respelt.get(id.replace(/(?<=^\d+)\.0$/, "")) ?? id);
  const judgments: Judgment[] = [];
  const runs = new Map<string, Run>(base.runs.map((run) => [run.name, run]));
  const strays = new Set<string>();
  for (const file of files.toSorted((a, b) => +b.isSelfContained - +a.isSelfContained)) {
    const own = new Map(
      file.isSelfContained ? file.topics.map((t) => [t.id, topics.adopt(t)]) : [],
    );
    const topicId = (id: string): string | undefined => {
      const found = own.get(id) ?? topics.find(id)?.id;
      if (found === undefined) strays.add(id);
      return found;
    };
    for (const { topic: id, document, rating } of file.judgments) {
      const topic = topicId(id);
      if (topic !== undefined) judgments.push({ topic, document: documentId(document), rating });
    }
    for (const { name, rankings } of file.runs) {
      const paired = [...rankings].flatMap(([id, hits]) => {
        const topic = topicId(id);
        const renamed = hits.map((hit) => ({ ...hit, id: documentId(hit.id) }));
        return topic === undefined ? [] : [[topic, renamed] as const];
      });
      runs.set(name, { name, rankings: new Map(paired) });
    }
  }

  const ratings = withChanges(base.ratings, judgments);
  const pairsThatDiffer = (from: Collection["ratings"]): string[] =>
    judgments
      .filter(
        ({ topic, document, rating }) => (from.get(topic)?.get(document) ?? rating) !== rating,
      )
      .map(({ topic, document }) => `${topic}/${document}`);
  const unrated = topics.all.filter(({ id }) => !ratings.get(id)?.size).map(({ id }) => id);
  const absent = judgments.map(({ document }) => document).filter((id) => !ids.has(id));
  // BEIR's queries cover every split, and a qrels file only one.
  const isSplit = base !== open && files.some(({ format }) => format === "BEIR qrels");
  warn(strays, "topic", "in the ratings or runs could not be found, and went unused");
  warn(absent, "rated document", "could not be found; the ratings still count");
  warn(pairsThatDiffer(ratings), "pair", "had conflicting ratings, and the last was kept");
  warn(pairsThatDiffer(base.ratings), "present rating", "will be replaced");
  warn(unrated, "topic", `had no ratings, and will be left out${isSplit ? "" : " of the means"}`);

  const collection: Collection = {
    ...withRatings(base, ratings),
    definition:
      (base.definition === EMPTY_COLLECTION.definition && definitionFor(files)) || base.definition,
    documents: known,
    topics: isSplit ? topics.all.filter(({ id }) => ratings.get(id)?.size) : topics.all,
    runs: [...runs.values()],
  };
  const template = files.findLast((file) => file.template)?.template;
  const metric = files.findLast((file) => file.metric)?.metric;
  return { collection, isNew: base !== open, judgments, template, metric, misfit, warnings };
}

/** Joins files into a collection of their own, whichever is open. */
export function pairApart(files: readonly Contents[], numbering?: Numbering): Pairing {
  const name = files.at(0)?.file.split("/")[0] ?? EMPTY_COLLECTION.name;
  return { ...pairFiles(files, { ...EMPTY_COLLECTION, name }, numbering), isNew: true };
}

/** What the files are added to: `open` itself, or the start of a new collection. */
function baseFor(
  files: readonly Contents[],
  open: Collection,
  listed: readonly Topic[],
  judged: ReadonlySet<string>,
): Collection {
  const nameOf = (file: Contents | undefined): string => file?.file.split("/")[0] ?? open.name;
  const source = files.find((file) => file.documents.length > 0);
  if (source) {
    const isAwaited = open.documents.length === 0 && open.topics.length > 0 && listed.length === 0;
    if (isAwaited) return open;
    const { index = EMPTY_COLLECTION.index, definition = EMPTY_COLLECTION.definition } = source;
    return { ...EMPTY_COLLECTION, name: nameOf(source), index, definition };
  }
  const queries = new Map(listed.map(({ id, query }) => [topicKey(id), query]));
  const isKept = ({ id, query }: Topic): boolean => queries.get(topicKey(id)) === oneLine(query);
  if (listed.length > 0 && !open.topics.every(isKept)) {
    const name = nameOf(files.find((file) => file.topics.length > 0));
    return { ...open, name, topics: [], ratings: new Map(), runs: [], top: undefined };
  }
  const run = files.find((file) => file.runs.length > 0);
  const isForeign = judged.size > 0 && !open.topics.some(({ id }) => judged.has(topicKey(id)));
  return run && isForeign ? { ...EMPTY_COLLECTION, name: nameOf(run) } : open;
}

/** Topics in order, found by id or by text. */
class TopicList {
  private readonly byKey: Map<string, Topic> = new Map();
  private readonly byQuery: Map<string, Topic> = new Map();

  constructor(topics: readonly Topic[]) {
    for (const topic of topics) if (!this.find(topic.id)) this.add(topic);
  }

  get all(): Topic[] {
    return [...this.byKey.values()];
  }

  find(id: string): Topic | undefined {
    return this.byKey.get(topicKey(id));
  }

  add(topic: Topic): void {
    this.byKey.set(topicKey(topic.id), topic);
    this.byQuery.set(oneLine(topic.query), topic);
  }

  /** Gives the id of the topic that asks the same thing, and adds one if there is none. */
  adopt(topic: Topic): string {
    const query = oneLine(topic.query);
    const same = [this.find(topic.id), this.byQuery.get(query)].find(
      (other) =>
        other &&
        oneLine(other.query) === query &&
        (!other.params || !topic.params || other.params === topic.params),
    );
    if (same) {
      const description = same.description ?? topic.description;
      this.add({ ...same, description, params: same.params ?? topic.params });
      return same.id;
    }
    let id = topic.id;
    for (let copy = 2; this.find(id); copy++) id = `${topic.id}-${copy}`;
    this.add({ ...topic, id });
    return id;
  }
}
