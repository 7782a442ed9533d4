import { EngineError, Fault } from "../../errors";
import { parseQuery, type Query } from "../../queries";
import { SearchShard } from "../../search";
import { enclose } from "../../search/search";
import { shardsOf, withRuntimeFields } from "../../shards/target";
import { Diagnosis } from "./diagnosis";
import { aliasFilter, minScore, otherShard, paging, postFilter } from "./causes/after-query";
import { outsideFusion } from "./causes/fusion";
import { removedAfterwards } from "./causes/vector-search";
import { NOT_INDEXED } from "./causes/not-indexed";
import { attempt, Clause } from "./evidence/clause";
import { reportClause } from "./clause-report";
import { withFixes } from "./fixes";
import { nearestMisses } from "./nearest";
import type { Finding, WhyNotReport } from "./evidence/report";
import { MissedDocument } from "./evidence/missed-document";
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
    indices: withRuntimeFields(
      options.indices,
      trial.body.runtime_mappings ?? trial.body.derived,
    ).map(({ index }) => ({
      index,
      aliasFilters: [],
    })),
  }).map((address) => {
    const isDfs = options.isDfs || trial.body.isDfs;
    const peers = isDfs ? options.indices.flatMap(({ index }) => index.shards) : undefined;
    const shard = new SearchShard(environment, address, { peers });
    enclose(shard.view, trial);
    return shard;
  });
  // A search that is refused for a field that is not indexed is explained; any other is refused.
  const page = attempt(() => trial.page);
  const refusal = page instanceof EngineError ? page : undefined;
  const { hits, total } = page instanceof EngineError ? { hits: [], total: 0 } : page;
  const report = attempt((): WhyNotReport => {
    const nearest = nearestMisses(trial, shards, hits);
    const missed = asked ? find(asked, shards) : nearest[0];
    const rank = missed && !refusal ? trial.rankOf(missed) : undefined;
    const candidates = nearest.map(({ name }) => name);
    return { hits: total, candidates, ...(missed && explain(trial, missed, rank, total)) };
  });
  if (report instanceof EngineError) throw refusal ?? report;
  if (refusal && !report.causes?.some(({ type }) => type === NOT_INDEXED)) throw refusal;
  return report;
}

function find({ id, index }: Asked, shards: readonly SearchShard[]): MissedDocument {
  const shard = shards.find(
    (each) => (index ?? each.index.name) === each.index.name && each.store.find(id) >= 0,
  );
  if (shard) return new MissedDocument(shard, shard.store.find(id));
  const reason = `None of the indices that are searched has a document [${id}]`;
  throw new EngineError(404, Fault.missingDocument, reason);
}

function explain(
  trial: Trial,
  missed: MissedDocument,
  rank: number | undefined,
  total: number,
): Omit<WhyNotReport, "hits" | "candidates"> {
  const { body, options, environment } = trial;
  const { shard } = missed;
  const on = (query: Query): Verdict => judge(new Clause(query, shard), missed);
  const query = body.query && on(body.query);
  const after = body.post_filter && on(body.post_filter);
  const aliases = options.indices
    .find(({ index }) => index.name === shard.index.name)!
    .aliasFilters.map((json) => on(parseQuery(json, environment.syntax)));
  const matched = query?.isMatch ?? true;

  const findings: Finding[] = [];
  if (rank === undefined) {
    const diagnosis = new Diagnosis(trial);
    const isSearched = shardsOf(options).some(
      ({ index, number }) => index.name === shard.index.name && number === shard.number,
    );
    if (query && !matched) findings.push(...diagnosis.findings(query));
    if (!isSearched) findings.push(otherShard(trial, missed));
    if (aliases.length > 0 && !aliases.some(({ isMatch }) => isMatch))
      findings.push(aliasFilter(trial, missed));
    if (findings.length === 0 && (after?.isMatch ?? true))
      findings.push(...outsideFusion(trial, missed));
    if (findings.length === 0) findings.push(...minScore(trial, missed));
    if (after && !after.isMatch) findings.push(...diagnosis.mistakes(after), postFilter(trial));
    if (query) findings.push(...removedAfterwards(trial, query, after));
    if (findings.length === 0) findings.push(paging(trial, missed));
  }
  return {
    document: missed.name,
    matched,
    rank,
    ...withFixes(findings, trial, missed, total),
    query: query && reportClause(query),
    post_filter: after && reportClause(after),
    alias_filters: aliases.length > 0 ? aliases.map((each) => reportClause(each)) : undefined,
  };
}
