import { type ReactElement, useState } from "react";
import { hitContext, readHit } from "@/lib/answers/hits";
import { listAt, numberAt, textAt } from "@/lib/answers/members";
import { answerJson } from "@/lib/answers/read";
import { browsePath } from "@/lib/insight/inspect/browse";
import { HitRow } from "../results/hit-row";
import { Notice } from "../ui/notice";
import { Pager } from "./pager";
import { Pending } from "./pending";
import { type BrowsedIndex, useBrowsed } from "./use-browsed";

const PAGE_SIZE = 10;

export function DocumentList({ place, index }: BrowsedIndex): ReactElement {
  const [from, setFrom] = useState(0);
  const path = browsePath(index, "_scorebook/documents", { from, size: PAGE_SIZE });
  const { data, error } = useBrowsed(place, path);
  if (!data) return <Pending error={error} />;
  const documents = listAt(answerJson(data), "documents");
  const total = numberAt(answerJson(data), "total") ?? 0;
  if (total === 0) return <Notice tone="neutral" title="This index has no documents" />;
  return (
    <>
      <ul className="mt-3 divide-y border-t">
        {documents.map((json, position) => (
          <li key={`${position} ${textAt(json, "_id")}`}>
            <HitRow hit={readHit(json, hitContext(undefined))} />
          </li>
        ))}
      </ul>
      <Pager
        noun="documents"
        {...{ from, total }}
        count={documents.length}
        hasMore={from + PAGE_SIZE < total}
        onTurn={(by) => setFrom(from + by * PAGE_SIZE)}
      />
    </>
  );
}
