import { clsx } from "clsx";
import type { ReactElement } from "react";

const TONES = {
  query: { seen: "bg-accent", unseen: "bg-accent/25", ring: "border-accent" },
  filter: { seen: "bg-good", unseen: "bg-good/25", ring: "border-good" },
  hits: { seen: "bg-ink", unseen: "bg-ink", ring: "border-ink" },
} as const;

interface TrackProps {
  readonly label: string;
  readonly tone: keyof typeof TONES;
  /** Every document, in order. */
  readonly docs: readonly number[];
  readonly members: readonly number[];
  readonly visited: ReadonlySet<number>;
  /** `null` once it has run off the end. */
  readonly cursor?: number | null;
}

/** A label and a row of documents, as two cells of a grid. Members are tinted until visited. */
export function Track({ label, tone, docs, members, visited, cursor }: TrackProps): ReactElement {
  const { seen, unseen, ring } = TONES[tone];
  const memberSet = new Set(members);
  const column = cursor === null ? docs.length - 1 : docs.indexOf(cursor ?? -1);
  return (
    <>
      <p className="pt-1 text-xs text-muted @lg:pt-0 @lg:leading-7">{label}</p>
      <div
        role="img"
        aria-label={`${label}: ${members.join(", ") || "none"}`}
        data-cursor={cursor === null ? "end" : cursor}
        className="relative flex min-w-0"
      >
        {docs.map((doc) => {
          const [isMember, isSeen] = [memberSet.has(doc), visited.has(doc)];
          return (
            <span key={doc} className="min-w-0 flex-1 px-px">
              <span
                className={clsx(
                  "block h-7 overflow-hidden rounded-xs text-center font-mono text-[0.5rem]/7 transition-colors @lg:text-[0.6875rem]/7",
                  isMember && (isSeen ? [seen, "text-surface"] : unseen),
                  !isMember && "bg-hover text-muted",
                )}
              >
                {isMember ? doc : isSeen && "×"}
              </span>
            </span>
          );
        })}
        <span
          className={clsx(
            "absolute -inset-y-1 rounded-sm border-2 transition-[left,opacity] duration-300",
            ring,
            (cursor === undefined || cursor === null) && "opacity-0",
          )}
          style={{
            left: `calc(${(100 * Math.max(0, column)) / docs.length}% - 3px)`,
            width: `calc(${100 / docs.length}% + 6px)`,
          }}
        />
      </div>
    </>
  );
}
