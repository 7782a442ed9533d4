import { JsonObject, printJson } from "@/engine/json";
import { formatScore, readEvaluation } from "../../answers/evaluation";
import { at } from "../../answers/members";
import { answerJson, jsonOrNothing } from "../../answers/read";
import { counted } from "../../text/wording";
import type { PlainRequest } from "../../console";
import type { Exchange } from "../../notebook/run";
import type { Target } from "../../targets/target";
import type { Verdict } from "./check";

const SAME_SCORE = 1e-9;

const notYet = (message: string): Verdict => ({ isSolved: false, message });

/**
 * Judges a `_rank_eval` that must score above a mark. The reader's templates are run again with the
 * solution's requests and metric, so nothing but a better query can pass.
 */
export async function checkMark(
  mark: number,
  { method, path, body = "" }: PlainRequest,
  attempt: Exchange,
  target: Target,
): Promise<Verdict> {
  const solution = jsonOrNothing(body);
  const templates = at(jsonOrNothing(attempt.request.body ?? ""), "templates");
  const claimed = readEvaluation(answerJson(attempt.answer));
  if (!(solution instanceof JsonObject) || templates === undefined) {
    return notYet("The answer should come from _rank_eval, with your query in its template.");
  }
  const wanted = readEvaluation(answerJson(await target.request(method, path, body)));
  if (!((wanted.score ?? 0) > mark)) {
    return notYet("The cells above no longer hold what this exercise needs. Reset them first.");
  }

  solution.set("templates", templates);
  const fair = readEvaluation(answerJson(await target.request(method, path, printJson(solution))));
  if (fair.score === undefined || fair.failures.length > 0) {
    return notYet("Your template must work for each of the original requests.");
  }
  const outcome = `${fair.metric ?? "The score"} is ${formatScore(fair.score)}`;
  if (claimed.score === undefined || Math.abs(claimed.score - fair.score) > SAME_SCORE) {
    return notYet(`Change only the query. With the original ratings and metric, ${outcome}.`);
  }
  if (fair.score <= mark) return notYet(`${outcome}, and the mark is ${mark}.`);

  // The ideal list ends at the hits returned, so fewer hits can score higher and serve worse.
  const lengths = new Map(wanted.requests.map(({ id, hits }) => [id, hits.length]));
  const short = fair.requests.find(({ id, hits }) => hits.length < (lengths.get(id) ?? 0));
  if (short) {
    const found = `“${short.id}” gets ${counted(short.hits.length, "hit")}`;
    return notYet(
      `${outcome}, but ${found}, not ${lengths.get(short.id)}. Short lists flatter it.`,
    );
  }
  return { isSolved: true, message: `${outcome}, which is past the mark of ${mark}.` };
}

/** Runs the reader's templates for the needs of another `_rank_eval`, which they were not tuned on. */
export async function faultInUnseenMark(
  mark: number,
  { method, path, body = "" }: PlainRequest,
  attempt: PlainRequest,
  target: Target,
): Promise<string | undefined> {
  const evaluation = jsonOrNothing(body);
  const templates = at(jsonOrNothing(attempt.body ?? ""), "templates");
  if (evaluation instanceof JsonObject && templates) evaluation.set("templates", templates);
  const answer = await target.request(method, path, printJson(evaluation));
  const { score = 0, failures } = readEvaluation(answerJson(answer));
  if (failures.length > 0) return "There the template fails for some of the needs.";
  return score > mark ? undefined : `For other needs, it scores ${formatScore(score)}.`;
}
