import type { ReactElement } from "react";
import { listAt, type MaybeJson } from "@/lib/answers/members";
import { type FieldChange, readSimulated, type SimulatedStep } from "@/lib/answers/simulation";
import { clip } from "@/lib/text/wording";
import { Badge } from "../ui/badge";
import { Reason } from "../ui/reason";
import { ShowMore, useShown } from "../ui/show-more";

const MAX_CHANGES = 30;
const MAX_VALUE_LENGTH = 200;

export interface SimulationViewProps {
  readonly json: MaybeJson;
  readonly asked: MaybeJson;
}

export default function SimulationView(props: SimulationViewProps): ReactElement {
  const [results, given] = [listAt(props.json, "docs"), listAt(props.asked, "docs")];
  const shown = useShown(results.length, 5);
  const documents = results.slice(0, shown.count).map((each, at) => readSimulated(each, given[at]));
  return (
    <div className="divide-y text-xs/5 wrap-anywhere">
      {documents.map(({ given: source, steps }, at) => (
        <div key={at} className="px-4 py-3">
          <p className="eyebrow">Document {at + 1}</p>
          <p className="font-mono text-muted">{source}</p>
          <ol className="mt-1.5 space-y-1.5 border-l pl-3">
            {steps.map((step, order) => (
              <Step key={order} {...step} />
            ))}
          </ol>
        </div>
      ))}
      <ShowMore shown={shown} noun="documents" />
      {!documents.some(({ isVerbose }) => isVerbose) && (
        <p className="px-4 py-2 text-faint">
          <Reason text="Add `?verbose` to see what each processor did." />
        </p>
      )}
    </div>
  );
}

function Step({ title, status, reason, changes }: SimulatedStep): ReactElement {
  return (
    <li>
      <p className="font-semibold">
        {title} {status && <Badge tone={status === "error" ? "bad" : "warn"}>{status}</Badge>}
      </p>
      {reason && (
        <p className="text-muted">
          <Reason text={reason} />
        </p>
      )}
      {changes.slice(0, MAX_CHANGES).map((change) => (
        <Change key={change.field} {...change} />
      ))}
      {changes.length > MAX_CHANGES && <p className="text-faint">The JSON has the rest.</p>}
      {changes.length === 0 && !status && <p className="text-faint">No change</p>}
    </li>
  );
}

function Change({ field, before, after }: FieldChange): ReactElement {
  return (
    <p className="font-mono">
      <span className="text-muted">{field}</span>{" "}
      {before && <del className="bg-bad-soft text-bad">{clip(before, MAX_VALUE_LENGTH)}</del>}{" "}
      {after && (
        <ins className="bg-good-soft text-good no-underline">{clip(after, MAX_VALUE_LENGTH)}</ins>
      )}
    </p>
  );
}
