import { clsx } from "clsx";
import { CircleAlert, CircleCheck, CircleSlash, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";

const TONES = {
  good: { Icon: CircleCheck, color: "text-good" },
  bad: { Icon: CircleAlert, color: "text-bad" },
  warn: { Icon: TriangleAlert, color: "text-warn" },
  neutral: { Icon: CircleSlash, color: "text-faint" },
} as const;

interface NoticeProps {
  readonly tone: keyof typeof TONES;
  readonly title: ReactNode;
  readonly children?: ReactNode;
}

/** An answer that is a sentence, with any details beneath it. */
export function Notice({ tone, title, children }: NoticeProps): ReactElement {
  const { Icon, color } = TONES[tone];
  return (
    <div className="flex gap-2.5 px-4 py-3">
      <Icon aria-hidden className={clsx("mt-0.5 size-4 shrink-0", color)} />
      <div className="min-w-0 flex-1 space-y-2 text-[0.8125rem] wrap-anywhere">
        <p className="text-sm font-medium">{title}</p>
        {children}
      </div>
    </div>
  );
}
