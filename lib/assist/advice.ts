import type { Span } from "@/engine/json";
import type { Advice, AdviceKind } from "@/engine/insight/advice/advice";
import type { ConsoleRequest, QuickFix } from "../console";
import type { Target } from "../targets/target";
import { requestAround } from "./cursor";
import { editsFor, memberAt } from "./fix-edits";

/** The most requests of one cell that are looked at. */
const MAX_ADVISED_REQUESTS = 20;

const LESSONS: Readonly<Record<AdviceKind, string>> = {
  term_on_text: "/learn/term-and-match",
  leading_wildcard: "/learn/wildcard",
  optional_should: "/learn/bool",
  could_be_filter: "/learn/query-and-filter-context",
};

/** Paths whose body has a `query`. The group is the index, with its slash. */
const TAKES_QUERY =
  /^(\/[^/?]+)?\/_(?:search|count|validate\/query|explain\/[^/?]+|(?:update|delete)_by_query)\/?(?:\?|$)/;

export interface PlacedAdvice extends Span {
  /** Code stands between backticks. */
  readonly message: string;
  readonly lesson: string;
  readonly fixes: readonly QuickFix[];
}

/** Advice on a cell's searches, in the order of the text. A request that is broken gets none. */
export async function adviceFor(
  source: string,
  requests: readonly ConsoleRequest[],
  targetAt: (position: number) => Target,
): Promise<PlacedAdvice[]> {
  const searches = requests.filter(({ path, body }) => body && TAKES_QUERY.test(path));
  const placed: PlacedAdvice[] = [];
  for (const { path, body, span } of searches.slice(0, MAX_ADVISED_REQUESTS)) {
    const answer = await targetAt(span.start)
      .request("POST", `${TAKES_QUERY.exec(path)?.[1] ?? ""}/_scorebook/advice`, body)
      .catch(() => undefined);
    if (answer?.status !== 200) continue;
    const [root] = requestAround(source, span.start).roots;
    for (const piece of (JSON.parse(answer.body) as { advice: Advice[] }).advice) {
      // What came from a variable has no place in the text.
      const key = memberAt(root, piece.path)?.key;
      if (!key) continue;
      const fixes = piece.fixes.flatMap(({ label, changes }) => {
        const edits = editsFor(source, root, changes);
        return edits ? [{ label, edits }] : [];
      });
      const { start, end } = key;
      placed.push({ start, end, message: piece.message, lesson: LESSONS[piece.kind], fixes });
    }
  }
  return placed.sort((a, b) => a.start - b.start);
}
