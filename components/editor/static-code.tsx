import { clsx } from "clsx";
import { memo, type ReactNode } from "react";
import type { Span } from "@/engine/json";
import { tokenize } from "@/lib/console";
import { CODE_CLASS, hangingIndent, TOKEN_CLASSES } from "./code-look";

interface StaticCodeProps {
  /** Console syntax, or JSON. */
  readonly text: string;
  /** Tokens that touch these are underlined as errors. */
  readonly marks?: readonly Span[];
  readonly className?: string;
}

/** Highlighted text that needs no script, laid out exactly as the editor lays it out. */
export const StaticCode = memo(function StaticCode({ text, marks, className }: StaticCodeProps) {
  const tokens = tokenize(text);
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
