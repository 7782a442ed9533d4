import { clsx } from "clsx";
import type { ReactElement } from "react";
import { analyzedText, filteredTextsOf, type Stage } from "@/lib/answers/analysis";
import { stagesOf, stretchesOf } from "@/lib/answers/analysis";
import type { MaybeJson } from "@/lib/answers/members";
import { clip, counted } from "@/lib/text/wording";
import { ShowMore, useShown } from "../ui/show-more";

const MAX_TEXT_LENGTH = 300;

export function TokensView(props: {
  json: MaybeJson;
  path: string;
  asked: MaybeJson;
}): ReactElement {
  const text = analyzedText(props.path, props.asked);
  return (
    <div className="divide-y">
      {filteredTextsOf(props.json).map(({ name, text: filtered }, position) => (
        <div key={position} className="px-4 py-3 wrap-anywhere">
          <p className="mb-1.5 text-xs text-faint">
            <span className="mr-2 font-mono font-semibold text-ink">{name}</span>
            leaves this text
          </p>
          <p className="font-serif text-base">{clip(filtered, MAX_TEXT_LENGTH)}</p>
        </div>
      ))}
      {stagesOf(props.json).map((stage, position) => (
        <StageTokens key={position} stage={stage} text={text} />
      ))}
    </div>
  );
}

/** Each token stands under the stretch of text that it was made from. */
function StageTokens({ stage, text }: { stage: Stage; text: string }): ReactElement {
  const shown = useShown(stage.tokens.length, 150);
  const stretches = stretchesOf(text, stage.tokens, shown.count);
  const isCrowded = stretches.some(({ tokens }) => tokens.length > 5);
  return (
    <div className="px-4 py-3">
      <p className="mb-2.5 text-xs text-faint">
        {stage.name && <span className="mr-2 font-mono font-semibold text-ink">{stage.name}</span>}
        {counted(stage.tokens.length, "token")}
        {stage.tokens.length > 0 && ", each with its position"}
      </p>
      <ol className="flex flex-wrap items-start gap-x-2 gap-y-3 wrap-anywhere">
        {stretches.map(({ text, tokens }, position) => (
          <li key={position} className="max-w-full">
            <p
              className={clsx(
                "border-b pb-0.5 font-serif text-base",
                tokens.length > 0 ? "border-line-strong" : "border-dashed text-faint",
              )}
            >
              {clip(text, MAX_TEXT_LENGTH) || "\u00a0"}
              <span className="sr-only">{tokens.length > 0 ? " gives" : " is dropped"}</span>
            </p>
            <p
              className={clsx(
                "mt-1.5 flex gap-1",
                isCrowded ? "flex-wrap" : "flex-col items-start",
              )}
            >
              {tokens.map(({ term, type, position, start, end }, key) => (
                <span
                  key={key}
                  title={`${type}, characters ${start} to ${end}`}
                  className={clsx(
                    "rounded-sm px-1.5 font-mono text-xs/6",
                    type === "SYNONYM" ? "bg-good-soft text-good" : "bg-accent-soft text-accent",
                  )}
                >
                  <span data-token className="font-medium whitespace-break-spaces">
                    {clip(term, MAX_TEXT_LENGTH)}
                  </span>
                  <span className="sr-only"> at position </span>
                  <sub className="ml-1 text-[0.625rem] text-muted">{position}</sub>
                </span>
              ))}
            </p>
          </li>
        ))}
      </ol>
      <ShowMore shown={shown} noun="tokens" />
    </div>
  );
}
