// The ways in which a search for the nearest vectors loses a document.
import { JsonObject } from "../../../json";
import { holdsType } from "../../../queries/query";
import { explainVector } from "../../../queries/vectors/nearest";
import type { Clause } from "../evidence/clause";
import type { MissedDocument } from "../evidence/missed-document";
import { Neighbours, type Standing } from "../evidence/neighbours";
import type { Change, Edit, Finding } from "../evidence/report";
import type { Trial } from "../evidence/trial";
import type { Verdict } from "../evidence/verdict";
import { code, figure } from "../evidence/wording";
import { widened } from "./fusion";

/** The parameters that say how near a vector must be. */
export const LIMITS: readonly string[] = ["similarity", "min_score", "max_distance"];
const AFTERWARDS = "filtered_afterwards";

/** For a failed clause. Empty if it is no vector search, or its vectors are not at fault. */
export function outsideNearest(trial: Trial, clause: Clause, asked: MissedDocument): Finding[] {
  const neighbours = Neighbours.of(clause);
  if (!neighbours) return [];
  const { options, parameters } = neighbours;
  const { k = Infinity, minScore = -Infinity, field } = options;
  const missed = asked.root;
  const filtered = neighbours.standing(missed.doc, trial, true);
  const standing = filtered ?? neighbours.standing(missed.doc, trial, false);
  if (!standing) {
    const reason = `The document has no vector in ${code(field.name)}, so no \`knn\` search of that field can find it.`;
    return [{ type: "no_vector", reason, changes: [] }];
  }
  const isWritten = trial.source.holds(parameters);
  const offer = (change: Change): Change[] => {
    if (!isWritten || change.edits.length === 0) return [];
    return [(!trial.finds(change, missed) && widened(trial, missed, change)) || change];
  };
  const { rank, score } = standing;
  const raise = isWritten && rank > k ? raisedTo(trial, parameters, rank) : [];
  /** A change that lets the vector in is of no use unless `k` then reaches it. */
  const reaching = ({ label, edits }: Change): Change[] =>
    edits.length > 0 && raise.length > 0
      ? offer({ label: `${label}, and raise \`k\` to ${rank}`, edits: [...edits, ...raise] })
      : offer({ label, edits });

  if (!filtered) {
    const reason =
      "The `filter` of the vector search leaves the document out, before the nearest are chosen.";
    const changes = filtersRemoved(trial, neighbours).flatMap(reaching);
    return [{ type: "vector_filter", reason, changes }];
  }
  if (score < minScore) {
    const { reason, key, value } = tooFar(neighbours, standing);
    const edits = isWritten ? trial.source.set(parameters, key, value) : [];
    const changes = reaching({ label: `Set ${code(key)} to ${value}`, edits });
    return [{ type: "too_far", reason, changes }];
  }
  if (rank <= k) return [];
  const isOfShard = !neighbours.isAcrossShards && clause.shard.index.shards.length > 1;
  const place = `number ${rank} by nearness${isOfShard ? " in its shard" : ""}`;
  const beyond: Finding = {
    type: "beyond_k",
    reason: `The document is ${place}, with a score of ${figure(score)}, and \`k\` keeps only the first ${k}.`,
    changes: offer({ label: `Raise \`k\` to ${rank}`, edits: raise }),
  };
  const moved = filterMoved(trial, neighbours);
  if (!moved || !trial.finds(moved, missed)) return [beyond];
  const reason = `The document passes the filter, but the nearest are chosen first, and their places go to documents that are filtered out afterwards.`;
  return [{ type: AFTERWARDS, reason, changes: [moved] }, beyond];
}

/** For a document that a vector search chose, and that a clause around it or `post_filter` refuses. */
export function removedAfterwards(trial: Trial, query: Verdict, after?: Verdict): Finding[] {
  const chosenIn = (verdict: Verdict, isRemoved: boolean): Clause[] => {
    const { clause, isMatch, children } = verdict;
    if (clause.role === "must_not") return [];
    if (clause.isVectorSearch) return isMatch && isRemoved ? [clause] : [];
    const isRefused = children.some(
      (each) => isFilter(each.clause) && each.isMatch === (each.clause.role === "must_not"),
    );
    return children.flatMap((each) => chosenIn(each, isRemoved || (isRefused && !query.isMatch)));
  };
  const [clause] = chosenIn(query, after?.isMatch === false);
  const neighbours = clause && Neighbours.of(clause);
  if (neighbours?.options.k === undefined) return [];
  const reason = `The document is within the \`k\` of ${neighbours.options.k} nearest, and is filtered out afterwards. No other document takes its place.`;
  const moved = filterMoved(trial, neighbours);
  return [{ type: AFTERWARDS, reason, changes: [], lastResorts: moved ? [moved] : [] }];
}

/** Its own filter, and any that a fusion above hands down to it. */
function filtersRemoved({ source }: Trial, { clause, parameters }: Neighbours): Change[] {
  const owners: [string, JsonObject][] = [["`filter`", parameters]];
  for (let above = clause.parent; above; above = above.parent) {
    const { type, json } = above.query;
    if (type !== "bool")
      owners.push([`the \`filter\` of ${code(type)}`, json.get(type) as JsonObject]);
  }
  return owners
    .filter(([, object]) => source.holds(object))
    .map(([name, object]) => ({ label: `Remove ${name}`, edits: source.remove(object, "filter") }));
}

function raisedTo({ source }: Trial, parameters: JsonObject, k: number): Edit[] {
  const isFew = Number(parameters.get("num_candidates") ?? k) < k;
  return [
    ...source.set(parameters, "k", k),
    ...(isFew ? source.set(parameters, "num_candidates", k) : []),
  ];
}

/** With the value of the limit that just lets the vector in. */
function tooFar(
  { clause, options }: Neighbours,
  { doc, score }: Standing,
): { reason: string; key: string; value: number } {
  const { space, minScore } = options;
  const key = LIMITS.find((each) => clause.query.values[each] !== undefined)!;
  const limit = Number(clause.query.values[key]);
  const measured = explainVector(clause.shard.store, options, doc).details[0].value;
  const isDistance = space.label.startsWith("distance");
  // Whether the limit is the least that is allowed, and the vector's own figure on its scale.
  let [isFloor, own] = [!isDistance, measured];
  if (key === "min_score") [isFloor, own] = [true, score];
  else if (key === "similarity" && space.metric === "squares") own = Math.sqrt(measured);
  else if (key === "max_distance" && !isDistance) {
    if (space.metric !== "dot") [isFloor, own] = [false, 1 - measured];
    else if (space.score(limit) !== minScore) [isFloor, own] = [false, -measured];
  }
  const name = key === "min_score" ? "score" : isFloor ? "similarity" : "distance";
  const scale = 10 ** Math.max(2, 1 - Math.floor(Math.log10(Math.abs(own) || 1)));
  const slack = Math.abs(own) * 1e-6;
  const value = isFloor ? Math.floor((own - slack) * scale) : Math.ceil((own + slack) * scale);
  const reason = `The document's vector has a ${name} of ${figure(own)}, and ${code(key)} asks for at ${isFloor ? "least" : "most"} ${figure(limit)}.`;
  return { reason, key, value: value / scale };
}

/** Whether a `bool` requires it, or its absence, beside a vector search. */
function isFilter({ parent, role, query }: Clause): boolean {
  return parent?.query.type === "bool" && role !== "should" && !holdsType(query, "knn");
}

/** Gives the vector search the filters around it. Each stays outside too, if it has other work there. */
function filterMoved(trial: Trial, { clause, parameters }: Neighbours): Change | undefined {
  const { source, body } = trial;
  if (!source.holds(parameters)) return undefined;
  const filters: JsonObject[] = [];
  const edits: Edit[] = [];
  let isRequired = true;
  for (let inner = clause; inner.parent; inner = inner.parent) {
    const { query, children } = inner.parent;
    isRequired &&= inner.role === "must" || inner.role === "query";
    const own = children.filter(isFilter);
    for (const {
      role,
      query: { json },
    } of own) {
      const negation = JsonObject.of({ bool: JsonObject.of({ must_not: json }) });
      filters.push(role === "must_not" ? negation : json);
    }
    const isWhole = children.every((each) => each.role !== "filter" || own.includes(each));
    if (isRequired && isWhole && query.type === "bool" && source.holds(query.json))
      edits.push(...source.remove(query.json.get("bool") as JsonObject, "filter"));
  }
  if (body.post_filter) {
    filters.push(body.post_filter.json);
    if (isRequired) edits.push(...trial.without("post_filter").flatMap((each) => each.edits));
  }
  if (filters.length === 0) return undefined;
  const filter = [parameters.get("filter") ?? [], filters].flat();
  const joined = filter.length > 1 ? JsonObject.of({ bool: JsonObject.of({ filter }) }) : filter[0];
  return {
    label: `${edits.length > 0 ? "Move" : "Copy"} the filter inside \`knn\``,
    edits: [...edits, ...source.set(parameters, "filter", joined)],
  };
}
