import { clsx } from "clsx";
import { CircleCheck } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { WhyNotReport } from "@/engine/insight/misses/evidence/report";
import { warningsOf } from "@/lib/answers/refusal";
import { type AskedDocument, askWhyNot } from "@/lib/insight/why-not";
import type { Exchange } from "@/lib/notebook/run";
import { useNotebook } from "../notebook/use-notebook";
import { Reason } from "../ui/reason";
import { CauseList } from "./cause-list";
import { ClauseTree } from "./clause-tree";
import { DocumentPicker } from "./document-picker";
import { useFix } from "./use-fix";
import { useFollowUp } from "./use-follow-up";
import { useReveal } from "./use-reveal";

interface WhyNotProps {
  readonly exchange: Exchange;
  onFixed(): void;
}

export default function WhyNotPanel(props: WhyNotProps): ReactElement {
  const { remote } = useNotebook();
  const isOld = warningsOf(props.exchange.answer).some((text) => text.startsWith("Old syntax"));
  return (
    <section
      data-why-not
      className="space-y-3 border-t bg-page px-4 py-3 text-[0.8125rem]/5 wrap-anywhere"
    >
      {remote?.id === "cluster" ? (
        <p className="text-muted">
          This needs Scorebook’s own engine: a cluster has no API that shows why a document was left
          out. Copy the index to the browser or the server, and run the search there.
        </p>
      ) : isOld ? (
        <p className="text-muted">
          This search is in old syntax. Change it to its modern form, and ask again.
        </p>
      ) : (
        <WhyNotAnswer {...props} />
      )}
    </section>
  );
}

function WhyNotAnswer({ exchange, onFixed }: WhyNotProps): ReactElement {
  const [asked, setAsked] = useState<AskedDocument>();
  const { data, error, isFetching } = useFollowUp(exchange, ["not", asked], (target, signal) =>
    askWhyNot(target, exchange.request, asked, signal),
  );
  // A wrong id is refused, and the list should still be there to choose from.
  const [last, setLast] = useState<WhyNotReport>();
  if (data && data !== last) setLast(data);
  const apply = useFix(exchange, onFixed);
  const top = useReveal<HTMLDivElement>(last !== undefined);
  if (!last && !error)
    return (
      <p role="status" className="text-faint">
        Running each clause…
      </p>
    );
  return (
    <div ref={top} aria-busy={isFetching} className={clsx("space-y-3", isFetching && "grayscale")}>
      <DocumentPicker
        candidates={last?.candidates ?? []}
        current={data?.document}
        onPick={setAsked}
      />
      <div aria-live="polite">
        {error && (
          <p className="text-bad">
            <Reason text={error.message} />
          </p>
        )}
        {data && !data.document && (
          <p className="text-muted">
            {data.hits > 0 ? "Every document is listed." : "There are no documents to search."}
          </p>
        )}
        {data?.rank !== undefined && (
          <p className="flex items-center gap-2 font-medium">
            <CircleCheck aria-hidden className="size-4 shrink-0 text-good" />
            The search does list it, as hit {data.rank}.
          </p>
        )}
        {data && <CauseList report={data} apply={isFetching ? undefined : apply} />}
      </div>
      {!apply && (
        <p className="text-xs text-muted">The request has changed. Run it again to apply a fix.</p>
      )}
      {data?.query && <ClauseTree title="query" clauses={[data.query]} />}
      {data?.post_filter && <ClauseTree title="post_filter" clauses={[data.post_filter]} />}
      {data?.alias_filters && <ClauseTree title="alias filter" clauses={data.alias_filters} />}
    </div>
  );
}
