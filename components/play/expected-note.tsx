import { type ReactElement, useMemo } from "react";
import { compareWithExpected, describeDifference } from "@/lib/notebook/file/expected";
import { useCell } from "../notebook/use-cell";

const MAX_DIFFERENCES = 5;

/** Under a cell that has a `console-result`: that result, and whether the answer matches it. */
export function ExpectedNote({ expected }: { expected: string }): ReactElement {
  const { run, state } = useCell();
  const differences = useMemo(
    () =>
      run &&
      compareWithExpected(
        expected,
        run.exchanges.map(({ answer }) => answer.body),
      ),
    [expected, run],
  );
  const isJudged = differences !== undefined && state !== "stale";
  return (
    <details className="border-t px-3 py-2 text-xs">
      <summary className="text-muted">
        Expected answer
        {isJudged && differences.length === 0 && <span className="text-good">: it matches</span>}
        {isJudged && differences.length > 0 && <span className="text-warn">: it differs</span>}
      </summary>
      {isJudged &&
        differences.slice(0, MAX_DIFFERENCES).map((difference, at) => (
          <p key={at} className="mt-2 font-mono wrap-anywhere text-warn">
            {describeDifference(difference)}
          </p>
        ))}
      <pre tabIndex={0} className="mt-2 max-h-80 overflow-auto font-mono leading-relaxed">
        {expected}
      </pre>
    </details>
  );
}
