import { isScalar } from "../../json";
import { isAnalyzed, isUntokenized } from "../../mapping/field";
import { checkInterrupt } from "../../runtime";
import type { Hit, SearchShard } from "../../search";
import { least } from "../../shards/least";
import { DETECTORS } from "./causes";
import { attempt, Clause } from "./evidence/clause";
import { FailedClause } from "./evidence/failed-clause";
import { MissedDocument } from "./evidence/missed-document";
import { Neighbours } from "./evidence/neighbours";
import type { Trial } from "./evidence/trial";

const MAX_CANDIDATES = 8;
/** Clauses that are weighed over all documents, shared out among at most so many shards. */
const MAX_WEIGHED_CLAUSES = 48;
const MAX_WEIGHED_SHARDS = 8;
const MAX_TRIED_REMEDIES = 4;
const MAX_LOOSE_TEXT = 200;

// What a document earns for one clause: by meeting it, once it is mended, or by resembling it.
const MET = 1;
const MENDED = 0.8;
const RESEMBLING = 0.5;

/** The documents that the answer does not list, and that come nearest to meeting its clauses. */
export function nearestMisses(
  trial: Trial,
  all: readonly SearchShard[],
  listed: readonly Hit[],
): MissedDocument[] {
  const shards = all.filter(({ store }) => store.size > 0).slice(0, MAX_WEIGHED_SHARDS);
  const ranked = shards.flatMap((shard) => {
    const queries = [trial.body.query ?? [], trial.body.post_filter ?? []].flat();
    const leaves = queries.flatMap((query) => decidingLeaves(new Clause(query, shard), 1));
    const nearness = new Float32Array(shard.store.docLimit);
    for (const [leaf, sign] of leaves.slice(0, MAX_WEIGHED_CLAUSES / shards.length)) {
      const isMendable = sign > 0 && leaf.isQuery;
      const earned = earnings(leaf, isMendable ? new FailedClause(leaf, trial.source) : undefined);
      for (let doc = 0; doc < earned.length; doc++) nearness[doc] += sign * earned[doc];
    }
    const shown = new Set(
      listed.filter((hit) => hit.shard.store === shard.store).map(({ doc }) => doc),
    );
    const others = shard.store.liveRoots().filter((doc) => !shown.has(doc));
    const best = least(
      others,
      MAX_CANDIDATES,
      (left, right) => nearness[right] - nearness[left] || left - right,
    );
    return Array.from(best, (doc) => ({
      missed: new MissedDocument(shard, doc),
      nearness: nearness[doc],
    }));
  });
  ranked.sort((left, right) => right.nearness - left.nearness);
  return ranked.slice(0, MAX_CANDIDATES).map(({ missed }) => missed);
}

/** Each with 1 if it should match, or -1 if it should not. */
function decidingLeaves(clause: Clause, sign: number): [Clause, number][] {
  if (clause.query.children.length === 0 || clause.isVectorSearch) return [[clause, sign]];
  return clause.children
    .slice(0, MAX_WEIGHED_CLAUSES)
    .filter(({ onlyScores }) => !onlyScores)
    .flatMap((child) => decidingLeaves(child, child.role === "must_not" ? -sign : sign));
}

/** By root document. Without a failed, only meeting the clause counts. */
function earnings(leaf: Clause, failed: FailedClause | undefined): Float32Array {
  const { store } = leaf.shard;
  const earned = new Float32Array(store.docLimit);
  const award = (doc: number, amount: number): void => {
    const root = store.rootOf(doc);
    if (amount > earned[root]) earned[root] = amount;
  };
  /** Of two documents that earn alike, the one that scores more is a little nearer. */
  const awardMatches = (clause: Clause | undefined, amount: number, spread: number): void =>
    clause?.run((weight) => {
      checkInterrupt();
      const docs = weight.matches().toArray();
      const scores = weight.scores(docs);
      const best = scores.reduce((most, score) => Math.max(most, score), Number.MIN_VALUE);
      docs.forEach((doc, at) => award(doc, amount - spread * (1 - scores[at] / best)));
    });

  const neighbours = Neighbours.of(leaf);
  if (neighbours) {
    const { docs, scores } = neighbours.all();
    const best = scores.reduce((most, score) => Math.max(most, score), Number.MIN_VALUE);
    docs.forEach((doc, at) => award(doc, (MENDED * scores[at]) / best));
    return earned;
  }
  awardMatches(leaf, MET, 0.05);
  if (!failed) return earned;
  const remedies = DETECTORS.flatMap((detect) => detect(failed)?.remedies ?? []);
  remedies
    .filter(({ edits }) => edits.length > 0)
    .slice(0, MAX_TRIED_REMEDIES)
    .forEach((remedy, at) => awardMatches(failed.changedBy(remedy), MENDED - at / 20, 0.3));
  for (const query of resemblances(failed)) awardMatches(leaf.instead(query), RESEMBLING, 0.4);
  if (failed.is("range")) awardCloseValues(failed, award);
  return earned;
}

/** Looser ways to seek the same text. */
function resemblances(failed: FailedClause): object[] {
  const { field, texts } = failed;
  if (texts.length === 0 || (field && !isAnalyzed(field))) return [];
  const fields = field && [field, ...failed.siblings(field)].map(({ name }) => name);
  const query = texts.join(" ").slice(0, MAX_LOOSE_TEXT);
  const anyCase = texts
    .slice(0, 8)
    .map((value) => ({ term: { [field?.name ?? ""]: { value, case_insensitive: true } } }));
  return [
    { multi_match: { query, fields, lenient: true } },
    ...(isUntokenized(field) ? [{ bool: { should: anyCase } }] : []),
  ];
}

function awardCloseValues(
  { field, query, clause }: FailedClause,
  award: (doc: number, amount: number) => void,
): void {
  const column = field && clause.shard.store.numbers(field.name);
  if (!column) return;
  const bounds = ["gt", "gte", "lt", "lte", "from", "to"]
    .map((key) => query.values[key])
    .filter(isScalar)
    .map((bound) =>
      field.dateFormat
        ? attempt(() => field.dateFormat!.parseMath(String(bound), () => clause.context.now))
        : Number(String(bound)),
    )
    .filter((bound) => typeof bound === "number");
  const { values, ranges } = column;
  for (let doc = 0; doc < ranges.state.docLimit; doc++) {
    for (let at = ranges.start(doc); at < ranges.end(doc); at++) {
      for (const bound of bounds)
        award(doc, RESEMBLING / (1 + Math.log1p(Math.abs(values[at] - bound))));
    }
  }
}
