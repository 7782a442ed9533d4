import { type ReactElement, type ReactNode, useState } from "react";
import type { TermsPage } from "@/engine/insight/browse";
import { clip, formatNumber } from "@/lib/text/wording";
import { browsePath } from "@/lib/insight/inspect/browse";
import { TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Pager } from "./pager";
import { Pending } from "./pending";
import { PostingList } from "./posting-list";
import { type BrowsedIndex, useBrowsed } from "./use-browsed";

const PAGE_SIZE = 10;
const MAX_TERM_LENGTH = 120;

export interface FieldViewProps extends BrowsedIndex {
  readonly field: string;
  /** The control that chooses the field. */
  readonly picker: ReactNode;
}

export function TermList({ picker, ...browsed }: FieldViewProps): ReactElement {
  const [prefix, setPrefix] = useState("");
  return (
    <>
      <div className="grid grid-cols-2 gap-3 px-4 pt-3">
        {picker}
        <TextField
          label="Terms that start with"
          mono
          autoCapitalize="none"
          spellCheck={false}
          value={prefix}
          onChange={(event) => setPrefix(event.target.value)}
        />
      </div>
      <TermTable {...browsed} prefix={prefix} />
    </>
  );
}

function TermTable(props: BrowsedIndex & { field: string; prefix: string }): ReactElement {
  const { place, index, field, prefix } = props;
  // The last term of each page before this one, for as long as the field and the prefix stay.
  const [turned, setTurned] = useState({ field, prefix, ends: [] as string[] });
  const ends = turned.field === field && turned.prefix === prefix ? turned.ends : [];
  const range = { field, prefix, after: ends.at(-1), size: PAGE_SIZE };
  const query = useBrowsed(place, browsePath(index, "_scorebook/terms", range));
  if (!query.data) return <Pending error={query.error} />;

  const { terms, has_more } = JSON.parse(query.data.body) as TermsPage;
  if (terms.length + ends.length === 0) {
    const title = prefix ? "No term starts that way" : "This field has no terms";
    return <Notice tone="neutral" title={title} />;
  }
  function turn(by: number): void {
    if (query.isPlaceholderData) return;
    const next = by > 0 ? [...ends, terms[terms.length - 1].term] : ends.slice(0, -1);
    setTurned({ field, prefix, ends: next });
  }
  return (
    <div className="px-4 pt-3 pb-1">
      <table className="w-full table-fixed text-left text-xs wrap-anywhere">
        <thead>
          <tr className="text-faint *:pb-1.5 *:font-normal">
            <th scope="col" className="w-1/3">
              Term
            </th>
            <th scope="col" className="w-16 pr-3 text-right">
              Docs
            </th>
            <th scope="col">Postings: id, positions</th>
          </tr>
        </thead>
        <tbody>
          {terms.map((entry) => (
            <tr key={`${field} ${entry.term}`} className="border-t align-baseline *:py-1">
              <th scope="row" className="font-mono font-medium whitespace-break-spaces">
                {clip(entry.term, MAX_TERM_LENGTH)}
              </th>
              <td className="pr-3 text-right text-muted tabular-nums">
                {formatNumber(entry.doc_freq)}
              </td>
              <td>
                <PostingList {...{ place, index, field, entry }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Pager
        noun="terms"
        from={ends.length * PAGE_SIZE}
        count={terms.length}
        hasMore={has_more}
        onTurn={turn}
      />
    </div>
  );
}
