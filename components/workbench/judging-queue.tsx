import { Download, Undo2 } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useRef, useState } from "react";
import { counted } from "@/lib/text/wording";
import type { UnratedHit } from "@/lib/relevance/evaluation/compare";
import type { Judgment } from "@/lib/relevance/judgments/collection";
import { excerptOf } from "@/lib/relevance/judgments/excerpt";
import { writeUnratedCsv } from "@/lib/relevance/judgments/tabular";
import { Button } from "../ui/button";
import { saveExport } from "../ui/save-file";
import { DocumentFields } from "./document-fields";
import { isRepeat, type Judging, ratingOfKey, ratingScale } from "./rating-control";

const GRADES = ["No use", "Related", "Helpful", "The answer"];

interface JudgingQueueProps {
  readonly unrated: readonly UnratedHit[];
  readonly judging: Judging;
}

function keyOf({ topic, document }: UnratedHit): string {
  return JSON.stringify([topic.id, document]);
}

/** One unrated hit at a time. It does not say which side found it, since that would sway a judge. */
export function JudgingQueue({ unrated, judging }: JudgingQueueProps): ReactElement {
  const [skipped, setSkipped] = useState<ReadonlySet<string>>(new Set());
  const [judged, setJudged] = useState<readonly Judgment[]>([]);
  // One that has since been changed, here or in another tab, is not this queue's to take back.
  const standing = judged.filter(
    ({ topic, document, rating }) => judging.ratings.get(topic)?.get(document) === rating,
  );
  const frame = useRef<HTMLDivElement>(null);
  const hit = unrated.find((each) => !skipped.has(keyOf(each))) ?? unrated.at(0);

  function rate(rating: number): void {
    if (!hit) return;
    const judgment = { topic: hit.topic.id, document: hit.document, rating };
    judging.rate(judgment);
    setJudged([...standing, judgment]);
    if (unrated.length === 1) frame.current?.focus();
  }
  function skip(): void {
    if (hit) setSkipped(new Set([...(skipped.has(keyOf(hit)) ? [] : skipped), keyOf(hit)]));
  }
  function undo(): void {
    const last = standing.at(-1);
    if (!last) return;
    judging.rate({ ...last, rating: null });
    setJudged(standing.slice(0, -1));
    frame.current?.focus();
  }
  function onKeyDown(event: KeyboardEvent): void {
    // A held Enter would click its button again and again.
    if (event.repeat && event.key === "Enter") event.preventDefault();
    const rating = ratingOfKey(event, judging.top);
    if (rating !== undefined) rate(rating);
  }

  return (
    <div
      ref={frame}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      className="mx-auto max-w-2xl p-4 outline-none"
    >
      <div aria-live="polite">
        {hit ? (
          <Pair key={keyOf(hit)} hit={hit} source={judging.sources.get(hit.document)} />
        ) : (
          <p className="py-10 text-center text-muted">Every hit on both sides has a rating.</p>
        )}
      </div>
      {hit && (
        <div
          role="group"
          aria-label="Rating"
          className="mt-3 grid grid-cols-2 gap-2 @lg:grid-cols-4"
        >
          {ratingScale(judging.top).map((rating) => (
            <Button key={rating} onClick={(event) => isRepeat(event) || rate(rating)}>
              <kbd className="rounded-sm bg-hover px-1.5 font-mono text-xs/5">{rating}</kbd>{" "}
              {judging.top === GRADES.length - 1 && GRADES[rating]}
            </Button>
          ))}
        </div>
      )}
      <div className="mt-3 flex flex-wrap items-center gap-1">
        <p className="grow basis-full text-xs text-faint @lg:basis-0">
          {hit && `${counted(unrated.length, "hit")} to go, top ranks first. Digit keys rate.`}
        </p>
        <Button
          size="sm"
          variant="ghost"
          disabled={standing.length === 0}
          onClick={(event) => isRepeat(event) || undo()}
        >
          <Undo2 aria-hidden /> Undo
        </Button>
        <Button
          size="sm"
          variant="ghost"
          disabled={unrated.length < 2}
          onClick={(event) => isRepeat(event) || skip()}
        >
          Skip
        </Button>
        <Button
          size="sm"
          variant="ghost"
          disabled={!hit}
          onClick={() => saveExport("unrated.csv", writeUnratedCsv(unrated))}
        >
          <Download aria-hidden /> Unrated as CSV
        </Button>
      </div>
    </div>
  );
}

function Pair({ hit, source }: { hit: UnratedHit; source: string | undefined }): ReactElement {
  const { title, fields } = excerptOf(hit.document, source);
  return (
    // Its height is fixed, so that the buttons stay under the pointer from one hit to the next.
    <div className="flex h-88 flex-col wrap-anywhere @lg:h-72">
      <p className="eyebrow">Someone searched for</p>
      <h3 className="mt-0.5 line-clamp-3 font-serif text-lg/snug font-semibold">
        “{hit.topic.query}”
      </h3>
      <div
        role="group"
        aria-label="The need and the document"
        tabIndex={0}
        className="flex min-h-0 flex-1 flex-col overflow-y-auto"
      >
        <p className="mt-0.5 text-[0.8125rem] text-muted">{hit.topic.description}</p>
        <div className="mt-3 grow rounded-lg border bg-sunken p-4">
          <h4 className="font-semibold">{title}</h4>
          <DocumentFields id={hit.document} fields={fields} className="mt-1 leading-relaxed" />
        </div>
      </div>
    </div>
  );
}
