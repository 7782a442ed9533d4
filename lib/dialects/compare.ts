import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { type Json, JsonObject } from "@/engine/json/value";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "../answers/members";
import { type Answer, answerJson } from "../answers/read";
import { readError, warningsOf } from "../answers/refusal";
import type { PlainRequest } from "../console";
import { type Difference, differencesWithin } from "../targets/differences";
import { generatedIds, type IsGenerated } from "../targets/differences";
import { counted } from "../text/wording";
import { memberCause, rankingCause } from "./causes";
import { type Dialects, type Finding, type Pair, type Verdict, verdictOf } from "./finding";
import { pairHits, rankFindings, scoreFinding } from "./ranking";

export type { Finding, FindingKind, Verdict } from "./finding";

export interface DialectAnswer {
  readonly dialect: DialectName;
  readonly answer: Answer;
}

export interface Comparison {
  /** `scaled`: the same but for a common factor in the scores. `unknown`: Scorebook cannot tell. */
  readonly verdict: Verdict;
  readonly findings: readonly Finding[];
}

/** An answer, or one of the answers within that of an `_msearch`. */
interface Outcome {
  readonly status: number;
  readonly json: MaybeJson;
}

interface Context {
  readonly dialects: Dialects;
  readonly body: string;
  readonly isGenerated: IsGenerated;
}

const UNSUPPORTED = 501;
const SCORE = /(^|\.)(_score|max_score|_?explanation\.value|matched_queries\.[^.]+)$/;
/** Each server explains a score in its own words, so only the value at the top counts. */
const EXPLANATION_PROSE = /(^|\.)_?explanation\.(description|details)/;
const SORT_VALUE = /\.sort\[\d+\]$/;

/**
 * What changes for a request that moves from the first server to the second. `written` is the text
 * of the requests before it, which tells ids that were chosen from ids that a server made up.
 */
export function compareAnswers(
  request: PlainRequest,
  first: DialectAnswer,
  second: DialectAnswer,
  written: string = "",
): Comparison {
  const body = request.body ?? "";
  const context: Context = {
    dialects: [first.dialect, second.dialect],
    body,
    isGenerated: generatedIds(first.answer, second.answer, `${written} ${request.path} ${body}`),
  };
  const [a, b] = [first, second].map(({ answer }) => ({
    status: answer.status,
    json: answerJson(answer) ?? answer.body,
  }));
  const findings = [...compareOutcomes([a, b], context), ...newWarnings(first, second)];
  return { verdict: verdictOf(findings), findings };
}

function newWarnings(first: DialectAnswer, second: DialectAnswer): Finding[] {
  const known = new Set(warningsOf(first.answer));
  const title = DIALECT_TITLES[second.dialect];
  return warningsOf(second.answer)
    .filter((text) => !known.has(text))
    .map((text) => ({ kind: "warning", summary: `${title} warns: ${text}`, details: [] }));
}

function compareOutcomes(outcomes: Pair<Outcome>, context: Context): Finding[] {
  const unknown = outcomes.flatMap((outcome, side) => unsupported(outcome, context.dialects[side]));
  if (unknown.length > 0) return unknown;
  const [a, b] = outcomes;
  if (statusText(a) !== statusText(b)) return [statusFinding(outcomes, context.dialects)];
  if (at(a.json, "error") !== undefined) return [];
  const [searches, others] = outcomes.map(({ json }) =>
    listAt(json, "responses").map((item) => ({
      status: numberAt(item, "status") ?? 200,
      json: item,
    })),
  );
  if (searches.length === 0 || searches.length !== others.length) {
    return compareBodies(a.json, b.json, context);
  }
  const lines = context.body.trimEnd().split("\n");
  return searches.flatMap((search, index) =>
    compareOutcomes([search, others[index]], { ...context, body: lines[2 * index + 1] ?? "" }).map(
      (finding) =>
        // A factor reads the same wherever it shows, so that a report can give it once.
        finding.factor
          ? finding
          : { ...finding, summary: `Search ${index + 1}: ${finding.summary}` },
    ),
  );
}

function unsupported({ status, json }: Outcome, dialect: DialectName): Finding[] {
  const bulkItems = listAt(json, "items").map((item) => entriesAt(item)[0]?.[1]);
  const refused =
    status === UNSUPPORTED
      ? json
      : bulkItems.find((item) => numberAt(item, "status") === UNSUPPORTED);
  if (refused === undefined) return [];
  const summary = `Scorebook cannot tell what ${DIALECT_TITLES[dialect]} answers.`;
  return [{ kind: "unknown", summary, cause: readError(at(refused, "error")).reason, details: [] }];
}

/** Such as `400 parsing_exception`. The root cause tells more than the error that wraps it. */
function statusText({ status, json }: Outcome): string {
  const error = at(json, "error");
  const type = textAt(listAt(error, "root_cause")[0], "type") ?? textAt(error, "type");
  return type ? `${status} ${type}` : `${status}`;
}

function statusFinding(outcomes: Pair<Outcome>, dialects: Dialects): Finding {
  const [before, after] = outcomes.map(statusText);
  const [first, second] = dialects.map((dialect) => DIALECT_TITLES[dialect]);
  const error = at(outcomes[1].json, "error") ?? at(outcomes[0].json, "error");
  const { reason, hint } = readError(error);
  return {
    kind: "status",
    summary: `${second} answers ${after}, where ${first} answers ${before}.`,
    cause: error ? [reason.replace(/\.?$/, "."), hint].filter(Boolean).join(" ") : undefined,
    details: [{ where: "status", sides: [before, after] }],
  };
}

function totalOf(json: MaybeJson): string | undefined {
  const total = at(json, "hits", "total") ?? at(json, "count");
  const count = textAt(total, "value") ?? textAt(total);
  return count && textAt(total, "relation") === "gte" ? `at least ${count}` : count;
}

function without(json: MaybeJson, ...keys: string[]): MaybeJson {
  if (!(json instanceof JsonObject)) return json;
  return new JsonObject([...json].filter(([key]) => !keys.includes(key)));
}

function compareBodies(a: MaybeJson, b: MaybeJson, context: Context): Finding[] {
  const { dialects, body, isGenerated } = context;
  const [first, second] = dialects.map((dialect) => DIALECT_TITLES[dialect]);
  const lists: Pair<readonly Json[]> = [listAt(a, "hits", "hits"), listAt(b, "hits", "hits")];
  const hits = pairHits(lists, isGenerated);
  const scores: Difference[] = [];
  const rest = [
    ...differencesWithin(without(a, "hits", "count"), without(b, "hits", "count"), "", isGenerated),
  ];
  for (const { id, ranks } of hits) {
    if (ranks[0] === undefined || ranks[1] === undefined) continue;
    const [x, y] = [lists[0][ranks[0]], lists[1][ranks[1]]];
    const sides = [textAt(x, "_score"), textAt(y, "_score")] as const;
    if (sides[0] ?? sides[1]) scores.push({ where: `id ${id}`, sides });
    const where = `hits.hits[${ranks[0]}]`;
    for (const found of differencesWithin(
      without(x, "_score"),
      without(y, "_score"),
      where,
      isGenerated,
    )) {
      const isScore = SORT_VALUE.test(found.where) && Number(found.sides[0]) === Number(sides[0]);
      if (!isScore) rest.push(found);
    }
  }

  const aggregations: Difference[] = [];
  const members: Difference[] = [];
  for (const found of rest) {
    const isData = found.where.includes("_source");
    if (!isData && EXPLANATION_PROSE.test(found.where)) continue;
    // As with `terminated_early`, a flag that one server leaves out is one that is false.
    if (!isData && found.sides.every((side) => side === undefined || side === "false")) continue;
    if (!isData && SCORE.test(found.where)) scores.push(found);
    else (found.where.startsWith("aggregations") ? aggregations : members).push(found);
  }

  const ranking = rankFindings(hits, dialects);
  const totals = [totalOf(a), totalOf(b)] as const;
  if (totals[0] !== totals[1]) {
    const [before, after] = totals.map((total) => total ?? "no total");
    const summary = `${second} counts ${after}, where ${first} counts ${before}.`;
    ranking.unshift({ kind: "total", summary, details: [{ where: "total", sides: totals }] });
  }
  const scoring = scoreFinding(scores, dialects);
  // Scores that keep their proportions move no hit, unless a threshold cuts them.
  const isScoring = scoring?.kind === "scores" || body.includes('"min_score"');
  const cause = isScoring ? rankingCause(dialects, body, scoring?.details ?? []) : undefined;
  return [
    ...ranking.map((finding) => ({ ...finding, cause })),
    ...(scoring ? [scoring.kind === "scores" ? { ...scoring, cause } : scoring] : []),
    ...memberFindings("aggregations", "The aggregations differ", aggregations, context),
    ...memberFindings("members", "The answers differ", members, context),
  ];
}

function memberFindings(
  kind: "aggregations" | "members",
  opening: string,
  details: readonly Difference[],
  { dialects, body }: Context,
): Finding[] {
  if (details.length === 0) return [];
  const others = details.length > 1 ? ` and ${counted(details.length - 1, "other place")}` : "";
  const summary = `${opening} at ${details[0].where}${others}.`;
  return [{ kind, summary, cause: memberCause(dialects, body, details), details }];
}
