import type { ReactElement } from "react";
import { readBulk } from "@/lib/answers/bulk";
import type { MaybeJson } from "@/lib/answers/members";
import { formatNumber } from "@/lib/text/wording";
import { Notice } from "../ui/notice";
import { Reason } from "../ui/reason";

export function BulkView({ json }: { json: MaybeJson }): ReactElement {
  const { summary, failed, failures } = readBulk(json);
  return (
    <Notice tone={failed > 0 ? "warn" : "good"} title={summary || "Nothing to do"}>
      {failures.map(({ action, id, line, refusal }) => (
        <div key={line} className="border-l-2 border-bad pl-3">
          <p className="font-mono text-xs text-faint">
            {action} {id} · {refusal.status} {refusal.type}
          </p>
          {[refusal.reason, ...refusal.causes, refusal.hint].map(
            (text, position) =>
              text && (
                <p key={position} className={position > 0 ? "text-muted" : undefined}>
                  <Reason text={text} />
                </p>
              ),
          )}
        </div>
      ))}
      {failed > failures.length && (
        <p className="text-muted">The JSON has {formatNumber(failed - failures.length)} more.</p>
      )}
    </Notice>
  );
}
