import { Play, Square } from "lucide-react";
import type { ReactElement } from "react";
import { useNotebook } from "../notebook/use-notebook";
import { Button } from "../ui/button";
import { useIsSlow } from "../ui/use-is-slow";

export function RunAllButton(): ReactElement {
  const { isRunning, runAll, stop } = useNotebook();
  const isSlow = useIsSlow(isRunning);
  const Icon = isSlow ? Square : Play;
  return (
    <Button
      variant={isSlow ? "danger" : "primary"}
      className="w-24"
      onClick={isSlow ? stop : () => void runAll()}
    >
      <Icon aria-hidden className="size-3! fill-current" />
      {isSlow ? "Stop all" : "Run all"}
    </Button>
  );
}
