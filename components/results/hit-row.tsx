import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Hit, HitField } from "@/lib/answers/hits";
import { excerpt, plainText } from "@/lib/answers/marked-text";
import { clip } from "@/lib/text/wording";
import { HitPanels } from "./hit-panels";

/** Characters of a value, at a glance and with the hit opened. */
const GLANCE = 180;
const WHOLE = 4000;
/** A longer value gets a line of its own. */
const SHORT_VALUE = 44;
/** With more characters than this, the fields that the request did not name share one cut line. */
const FEW_CHARACTERS = 30;

/** What the scores of one list are drawn against. */
export interface ScoreScale {
  readonly best: number;
  /** Characters in the longest. */
  readonly width: number;
}

export interface HitRowProps {
  readonly hit: Hit;
  readonly rank?: number;
  readonly scale?: ScoreScale;
  readonly move?: number | "new";
  readonly showsIndex?: boolean;
  readonly isInner?: boolean;
  /** Show every field in full from the start. */
  readonly isWhole?: boolean;
  readonly children?: ReactNode;
}

/** A document at a glance: what the request asked about in full, and the rest on one line. */
export function HitRow(props: HitRowProps): ReactElement {
  const { hit, rank, scale, move, showsIndex, isInner, isWhole = false, children } = props;
  const [isOpen, setIsOpen] = useState(isWhole);
  const room = isOpen ? WHOLE : GLANCE;
  const asked = hit.fields.filter(({ isAsked }) => isAsked);
  const others = hit.fields.filter(({ isAsked }) => !isAsked);
  const isCrowded =
    others.reduce((sum, field) => sum + field.name.length + lengthOf(field), 0) > FEW_CHARACTERS;
  const canOpen = !isWhole && (isCrowded || asked.some((field) => lengthOf(field) > GLANCE));
  return (
    <div
      className={clsx(
        "flex gap-2",
        isInner ? "px-2.5 py-1.5" : "py-2 pr-4",
        !isInner && (rank ? "pl-1.5" : "pl-4"),
      )}
    >
      {rank !== undefined && !isInner && (
        <p className="flex min-w-6 shrink-0 flex-col items-center text-xs/5 text-faint tabular-nums">
          {rank}
          {move !== undefined && <Move move={move} />}
        </p>
      )}
      <div className="min-w-0 flex-1 wrap-anywhere">
        <div className="flex items-start gap-2">
          <p className={clsx("min-w-0 flex-1", isInner ? "text-[0.8125rem]/5" : "text-sm/5")}>
            {hit.title && (
              <span className="mr-1 font-semibold">
                <Value field={hit.title} room={room} />{" "}
              </span>
            )}
            <span className={clsx("inline-block font-mono text-xs", hit.title && "text-faint")}>
              <span className="text-faint">
                {showsIndex && `${hit.index} `}
                {!hit.nestedPath && "_id "}
              </span>
              {hit.nestedPath ?? clip(hit.id, 60)}
            </span>
          </p>
          {scale && <Score hit={hit} scale={scale} />}
        </div>
        <div className="flex items-end">
          <div className="min-w-0 flex-1 text-xs/5">
            <Fields fields={isOpen || !isCrowded ? [...asked, ...others] : asked} room={room} />
            {!isOpen && isCrowded && <FieldLine fields={others} />}
          </div>
          {canOpen && (
            <button
              type="button"
              aria-label={`All fields of ${hit.nestedPath ?? clip(hit.id, 60)}`}
              aria-expanded={isOpen}
              onClick={() => setIsOpen(!isOpen)}
              className="-my-0.5 -mr-1.5 grid size-6 shrink-0 place-items-center rounded-sm text-faint hover:bg-hover hover:text-ink"
            >
              <ChevronDown aria-hidden className={clsx("size-3.5", isOpen && "rotate-180")} />
            </button>
          )}
        </div>
        {hit.sort.length + hit.matchedQueries.length > 0 && (
          <p className="mt-1 flex flex-wrap gap-1">
            {hit.sort.length > 0 && <Tag label="sort" text={hit.sort.join(", ")} />}
            {hit.matchedQueries.map((query) => (
              <Tag key={query} label="matched" text={query} />
            ))}
          </p>
        )}
        {children}
        <HitPanels hit={hit} />
      </div>
    </div>
  );
}

function lengthOf({ parts }: HitField): number {
  return plainText(parts).length;
}

const NAME_CLASS = "font-mono text-[0.6875rem] text-faint";

function Fields({ fields, room }: { fields: readonly HitField[]; room: number }): ReactNode {
  if (fields.length === 0) return null;
  return (
    <dl className="flex flex-wrap gap-x-3">
      {fields.map((field) => (
        <div
          key={field.origin + field.name}
          className={clsx(lengthOf(field) > SHORT_VALUE && "w-full")}
        >
          <dt className={clsx("inline", NAME_CLASS)}>{field.name} </dt>
          <dd className="inline">
            <Value field={field} room={room} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** As many whole fields as fit on one line, since a number cut short would mislead. */
function FieldLine({ fields }: { fields: readonly HitField[] }): ReactElement {
  const rank = (field: HitField): number => Number(lengthOf(field) > SHORT_VALUE / 2);
  const first = fields.toSorted((a, b) => rank(a) - rank(b)).slice(0, 8);
  return (
    <p className="flex h-5 flex-wrap gap-x-3 overflow-hidden text-muted">
      {first.map(({ name, parts }) => (
        <span key={name} className="truncate">
          <span className={NAME_CLASS}>{name}</span> {clip(plainText(parts), GLANCE)}{" "}
        </span>
      ))}
    </p>
  );
}

function Value({ field, room }: { field: HitField; room: number }): ReactNode {
  // The server's fragments are already excerpts, of the size that the request chose.
  const parts = excerpt(field.parts, field.origin === "highlight" ? WHOLE : room);
  return parts.map(({ text, isMatch }, key) => (isMatch ? <mark key={key}>{text}</mark> : text));
}

function Tag({ label, text }: { label: string; text: string }): ReactElement {
  return (
    <span className="rounded-sm bg-accent-soft px-1.5 text-[0.6875rem]/5 text-accent">
      {label} <span className="font-mono">{text}</span>
    </span>
  );
}

function Score({ hit, scale: { best, width } }: { hit: Hit; scale: ScoreScale }): ReactNode {
  if (hit.score === undefined) return null;
  return (
    <p className="flex h-5 shrink-0 items-center gap-2">
      <span aria-hidden className="h-1.5 w-8 rounded-full bg-hover @md/cell:w-16">
        <span
          className="block h-full rounded-full bg-chart-1"
          style={{ width: `${best > 0 ? Math.max(0, (100 * hit.score) / best) : 0}%` }}
        />
      </span>
      <span className="sr-only">score </span>
      <span data-score className="font-mono text-xs text-muted" style={{ minWidth: `${width}ch` }}>
        {hit.scoreText}
      </span>
    </p>
  );
}

function Move({ move }: { move: number | "new" }): ReactElement {
  const look = "text-[0.6875rem] font-semibold";
  if (move === "new") return <span className={clsx(look, "text-accent")}> new</span>;
  return (
    <span className={clsx(look, move > 0 ? "text-good" : "text-bad")}>
      <span aria-hidden>{move > 0 ? "↑" : "↓"}</span>
      <span className="sr-only">{move > 0 ? " up " : " down "}</span>
      {Math.abs(move)}
    </span>
  );
}
