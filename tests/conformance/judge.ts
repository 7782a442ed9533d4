// Replays recorded cases, and gives each step a verdict.
import { createEngine } from "@/engine";
import { isWrite, walk } from "./client";
import { difference, essence, withoutScores } from "./compare";

/** A `send` to a fresh engine in this process. */
export async function engineSender(options?) {
  const engine = await createEngine(options);
  return async (method, path, body?) => {
    const { status, headers, body: text } = await engine.request(method, path, body);
    return {
      status,
      text,
      ranOldSyntax: !options?.strict && status < 300 && /Old syntax/.test(headers.warning),
    };
  };
}

function judge({ step, status, answer }, tally) {
  if (step.status === undefined)
    throw new Error(`${step.method} ${step.path} has no recorded answer`);
  if (status === 501) return { verdict: "unsupported", note: answer?.error?.reason };
  const statusAgrees = step.check === "accepted" ? status < 300 : status === step.status;
  if (!statusAgrees)
    return {
      verdict: "different",
      note: `expected status ${step.status}, got ${status} ${answer?.error?.reason ?? ""}`,
    };
  if (step.answer === undefined) return { verdict: "same" };
  const actual = step.check === "ids" ? withoutScores(essence(answer)) : essence(answer);
  const note = difference(step.answer, actual, tally);
  return { verdict: note ? "different" : "same", note };
}

/**
 * Runs cases through `send(method, path, body) => {status, text}`, which may be an in-process engine.
 * Writes that succeed as recorded are set-up, and are not counted. Nor is old syntax that the real
 * server refused and the default mode ran, with its warning. If that was a write, the case ends.
 */
export async function replay(send, cases, known = new Set()) {
  const tally = {
    same: 0,
    unsupported: 0,
    known: 0,
    different: 0,
    scores: 0,
    exactScores: 0,
    findings: [],
  };
  for (const { name, steps } of cases) {
    let position = 0;
    for await (const reply of walk(send, steps)) {
      const id = `${name}#${++position}`;
      if (reply.ranOldSyntax && reply.step.status >= 400) {
        if (isWrite(reply.step)) break;
        continue;
      }
      const { verdict: found, note } = judge(reply, tally);
      const verdict = found === "different" && known.has(id) ? "known" : found;
      const isSetUp = isWrite(reply.step) && reply.step.status < 300;
      if (verdict !== "same")
        tally.findings.push({
          id,
          verdict,
          request: `${reply.step.method} ${reply.step.path}`,
          body: reply.step.body,
          note,
        });
      if (verdict !== "same" || !isSetUp) tally[verdict] += 1;
      if (isSetUp && reply.status >= 300) {
        tally.unsupported += steps.slice(position).filter((step) => !isWrite(step)).length;
        break;
      }
    }
  }
  return tally;
}

export const totalOf = (tally) => tally.same + tally.unsupported + tally.known + tally.different;

export function summarize(tally) {
  const share = ((100 * tally.same) / totalOf(tally)).toFixed(1);
  return (
    `${tally.same} of ${totalOf(tally)} same (${share}%), ${tally.unsupported} unsupported, ${tally.known} known, ` +
    `${tally.different} different; ${tally.exactScores} of ${tally.scores} scores exact`
  );
}

export function printFinding({ verdict, id, request, body, note }, withBody = false) {
  const shown = withBody && body ? `\n    ${body.replace(/\s+/g, " ").slice(0, 1500)}` : "";
  return `${verdict}  ${id}  ${request}${shown}\n    ${note}`;
}
