import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import type { TextPart } from "@/lib/answers/marked-text";
import type { FoundPassage } from "@/lib/course/search/search";

interface FoundLessonProps {
  readonly id: string;
  readonly passage: FoundPassage;
  readonly isActive: boolean;
  readonly onFollow: () => void;
}

function marked(parts: readonly TextPart[]): ReactNode {
  return parts.map(({ text, isMatch }, at) => (isMatch ? <mark key={at}>{text}</mark> : text));
}

export function FoundLesson({ id, passage, isActive, onFollow }: FoundLessonProps): ReactElement {
  const { address, number, title, heading, snippet } = passage;
  return (
    <Link
      id={id}
      role="option"
      aria-selected={isActive}
      href={address}
      prefetch={false}
      onNavigate={onFollow}
      className="grid grid-cols-[1.75rem_minmax(0,1fr)] items-baseline rounded-lg px-2 py-2 -outline-offset-2 hover:bg-hover aria-selected:bg-accent-soft"
    >
      <span className="text-xs text-muted tabular-nums">{number}</span>
      <span className="font-semibold">
        {marked(title)}
        {heading.length > 0 && <span className="font-normal text-muted"> › {marked(heading)}</span>}
      </span>
      <span className="col-start-2 mt-0.5 text-[0.8125rem] leading-snug wrap-anywhere text-muted">
        {marked(snippet)}
      </span>
    </Link>
  );
}
