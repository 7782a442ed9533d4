import { X } from "lucide-react";
import type { ReactElement } from "react";
import { counted } from "@/notebook/answers/wording";
import type { Contents } from "@/notebook/judgments/contents";
import type { Pairing } from "@/notebook/judgments/pair";
import type { Numbering } from "@/notebook/judgments/topic-numbers";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { describeCollection } from "./wording";

const PROBLEMS_SHOWN = 5;
const NUMBERINGS: readonly (readonly [Numbering, string])[] = [
  ["position", "Pair topics by their position in the file"],
  ["number", "Keep their numbers"],
];

/** What a file held, such as "225 topics". */
export function itemsIn({ documents, topics, judgments, runs }: Contents): string[] {
  const lists = { document: documents, topic: topics, rating: judgments, run: runs };
  return Object.entries(lists).flatMap(([noun, { length }]) =>
    length ? counted(length, noun) : [],
  );
}

export function FileReport(props: { contents: Contents; onDrop: () => void }): ReactElement {
  const { contents, onDrop } = props;
  const { file, format, problems, notes } = contents;
  const items = itemsIn(contents);
  return (
    <li className="flex items-start gap-2 py-2 pr-2 pl-3">
      <div className="min-w-0 grow space-y-0.5 text-xs/5 wrap-anywhere">
        <p className="flex flex-wrap justify-between gap-x-4 pt-1">
          <span className="font-mono font-medium">{file}</span>
          {items.length > 0 && (
            <span className="text-muted">{`${format}: ${items.join(", ")}`}</span>
          )}
        </p>
        {[...notes].map((note) => (
          <p key={note} className="text-warn">
            {note}
          </p>
        ))}
        {problems.slice(0, PROBLEMS_SHOWN).map(({ line, message }, at) => (
          <p key={at} className="text-bad">
            {line === undefined ? "" : `Line ${line}: `}
            {message}.
          </p>
        ))}
        {problems.length > PROBLEMS_SHOWN && (
          <p className="text-bad">
            … and {counted(problems.length - PROBLEMS_SHOWN, "more problem")}.
          </p>
        )}
      </div>
      <Button size="sm" variant="ghost" square aria-label={`Leave out ${file}`} onClick={onDrop}>
        <X aria-hidden />
      </Button>
    </li>
  );
}

interface PairingReportProps {
  readonly pairing: Pairing;
  readonly numbering: Numbering | undefined;
  readonly setNumbering: (numbering: Numbering) => void;
}

export function PairingReport(props: PairingReportProps): ReactElement {
  const { pairing, numbering, setNumbering } = props;
  const { collection, isNew, misfit, template, warnings } = pairing;
  const isSettled = !misfit || numbering !== undefined;
  return (
    <>
      {misfit && (
        <Callout tone="warn" title="How should topics be paired with their ratings?">
          <p>{misfit}</p>
          <div role="radiogroup" aria-label="Pairing" className="mt-2 flex flex-wrap gap-x-6">
            {NUMBERINGS.map(([value, label]) => (
              <label
                key={value}
                className="flex min-h-7 cursor-pointer items-center gap-2 font-medium"
              >
                <input
                  type="radio"
                  name="topic-numbering"
                  checked={numbering === value}
                  onChange={() => setNumbering(value)}
                />
                {label}
              </label>
            ))}
          </div>
        </Callout>
      )}
      {isSettled && (
        <Callout
          tone={warnings.length > 0 ? "warn" : "good"}
          title={isNew ? "This makes a new collection" : "This adds to the open collection"}
        >
          <p>{describeCollection(collection)}</p>
          <ul className="mt-1 list-disc pl-4 text-muted">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
            {warnings.length === 0 && <li>Everything was paired.</li>}
            {template && <li>Its query becomes the candidate.</li>}
          </ul>
        </Callout>
      )}
    </>
  );
}
