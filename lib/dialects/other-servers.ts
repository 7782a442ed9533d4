import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import type { PlainRequest } from "../console";
import { type CellRun, isWrite, type PlannedCell, runCell } from "../notebook/run";
import { failedWrite } from "../notebook/run/failed-writes";
import { ReplaySession } from "../notebook/run/replay-session";
import type { Answer, OpenSandbox } from "../targets/target";
import { compareAnswers, type Comparison, type DialectAnswer } from "./compare";
import { type Verdict, verdictOf } from "./finding";

export interface ComparedRequest extends Comparison {
  readonly request: PlainRequest;
  /** It is one of the writes above the cell, which only one of the two servers took. */
  readonly isAbove: boolean;
}

/** What one server makes of a cell, beside the cell's own server. */
export interface ServerOutcome {
  readonly dialect: DialectName;
  readonly run?: CellRun;
  /** Why there is no run, as when the server would not take the notebook's data. */
  readonly failure?: string;
  /** Absent for the cell's own server, and where either has no run. */
  readonly verdict?: Verdict;
  /** Those requests whose answers differ. */
  readonly differing: readonly ComparedRequest[];
}

/** Runs a cell in every dialect, its own first, each on a new engine with all before it replayed. */
export async function runOnEveryServer(
  cell: PlannedCell,
  open: OpenSandbox,
  signal?: AbortSignal,
): Promise<ServerOutcome[]> {
  const own = await replay(cell, cell.before.dialect, open, signal);
  const outcomes: ServerOutcome[] = [{ ...own, differing: [] }];
  for (const dialect of DIALECT_NAMES.filter((name) => name !== own.dialect)) {
    const other = await replay(cell, dialect, open, signal);
    if (!own.run || !other.run) {
      outcomes.push({ ...other, differing: [] });
      continue;
    }
    const compared = compareReplays(own, other);
    const verdict = verdictOf(compared.flatMap(({ findings }) => findings));
    const differing = compared.filter(({ findings }) => findings.length > 0);
    outcomes.push({ ...other, verdict, differing });
  }
  return outcomes;
}

interface Replay extends Pick<ServerOutcome, "dialect" | "run" | "failure"> {
  /** The writes above, and then the cell's own requests. */
  readonly sent: readonly { request: PlainRequest; answer: Answer; isAbove: boolean }[];
}

async function replay(
  cell: PlannedCell,
  dialect: DialectName,
  open: OpenSandbox,
  signal?: AbortSignal,
): Promise<Replay> {
  const session = new ReplaySession(open);
  // Old syntax that Scorebook would rewrite is just what breaks in an upgrade.
  const before = { ...cell.before, dialect, strict: true };
  try {
    const run = await runCell(session, { ...cell, before }, { signal });
    const above = [];
    for (const [at, step] of before.steps.entries()) {
      if (!("request" in step)) continue;
      // The session has kept each write's answer, so nothing is sent again.
      const history = { ...before, steps: before.steps.slice(0, at) };
      const { answer } = await session.send(history, step.request, { signal });
      above.push({ request: step.request, answer, isAbove: true });
    }
    const own = run.exchanges.map(({ request, answer }) => ({ request, answer, isAbove: false }));
    return { dialect, run, sent: [...above, ...own] };
  } catch (error) {
    signal?.throwIfAborted();
    return { dialect, failure: (error as Error).message, sent: [] };
  } finally {
    session.close();
  }
}

function compareReplays(own: Replay, other: Replay): ComparedRequest[] {
  const written = own.sent.map(({ request }) => `${request.path} ${request.body}`).join("\n");
  const compared = own.sent.flatMap(({ request, answer, isAbove }, at) => {
    const first = { dialect: own.dialect, answer };
    const second = { dialect: other.dialect, answer: other.sent[at].answer };
    const tookEffect = (side: DialectAnswer): boolean =>
      !failedWrite({ key: "", request }, side.answer);
    if (isAbove && tookEffect(first) === tookEffect(second)) return [];
    return { request, isAbove, ...compareAnswers(request, first, second, written) };
  });
  // After a write that Scorebook lacks, a difference says nothing of the servers.
  const lacking = compared.findIndex(
    ({ verdict, request }) => verdict === "unknown" && isWrite(request),
  );
  return lacking < 0 ? compared : compared.slice(0, lacking + 1);
}
