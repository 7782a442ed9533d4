import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactElement } from "react";
import { formatScore } from "@/lib/answers/evaluation";
import { Badge } from "../ui/badge";

/** How far a metric moved. Nothing, if it would read as zero. */
export function ScoreChange({ from, to }: { from?: number; to?: number }): ReactElement | null {
  if (from === undefined || to === undefined) return null;
  const size = formatScore(Math.abs(to - from));
  if (Number(size) === 0) return null;
  const Arrow = to > from ? ArrowUp : ArrowDown;
  return (
    <Badge tone={to > from ? "good" : "bad"} className="gap-0.5! font-sans">
      <Arrow role="img" aria-label={to > from ? "up" : "down"} />
      {size}
    </Badge>
  );
}
