import type { ReactElement, ReactNode } from "react";
import type { TextPart } from "@/lib/answers/marked-text";
import type { MaybeJson } from "@/lib/answers/members";
import { readSuggestions, type Suggested } from "@/lib/answers/suggestions";
import { ShowMore, useShown } from "../ui/show-more";

export interface SuggestionsViewProps {
  /** The answer's `suggest`, and the request's. */
  readonly json: MaybeJson;
  readonly asked: MaybeJson;
}

function marked(parts: readonly TextPart[]): ReactNode {
  return parts.map(({ text, isMatch }, at) => (isMatch ? <mark key={at}>{text}</mark> : text));
}

export default function SuggestionsView({ json, asked }: SuggestionsViewProps): ReactElement {
  return (
    <div className="space-y-3 px-4 py-3 wrap-anywhere">
      {readSuggestions(json, asked).map((suggested, at) => (
        <Suggester key={at} {...suggested} />
      ))}
    </div>
  );
}

function Suggester({ name, isCompletion, meant, entries }: Suggested): ReactElement {
  const rows = entries.flatMap(({ text, options }) =>
    options.map((option) => ({ text, ...option })),
  );
  const shown = useShown(rows.length, 12);
  return (
    <figure data-suggester={name}>
      <figcaption className="font-mono text-xs font-semibold">{name}</figcaption>
      {meant && <p className="font-serif text-lg">Did you mean {marked(meant)}?</p>}
      {rows.length === 0 && (
        <p className="text-muted">{isCompletion ? "No completion" : "Nothing to correct"}</p>
      )}
      <ul className="mt-1 text-[0.8125rem]">
        {rows.slice(0, shown.count).map(({ text, parts, facts }, at) => (
          <li key={at} className="flex flex-wrap items-baseline justify-between gap-x-4 py-0.5">
            <span>
              <span className="text-muted">{text} → </span>
              <span className="font-medium">{marked(parts)}</span>
            </span>
            <span className="text-xs text-faint tabular-nums">{facts}</span>
          </li>
        ))}
      </ul>
      <ShowMore shown={shown} noun="suggestions" />
    </figure>
  );
}
