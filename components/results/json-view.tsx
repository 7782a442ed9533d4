import { Check, Copy } from "lucide-react";
import { type ReactElement, useState } from "react";
import { printJson } from "@/engine/json/print";
import type { Json } from "@/engine/json/value";
import { jsonLines } from "@/lib/answers/json-lines";
import { answerJson } from "@/lib/answers/read";
import { statusName } from "@/lib/notebook/run/summary";
import type { Answer } from "@/lib/targets/target";
import { StaticCode } from "../editor/static-code";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { ShowMore, useShown } from "../ui/show-more";

const BLOCK_LINES = 100;
const TEXT_STEP = 20_000;
/** A longer answer is copied as it came, since indenting it would block the page. */
const MAX_INDENTED_LENGTH = 500_000;

/** The answer exactly: every digit of every number, in the order that it came. */
export function JsonView({ answer }: { answer: Answer }): ReactElement {
  const { status, body } = answer;
  const json = answerJson(answer);
  if (body.trim() === "") {
    const title = `${statusName(status)}, with no body`;
    return <Notice tone={status < 400 ? "good" : "neutral"} title={title} />;
  }
  const isIndented = json !== undefined && body.length <= MAX_INDENTED_LENGTH;
  return (
    <div className="relative">
      <CopyButton text={() => (isIndented ? printJson(json, "  ") : body)} />
      {json === undefined ? <PlainText text={body} /> : <JsonText json={json} />}
    </div>
  );
}

export function JsonText({ json }: { json: Json }): ReactElement {
  const shown = useShown(Infinity, 3 * BLOCK_LINES, 10 * BLOCK_LINES);
  const { lines, hasMore } = jsonLines(json, shown.count);
  // In blocks, so that showing more draws only what is new.
  const blocks = Array.from({ length: Math.ceil(lines.length / BLOCK_LINES) }, (_, block) =>
    lines.slice(block * BLOCK_LINES, (block + 1) * BLOCK_LINES).join("\n"),
  );
  return (
    <div className="py-3">
      {blocks.map((text, block) => (
        <StaticCode
          key={block}
          text={text}
          className={
            block < 3
              ? "py-0!"
              : "py-0! [contain-intrinsic-height:auto_125rem] [content-visibility:auto]"
          }
        />
      ))}
      {hasMore && <ShowMore shown={shown} noun="lines" />}
    </div>
  );
}

/** Unwrapped, since the `_cat` APIs answer in columns. */
function PlainText({ text }: { text: string }): ReactElement {
  const shown = useShown(text.length, TEXT_STEP);
  return (
    <>
      <pre className="w-max py-3 pr-12 pl-4 font-mono text-xs/5">{text.slice(0, shown.count)}</pre>
      <ShowMore shown={shown} noun="characters" />
    </>
  );
}

function CopyButton({ text }: { text: () => string }): ReactElement {
  const [outcome, setOutcome] = useState<"Copied" | "Could not copy">();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome("Copied");
    } catch {
      setOutcome("Could not copy");
    }
  }
  return (
    <div className="absolute top-2 right-2 z-1 flex items-center gap-1 rounded-md bg-surface">
      <span role="status" className="text-xs text-faint">
        {outcome}
      </span>
      <Button
        variant="ghost"
        size="sm"
        square
        aria-label="Copy the whole answer"
        onClick={() => void copy()}
        onBlur={() => setOutcome(undefined)}
      >
        {outcome === "Copied" ? <Check aria-hidden /> : <Copy aria-hidden />}
      </Button>
    </div>
  );
}
