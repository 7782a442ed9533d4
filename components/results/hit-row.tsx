import { clsx } from "clsx";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Hit, HitField } from "@/notebook/answers/hits";
import { excerpt, plainText } from "@/notebook/answers/marked-text";
import { clip } from "@/notebook/answers/wording";
import { Badge } from "../ui/badge";
import { HitPanels } from "./hit-panels";

const GLANCE = { fields: 10, characters: 180 };
const WHOLE = { fields: Infinity, characters: 4000 };
/** A longer value gets a line of its own. */
const SHORT_VALUE = 44;

interface HitRowProps {
  readonly hit: Hit;
  readonly rank?: number;
  /** The highest score in the list. */
  readonly best?: number;
  readonly move?: number | "new";
  readonly showsIndex?: boolean;
  readonly isInner?: boolean;
  /** Show long values and every field from the start. */
  readonly isWhole?: boolean;
  readonly children?: ReactNode;
}

export function HitRow(props: HitRowProps): ReactElement {
  const { hit, rank, best, move, showsIndex, isInner, children } = props;
  const [isOpened, setIsOpened] = useState(false);
  const room = isOpened || props.isWhole ? WHOLE : GLANCE;
  const fields = hit.fields.filter((field, position) => position < room.fields || isAsked(field));
  const isLong = ({ parts }: HitField): boolean => plainText(parts).length > SHORT_VALUE;
  const isCut =
    fields.length < hit.fields.length ||
    fields.some(({ parts }) => plainText(parts).length > room.characters);
  const name = hit.nestedPath ?? clip(showsIndex ? `${hit.index}/${hit.id}` : hit.id, 60);
  return (
    <div className={clsx("flex gap-2.5", isInner ? "px-2.5 py-1.5" : "px-4 py-2.5")}>
      {rank !== undefined && !isInner && (
        <span className="min-w-3.5 text-right text-xs/5 text-faint tabular-nums">{rank}</span>
      )}
      <div className="min-w-0 flex-1 wrap-anywhere">
        <div className="flex items-start gap-2">
          <p className={clsx("min-w-0 flex-1", isInner ? "text-[0.8125rem]/5" : "text-sm/5")}>
            {hit.title && (
              <span className="mr-1 font-semibold">
                <Value field={hit.title} room={room.characters} />{" "}
              </span>
            )}
            <span className={clsx("inline-block font-mono text-xs", hit.title && "text-faint")}>
              {!hit.nestedPath && <span className="text-faint">_id </span>}
              {name}
            </span>
          </p>
          {move !== undefined && <Move move={move} />}
          {best !== undefined && <Score hit={hit} best={best} />}
        </div>
        {fields.length > 0 && (
          <dl className="mt-0.5 flex flex-wrap gap-x-3 text-xs/5 text-muted">
            {[...fields.filter(isLong), ...fields.filter((field) => !isLong(field))].map(
              (field) => (
                <div key={field.origin + field.name} className={clsx(isLong(field) && "w-full")}>
                  <dt className="inline font-mono text-[0.6875rem] text-faint">{field.name} </dt>
                  <dd className="inline text-ink/85">
                    <Value field={field} room={room.characters} />
                  </dd>
                </div>
              ),
            )}
          </dl>
        )}
        {hit.sort.length + hit.matchedQueries.length > 0 && (
          <p className="mt-1 flex flex-wrap gap-1">
            {hit.sort.length > 0 && <Tag label="sort" text={hit.sort.join(", ")} />}
            {hit.matchedQueries.map((query) => (
              <Tag key={query} label="matched" text={query} />
            ))}
          </p>
        )}
        {(isOpened || (isCut && room === GLANCE)) && (
          <button
            type="button"
            aria-expanded={isOpened}
            onClick={() => setIsOpened(!isOpened)}
            className="min-h-6 text-xs font-medium text-accent hover:underline"
          >
            {isOpened ? "Less of this document" : "More of this document"}
          </button>
        )}
        {children}
        <HitPanels hit={hit} />
      </div>
    </div>
  );
}

function isAsked({ origin, parts }: HitField): boolean {
  return origin !== "source" || parts.some(({ isMatch }) => isMatch);
}

function Value({ field, room }: { field: HitField; room: number }): ReactNode {
  // The server's fragments are already excerpts, of the size that the request chose.
  const parts = excerpt(field.parts, field.origin === "highlight" ? WHOLE.characters : room);
  return parts.map(({ text, isMatch }, key) => (isMatch ? <mark key={key}>{text}</mark> : text));
}

function Tag({ label, text }: { label: string; text: string }): ReactElement {
  return (
    <span className="rounded-sm bg-accent-soft px-1.5 text-[0.6875rem]/5 text-accent">
      {label} <span className="font-mono">{text}</span>
    </span>
  );
}

function Score({ hit: { score, scoreText }, best }: { hit: Hit; best: number }): ReactNode {
  if (score === undefined) return null;
  return (
    <p className="flex h-5 shrink-0 items-center gap-2">
      <span aria-hidden className="h-1.5 w-8 rounded-full bg-hover @md/cell:w-14">
        <span
          className="block h-full rounded-full bg-chart-1"
          style={{ width: `${best > 0 ? Math.max(0, (100 * score) / best) : 0}%` }}
        />
      </span>
      <span className="sr-only">score </span>
      <span data-score className="min-w-[9ch] font-mono text-xs text-muted">
        {scoreText}
      </span>
    </p>
  );
}

function Move({ move }: { move: number | "new" }): ReactElement {
  if (move === "new") return <Badge tone="accent">new</Badge>;
  return (
    <Badge tone={move > 0 ? "good" : "neutral"}>
      <span aria-hidden>{move > 0 ? "↑" : "↓"}</span>
      <span className="sr-only">{move > 0 ? "up" : "down"} </span>
      {Math.abs(move)}
    </Badge>
  );
}
