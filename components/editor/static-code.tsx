import { clsx } from "clsx";
import { memo, type ReactNode } from "react";
import type { Span } from "@/engine/json";
import { applyEdits, type Token, tokenize } from "@/lib/console";
import { foldsIn } from "@/lib/console/vectors";
import { CODE_CLASS, hangingIndent, TOKEN_CLASSES } from "./code-look";

interface StaticCodeProps {
  /** Console syntax, or JSON. */
  readonly text: string;
  /** Tokens that touch these are underlined as errors. */
  readonly marks?: readonly Span[];
  /** Long lists of numbers are cut short, as the editor cuts them. */
  readonly folds?: boolean;
  readonly className?: string;
}

/** The text with a comment in place of each fold, and the marks moved to suit. */
function withFolds(
  whole: string,
  marks: readonly Span[] = [],
): { text: string; tokens: Token[]; marks: Span[] } {
  const all = tokenize(whole);
  const folds = foldsIn(whole, all);
  const moved = <Item extends Span>(span: Item): Item => {
    const shift = folds.reduce(
      (sum, { start, end, label }) => sum + (end <= span.start ? label.length - end + start : 0),
      0,
    );
    return { ...span, start: span.start + shift, end: span.end + shift };
  };
  const tokens: Token[] = [
    ...all.filter(
      (token) => !folds.some(({ start, end }) => start <= token.start && token.start < end),
    ),
    ...folds.map(({ start, label }) => ({
      kind: "comment" as const,
      start,
      end: start + label.length,
    })),
  ];
  return {
    text: applyEdits(
      whole,
      folds.map((fold) => ({ ...fold, insert: fold.label })),
    ),
    tokens: tokens.sort((a, b) => a.start - b.start).map(moved),
    marks: marks.map(moved),
  };
}

/** Highlighted text that needs no script, laid out exactly as the editor lays it out. */
export const StaticCode = memo(function StaticCode(props: StaticCodeProps) {
  const { className } = props;
  const { text, tokens, marks } = props.folds
    ? withFolds(props.text, props.marks)
    : { ...props, tokens: tokenize(props.text) };
  let next = 0;
  let lineStart = 0;
  const lines = text.split("\n").map((line, number) => {
    const lineEnd = lineStart + line.length;
    const parts: ReactNode[] = [];
    let at = lineStart;
    for (; next < tokens.length && tokens[next].start < lineEnd; next++) {
      const { kind, start, end } = tokens[next];
      const isMarked = marks?.some((mark) => mark.start < end && start < mark.end);
      const look = clsx(
        TOKEN_CLASSES[kind],
        isMarked && "underline decoration-bad decoration-wavy",
      );
      parts.push(
        text.slice(at, Math.max(at, start)),
        <span key={next} className={look}>
          {text.slice(Math.max(at, start), Math.min(end, lineEnd))}
        </span>,
      );
      at = Math.min(end, lineEnd);
      if (end > lineEnd) break;
    }
    parts.push(`${text.slice(at, lineEnd)}\n`);
    lineStart = lineEnd + 1;
    const indent = hangingIndent(line);
    return (
      <span
        key={number}
        className="block"
        style={{ paddingLeft: `${indent}ch`, textIndent: `-${indent}ch` }}
      >
        {parts}
      </span>
    );
  });
  return (
    <pre className={clsx(CODE_CLASS, "px-4 py-3 wrap-anywhere whitespace-break-spaces", className)}>
      <code>{lines}</code>
    </pre>
  );
});
