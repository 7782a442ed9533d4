import { type ReactElement, useState } from "react";
import type { Posting, TermEntry } from "@/engine/insight/browse";
import { clip, counted } from "@/lib/text/wording";
import { browsePath } from "@/lib/insight/inspect/browse";
import { Pager } from "./pager";
import { type BrowsedIndex, useBrowsed } from "./use-browsed";

const PAGE_SIZE = 50;
const MAX_ID_LENGTH = 40;

interface PostingListProps extends BrowsedIndex {
  readonly field: string;
  readonly entry: TermEntry;
}

/** A term's first postings and, on request, all of them a page at a time. */
export function PostingList(props: PostingListProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const { postings, doc_freq } = props.entry;
  return (
    <>
      {isOpen ? <PostingPages {...props} /> : <Postings postings={postings} />}
      {doc_freq > postings.length && (
        <button
          type="button"
          aria-expanded={isOpen}
          className="min-h-6 text-accent hover:underline"
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? "Show fewer" : `Show all ${counted(doc_freq, "posting")}`}
        </button>
      )}
    </>
  );
}

function PostingPages({ place, index, field, entry }: PostingListProps): ReactElement {
  const [from, setFrom] = useState(0);
  const asked = { field, term: entry.term, from, size: PAGE_SIZE };
  const { data, error } = useBrowsed(place, browsePath(index, "_scorebook/postings", asked));
  if (error) return <p className="text-bad">{error.message}</p>;
  const { postings } = data ? (JSON.parse(data.body) as TermEntry) : entry;
  return (
    <>
      <Postings postings={postings} />
      <Pager
        noun="postings"
        from={from}
        count={postings.length}
        total={entry.doc_freq}
        hasMore={from + PAGE_SIZE < entry.doc_freq}
        onTurn={(by) => setFrom(from + by * PAGE_SIZE)}
      />
    </>
  );
}

function Postings({ postings }: { postings: readonly Posting[] }): ReactElement {
  return (
    <ul className="flex flex-wrap gap-1 font-mono">
      {postings.map(({ _id, freq, positions }, key) => (
        <li key={key} className="rounded-sm bg-accent-soft px-1.5 leading-5 text-accent">
          {clip(_id, MAX_ID_LENGTH)}
          {positions && (
            <sub className="ml-1 text-[0.625rem] text-muted">
              <span className="sr-only"> at </span>
              {positions.join(",")}
              {freq > positions.length && "…"}
            </sub>
          )}
        </li>
      ))}
    </ul>
  );
}
