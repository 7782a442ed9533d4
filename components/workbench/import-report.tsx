import { X } from "lucide-react";
import type { ReactElement } from "react";
import { counted } from "@/lib/text/wording";
import { METRIC_LABELS } from "@/lib/relevance/evaluation/scoring";
import type { Contents } from "@/lib/relevance/judgments/contents";
import type { Numbering } from "@/lib/relevance/judgments/topic-numbers";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import type { Import } from "./use-import";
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
  readonly gathered: Import;
  readonly openName: string;
}

export function PairingReport({ gathered, openName }: PairingReportProps): ReactElement {
  const { pairing, numbering, doubts, destinations, destination, isSettled } = gathered;
  const { collection, isNew, misfit, template, metric, warnings } = pairing;
  const labels = { open: `Add them to “${openName}”`, new: "Make a new collection of them" };
  const places = (
    <Choice
      name="Destination"
      options={destinations.map((each) => [each, labels[each]] as const)}
      chosen={destination}
      onChoose={gathered.setDestination}
    />
  );
  return (
    <>
      {misfit && (
        <Callout tone="warn" title="How should topics be paired with their ratings?">
          <p>{misfit}</p>
          <Choice
            name="Pairing"
            options={NUMBERINGS}
            chosen={numbering}
            onChoose={gathered.setNumbering}
          />
        </Callout>
      )}
      {doubts.length > 0 ? (
        <Callout tone="warn" title="Were these made for another collection?">
          <ul className="list-disc pl-4">
            {doubts.map((doubt) => (
              <li key={doubt}>{doubt}</li>
            ))}
          </ul>
          {!destinations.includes("new") && (
            <p className="mt-1">
              If so, open that one first, or add its documents and topics here.
            </p>
          )}
          {places}
        </Callout>
      ) : (
        destinations.length > 1 && places
      )}
      {isSettled && (
        <Callout
          tone={warnings.length > 0 ? "warn" : "good"}
          title={
            isNew
              ? "This makes a new collection"
              : `This adds to the open collection, “${openName}”`
          }
        >
          <p>{describeCollection(collection)}</p>
          <ul className="mt-1 list-disc pl-4 text-muted">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
            {warnings.length === 0 && <li>Everything was paired.</li>}
            {template && <li>Its query becomes the candidate.</li>}
            {metric && (
              <li>
                Its metric is taken too: {METRIC_LABELS[metric.name]} of the top {metric.k}
                {metric.threshold !== undefined && `, relevant from ${metric.threshold}`}.
              </li>
            )}
          </ul>
        </Callout>
      )}
    </>
  );
}

interface ChoiceProps<Value> {
  readonly name: string;
  readonly options: readonly (readonly [Value, string])[];
  readonly chosen: Value | undefined;
  readonly onChoose: (value: Value) => void;
}

function Choice<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const { name, options, chosen, onChoose } = props;
  return (
    <div role="radiogroup" aria-label={name} className="mt-2 flex flex-wrap gap-x-6">
      {options.map(([value, label]) => (
        <label
          key={value}
          className="flex min-h-7 cursor-pointer items-center gap-2 font-medium wrap-anywhere"
        >
          <input
            type="radio"
            name={name}
            checked={chosen === value}
            onChange={() => onChoose(value)}
          />
          {label}
        </label>
      ))}
    </div>
  );
}
