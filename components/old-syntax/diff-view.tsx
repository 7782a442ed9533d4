import { clsx } from "clsx";
import type { ReactElement } from "react";
import { counted } from "@/lib/text/wording";
import type { DiffLine } from "@/lib/insight/old-syntax/diff";
import { hangingIndent } from "../editor/code-look";
import { ShowMore, useShown } from "../ui/show-more";

const LOOKS = {
  same: { Tag: "span", sign: " ", line: "text-muted", word: "" },
  removed: { Tag: "del", sign: "−", line: "bg-bad-soft", word: "bg-bad/20" },
  added: { Tag: "ins", sign: "+", line: "bg-good-soft", word: "bg-good/20" },
} as const;

export function DiffView({ lines }: { lines: readonly DiffLine[] }): ReactElement {
  const shown = useShown(lines.length, 80);
  return (
    <div className="font-mono text-xs/5 [font-variant-ligatures:none]">
      {lines.slice(0, shown.count).map((line, position) => (
        <Line key={position} line={line} />
      ))}
      <ShowMore shown={shown} noun="lines" />
    </div>
  );
}

function Line({ line }: { line: DiffLine }): ReactElement {
  if (line.kind === "gap") {
    return <p className="pl-6 font-sans text-faint">⋯ {counted(line.count, "more line")}</p>;
  }
  const { Tag, sign, word, line: look } = LOOKS[line.kind];
  const indent = hangingIndent(line.parts.map(({ text }) => text).join(""));
  return (
    <Tag className={clsx("flex pr-3 no-underline", look)}>
      <span className="w-6 shrink-0 text-center text-muted select-none">{sign}</span>
      <span
        className="min-w-0 wrap-anywhere whitespace-break-spaces"
        style={{ paddingLeft: `${indent}ch`, textIndent: `-${indent}ch` }}
      >
        {line.parts.map(({ text, isChanged }, position) =>
          isChanged ? (
            <span key={position} className={clsx("rounded-xs", word)}>
              {text}
            </span>
          ) : (
            text
          ),
        )}
      </span>
    </Tag>
  );
}
