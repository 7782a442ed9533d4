import { EngineError, Fault } from "../../errors";
import { parseQuery, type Query } from "../../queries";
import { SearchShard } from "../../search";
import { shardsOf } from "../../search/target";
import { Blame, type Finding } from "./diagnosis";
import { aliasFilter, minScore, otherShard, paging, postFilter } from "./causes/after-query";
import { NOT_INDEXED } from "./causes/not-indexed";
import { attempt, Clause } from "./evidence/clause";
import { reportClause } from "./clause-report";
import { withFixes } from "./fixes";
import { nearestMisses } from "./nearest";
import type { WhyNotReport } from "./evidence/report";
import { Subject } from "./evidence/missed-document";
import type { Trial } from "./evidence/trial";
import { judge, type Verdict } from "./evidence/verdict";

/** The document that is asked about. Without an index, the first that has the id is taken. */
export interface Asked {
  readonly id: string;
  readonly index: string | undefined;
}

/** Why a search does not list a document: the one asked about, or else the nearest miss. */
export function whyNot(trial: Trial, asked: Asked | undefined): WhyNotReport {
  const { environment, options } = trial;
  const shards = shardsOf({
    indices: options.indices.map(({ index }) => ({ index, aliasFilters: [] })),
  }).map((address) => {
    const peers = options.isDfs ? options.indices.flatMap(({ index }) => index.shards) : undefined;
    return new SearchShard(environment, address, { peers });
  });
  // A search that is refused for a field that is not indexed is explained; any other is refused.
  const page = attempt(() => trial.page);
  const refusal = page instanceof EngineError ? page : undefined;
  const { hits, total } = page instanceof EngineError ? { hits: [], total: 0 } : page;
  const report = attempt((): WhyNotReport => {
    const nearest = nearestMisses(trial, shards, hits);
    const subject = asked ? find(asked, shards) : nearest[0];
    const rank = subject && !refusal ? trial.rankOf(subject) : undefined;
    const candidates = nearest.map(({ name }) => name);
    return { hits: total, candidates, ...(subject && explain(trial, subject, rank, total)) };
  });
  if (report instanceof EngineError) throw refusal ?? report;
  if (refusal && !report.causes?.some(({ type }) => type === NOT_INDEXED)) throw refusal;
  return report;
}

function find({ id, index }: Asked, shards: readonly SearchShard[]): Subject {
  const shard = shards.find(
    (each) => (index ?? each.index.name) === each.index.name && each.store.find(id) >= 0,
  );
  if (shard) return new Subject(shard, shard.store.find(id));
  const reason = `None of the indices that are searched has a document [${id}]`;
  throw new EngineError(404, Fault.missingDocument, reason);
}

function explain(
  trial: Trial,
  subject: Subject,
  rank: number | undefined,
  total: number,
): Omit<WhyNotReport, "hits" | "candidates"> {
  const { body, options, environment } = trial;
  const { shard } = subject;
  const on = (query: Query): Verdict => judge(new Clause(query, shard), subject);
  const query = body.query && on(body.query);
  const after = body.post_filter && on(body.post_filter);
  const aliases = options.indices
    .find(({ index }) => index === shard.index)!
    .aliasFilters.map((json) => on(parseQuery(json, environment.syntax)));
  const matched = query?.isMatch ?? true;

  const findings: Finding[] = [];
  if (rank === undefined) {
    const blame = new Blame(trial.source);
    const isSearched = shardsOf(options).some(
      ({ index, number }) => index === shard.index && number === shard.number,
    );
    if (query && !matched) findings.push(...blame.findings(query));
    if (!isSearched) findings.push(otherShard(trial, subject));
    if (aliases.length > 0 && !aliases.some(({ isMatch }) => isMatch))
      findings.push(aliasFilter(trial, subject));
    if (findings.length === 0) findings.push(...minScore(trial, subject));
    if (after && !after.isMatch) findings.push(...blame.mistakes(after), postFilter(trial));
    if (findings.length === 0) findings.push(paging(trial, subject));
  }
  return {
    document: subject.name,
    matched,
    rank,
    ...withFixes(findings, trial, subject, total),
    query: query && reportClause(query),
    post_filter: after && reportClause(after),
    alias_filters: aliases.length > 0 ? aliases.map((each) => reportClause(each)) : undefined,
  };
}
