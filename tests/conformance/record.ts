// Fills cases with a real server's answers.
import { printJson } from "./case-file";
import { decode, isWrite, walk } from "./client";
import { ANY, essence, withoutScores } from "./compare";

/** What differs between two runs (generated ids, clocks, random scores) becomes ANY. */
function agreed(first, second) {
  if (printJson(first) === printJson(second)) return first;
  const sameShape =
    first &&
    second &&
    typeof first === "object" &&
    String(Object.keys(first)) === String(Object.keys(second));
  if (!sameShape) return ANY;
  if (Array.isArray(first)) return first.map((item, index) => agreed(item, second[index]));
  const both = Object.fromEntries(
    Object.keys(first).map((key) => [key, agreed(first[key], second[key])]),
  );
  if (both._id === ANY && "_seq_no" in both) both._seq_no = ANY; // a generated id picks a random shard
  return both;
}

/** Lucene counts deleted documents in its statistics until a merge, so scores after a delete are not comparable. */
async function holdsDeletedDocuments(send, path) {
  const index = /^\/([^_/][^/]*)\//.exec(path)?.[1] ?? "_all";
  const { text } = await send("GET", `/${index}/_stats/docs`);
  return decode(text)?._all?.primaries?.docs?.deleted > 0;
}

async function recordOnce(send, steps) {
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
    if (isWrite(step) && answer?.errors === false && answer.items.length > 20)
      kept = { ...kept, items: ANY };
    recorded.push({ method, path, body, check, status, answer: kept });
  }
  return recorded;
}

export async function record(send, testCase) {
  const first = await recordOnce(send, testCase.steps);
  const second = await recordOnce(send, testCase.steps);
  return {
    ...testCase,
    steps: first.map((step, index) => ({
      ...step,
      answer: agreed(step.answer, second[index].answer),
    })),
  };
}
