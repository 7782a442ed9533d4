// Fills cases with a real server's answers.
import { decode, isWrite, walk } from "./client";
import { ANY, essence, withoutScores } from "./compare";

/** Lucene counts deleted documents in its statistics until a merge, so scores after a delete are not comparable. */
async function holdsDeletedDocuments(send, path) {
  const index = /^\/([^_/][^/]*)\//.exec(path)?.[1] ?? "_all";
  const { text } = await send("GET", `/${index}/_stats/docs`);
  return decode(text)?._all?.primaries?.docs?.deleted > 0;
}

export async function record(send, steps) {
  const recorded = [];
  for await (const { step, status, answer } of walk(send, steps)) {
    const { method, path, body } = step;
    let { check } = step;
    if (!check && answer?.hits?.max_score > 0 && (await holdsDeletedDocuments(send, path)))
      check = "ids";
    let kept =
      answer === undefined || check === "accepted" || path.startsWith("/_cat")
        ? undefined
        : essence(answer);
    if (check === "ids") kept = withoutScores(kept);
    if (isWrite(step) && answer?.errors === false && answer.items?.length > 20)
      kept = { ...kept, items: ANY };
    recorded.push({ method, path, body, check, status, answer: kept });
  }
  return recorded;
}
